namespace BeamReports.Core.Codes.Sp16;

/// <summary>Where the rules of steel come from. A dagger marks a number that no Russian source confirmed.</summary>
internal static class SteelClauses
{
    public static Text ServiceFactor { get; } = Table("1");

    public static Text Combined { get; } = Clause("8.2.1 (44)");

    public static Text Local { get; } = Clause("8.2.2");

    public static Text Plastic { get; } = Clause("8.2.3");

    public static Text PlasticFactor { get; } = Table("Е.1");

    public static Text Buckling { get; } = Clause("8.4.1");

    public static Text Exemption { get; } = Clause("8.4.4");

    public static Text ExemptionTable { get; } = Table("11");

    public static Text PlasticExemption { get; } = Clause("8.4.6");

    public static Text Web { get; } = Clause("8.5.1");

    public static Text Flange { get; } = Clause("8.5.18");

    public static Text PlasticFlange { get; } = Clause("8.5.19");

    public static Text Tension { get; } = Clause("9.1.1†");

    public static Text TorsionConstant { get; } = Annex("Д");

    public static Text BucklingFactor { get; } = Annex("Ж");

    public static Text SpanTable { get; } = Table("Ж.1");

    public static Text CantileverTable { get; } = Table("Ж.2");

    public static Text UnequalFlanges { get; } = Clause("Ж.4–Ж.6");

    public static Text Channel { get; } = Clause("Ж.7");

    private static Text Clause(string number) => new($"SP 16, {number}", $"СП 16, п. {number}");

    private static Text Table(string number) => new($"SP 16, table {number}", $"СП 16, табл. {number}");

    private static Text Annex(string letter) => new($"SP 16, annex {letter}", $"СП 16, прил. {letter}");
}
