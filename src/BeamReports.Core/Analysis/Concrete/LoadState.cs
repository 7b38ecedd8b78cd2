using BeamReports.Core.Codes.Sp63;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The three states of f = f1 − f2 + f3.</summary>
internal enum LoadState
{
    TotalShort,
    SustainedShort,
    SustainedLong,
}

internal static class LoadStates
{
    public static LoadState[] All { get; } = Enum.GetValues<LoadState>();

    public static Duration Duration(this LoadState state) => state == LoadState.SustainedLong ? Codes.Sp63.Duration.Long : Codes.Sp63.Duration.Short;

    public static int Number(this LoadState state) => (int)state + 1;
}
