namespace BeamReports.Core.Codes.Sp63;

/// <summary>Clauses of inclined sections, torsion and detailing. A dagger marks an unconfirmed number.</summary>
internal static class ReinforcementClauses
{
    public static Text Flange { get; } = Of("8.1.11");
    public static Text AxialFactor { get; } = Of("8.1.34");
    public static Text InclinedMoment { get; } = Of("8.1.35");
    public static Text TorsionStrut { get; } = Of("8.1.37†, 8.1.41†");
    public static Text TorsionSteel { get; } = Of("8.1.38†");
    public static Text TorsionWithBending { get; } = Of("8.1.40†");
    public static Text TorsionWithShear { get; } = Of("8.1.42†");
    public static Text Cover { get; } = Of("10.3.2");
    public static Text ClearGap { get; } = Of("10.3.5†");
    public static Text BarSpacing { get; } = Of("10.3.8");
    public static Text BarCount { get; } = Of("10.3.9");
    public static Text BarsAtSupport { get; } = Of("10.3.10†");
    public static Text StirrupDiameter { get; } = Of("10.3.12†");
    public static Text StirrupSpacing { get; } = Of("10.3.13");
    public static Text TieSpacing { get; } = Of("10.3.14†");
    public static Text BasicAnchorage { get; } = Of("10.3.24");
    public static Text Anchorage { get; } = Of("10.3.25†");
    public static Text AnchoredForce { get; } = Of("10.3.26†");
    public static Text EndSupport { get; } = Of("10.3.27†");
    public static Text Lap { get; } = Of("10.3.30†");
    public static Text Manual { get; } = new("manual to SP 52-101", "пособие к СП 52-101");

    private static Text Of(string clause) => new($"SP 63, {clause}", $"СП 63, п. {clause}");
}
