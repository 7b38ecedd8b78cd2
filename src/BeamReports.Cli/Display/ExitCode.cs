using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

internal static class ExitCode
{
    public const int Pass = 0;

    /// <summary>A check fails, or a comparison finds a difference.</summary>
    public const int Fail = 1;

    /// <summary>A member or the file could not be checked, or the call is wrong.</summary>
    public const int Error = 2;

    public const int NotWritten = 3;

    /// <summary>With --strict: nothing fails, but a member is incomplete or a warning was given.</summary>
    public const int Doubt = 4;

    /// <summary>What shells report for Ctrl+C.</summary>
    public const int Interrupted = 130;

    public static int Of(Status status) => status switch
    {
        Status.Pass => Pass,
        Status.Fail => Fail,
        _ => Error,
    };
}
