namespace BeamReports.Core.Codes;

/// <summary>Where each rule comes from. A dagger marks a number that no Russian source confirmed.</summary>
internal static class Clauses
{
    public static Text Mechanics { get; } = new("mechanics", "строит. механика");
    public static Text Elasticity { get; } = new("theory of elasticity", "теория упругости");
    public static Text Bredt { get; } = new("Bredt's formula", "формула Бредта");
    public static Text Geometry { get; } = new("geometry", "геометрия");
    public static Text Given { get; } = new("given", "задано");

    public static Text CrackingCondition { get; } = Sp63("8.2.4†");
    public static Text CrackingMoment { get; } = Sp63("8.2.11");
    public static Text TransformedSection { get; } = Sp63("8.2.12");
    public static Text CrackLimit { get; } = Sp63("8.2.6");
    public static Text CrackSum { get; } = Sp63("8.2.7");
    public static Text CrackWidth { get; } = Sp63("8.2.15");
    public static Text BarStress { get; } = Sp63("8.2.16");
    public static Text CrackSpacing { get; } = Sp63("8.2.17");
    public static Text Psi { get; } = Sp63("8.2.18");
    public static Text Deflection { get; } = Sp63("8.2.21–8.2.24");
    public static Text Curvature { get; } = Sp63("8.2.25");
    public static Text UncrackedStiffness { get; } = Sp63("8.2.26");
    public static Text CrackedStiffness { get; } = Sp63("8.2.27–8.2.30");
    public static Text PsiOne { get; } = Sp63("8.2.31");
    public static Text NdmCracking { get; } = Sp63("8.2.14");
    public static Text NdmCurvature { get; } = Sp63("8.2.32");
    public static Text NdmDiagrams { get; } = Sp63("6.1.20–6.1.26");
    public static Text ShearDeformation { get; } = new("manual to SP 63 ◊", "пособие к СП 63 ◊");
    public static Text WorkingFactor { get; } = Sp63("6.1.12");
    public static Text LimitDepth { get; } = Sp63("8.1.6†");
    public static Text Bending { get; } = Sp63("8.1.8–8.1.13");
    public static Text WeakSection { get; } = Sp63("8.1.3†");
    public static Text AccidentalEccentricity { get; } = Sp63("8.1.7†");
    public static Text Compression { get; } = Sp63("8.1.14†");
    public static Text Slenderness { get; } = Sp63("8.1.15");
    public static Text CentralCompression { get; } = Sp63("8.1.16");
    public static Text BucklingLength { get; } = Sp63("8.1.17†");
    public static Text Tension { get; } = Sp63("8.1.19");
    public static Text PlaneSections { get; } = new("plane sections", "плоские сечения");
    public static Text PlainConcrete { get; } = new("plain concrete", "бетонное сечение");
    public static Text Strut { get; } = Sp63("8.1.32");
    public static Text InclinedSection { get; } = Sp63("8.1.33");
    public static Text MinimumBars { get; } = Sp63("10.3.6");
    public static Text BarModulus { get; } = Sp63("6.2.12†");

    public static Text Loads { get; } = new("SP 20, sections 6 and 7†", "СП 20, разд. 6 и 7†");
    public static Text Appearance { get; } = new("SP 20, table Д.1, 2а", "СП 20, табл. Д.1, 2а");
    public static Text Overall { get; } = new("SP 20, 15.2.3", "СП 20, п. 15.2.3");
    public static Text UsersLimit { get; } = new("given limit", "заданный предел");

    public static Text SteelStrength { get; } = new("SP 16, 8.2.1", "СП 16, п. 8.2.1");
    public static Text SteelModulus { get; } = new("SP 16, table Б.1†", "СП 16, табл. Б.1†");
    public static Text SteelShearStrength { get; } = new("SP 16, table 2†", "СП 16, табл. 2†");
    public static Text UsersStrength { get; } = new("given R", "заданное R");

    public static Text Prestress { get; } = new("Iodchik, Kravchuk", "Иодчик, Кравчук");
    public static Text Taper { get; } = new("Yanin", "Янин");
    public static Text Foundation { get; } = new("Belova, Sysoev", "Белова, Сысоев");

    public static Text Sp63Table(string number) => new($"SP 63, table {number}", $"СП 63, табл. {number}");

    private static Text Sp63(string clause) => new($"SP 63, {clause}", $"СП 63, п. {clause}");
}
