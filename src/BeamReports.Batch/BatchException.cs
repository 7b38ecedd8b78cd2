using BeamReports.Core;

namespace BeamReports.Batch;

/// <summary>A request that cannot be met, with a reason fit to show to a user.</summary>
public class BatchException : Exception
{
    internal BatchException(Text reason, Exception? cause = null)
        : base(reason.English, cause) => Reason = reason;

    public Text Reason { get; }

    /// <summary>The language of the report, if the run got as far as knowing it.</summary>
    public Language? Language { get; internal set; }
}

/// <summary>The outputs could not be written.</summary>
public sealed class OutputException : BatchException
{
    internal OutputException(Text reason, Exception? cause = null)
        : base(reason, cause)
    {
    }
}
