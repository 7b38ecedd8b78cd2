namespace BeamReports.Core.Checks.Common;

/// <summary>What a module can do with its findings later. Nothing of it runs unless it is asked for.</summary>
/// <param name="Print">Writes its part of the sheet.</param>
internal sealed record Working(Action<WorkedBeam> Print)
{
    public static Working Nothing { get; } = new(_ => { });

    /// <summary>The kinds of change that could cure it. One is tried if every failing module names it.</summary>
    public Func<IEnumerable<Remedy>> Remedies { get; init; } = () => [];
}
