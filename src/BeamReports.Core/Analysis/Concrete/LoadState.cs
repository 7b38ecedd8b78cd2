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

    public static Duration Duration(this LoadState state) =>
        state == LoadState.SustainedLong ? Codes.Sp63.Duration.Long : Codes.Sp63.Duration.Short;

    public static int Number(this LoadState state) => (int)state + 1;

    public static Text Name(this LoadState state) => Text.Of($"state {state.Number()}", $"состояние {state.Number()}");

    /// <summary>A symbol with the number of the state: "M_1".</summary>
    public static string Symbol(this LoadState state, string letter) =>
        FormattableString.Invariant($"{letter}_{state.Number()}");
}
