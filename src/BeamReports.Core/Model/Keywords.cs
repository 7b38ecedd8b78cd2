namespace BeamReports.Core.Model;

/// <summary>The words that the workbook and the sheets use for each choice. They are a contract with users.</summary>
internal static class Keywords
{
    public static Text None { get; } = new("none", "нет");

    public static Text Auto { get; } = new("auto", "авто");

    public static Text Keyword(this bool value) => value ? new("yes", "да") : new("no", "нет");

    public static Text Keyword(this EndCondition value) => value switch
    {
        EndCondition.Pinned => new("pinned", "шарнир"),
        EndCondition.Fixed => new("fixed", "заделка"),
        EndCondition.Free => new("free", "свободный"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this DeflectionMethod value) => value switch
    {
        DeflectionMethod.Refined => new("refined", "уточнённый"),
        DeflectionMethod.Simplified => new("simplified", "упрощённый"),
        DeflectionMethod.PsiOne => new("psi=1", "psi=1"),
        DeflectionMethod.Ndm => new("ndm", "НДМ"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this LoadCase value) => value switch
    {
        LoadCase.Permanent => new("permanent", "постоянная"),
        LoadCase.LongTerm => new("long", "длительная"),
        LoadCase.ShortTerm => new("short", "кратковременная"),
        LoadCase.Live => new("live", "полезная"),
        LoadCase.Snow => new("snow", "снеговая"),
        LoadCase.Wind => new("wind", "ветровая"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this LoadType value) => value switch
    {
        LoadType.Distributed => new("distributed", "распределённая"),
        LoadType.Force => new("force", "сила"),
        LoadType.Moment => new("moment", "момент"),
        LoadType.Axial => new("axial", "продольная"),
        LoadType.Torque => new("torque", "крутящий"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this JointType value) => value switch
    {
        JointType.Hinge => new("hinge", "шарнир"),
        JointType.Spring => new("spring", "упругая опора"),
        JointType.RotationalSpring => new("rotational spring", "упругое защемление"),
        JointType.Settlement => new("settlement", "осадка"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this HollowShape value) => value switch
    {
        HollowShape.Box => new("box", "короб"),
        HollowShape.Triangle => new("triangle", "треугольник"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this CheckScope value) => value switch
    {
        CheckScope.All => new("all", "все"),
        CheckScope.Serviceability => new("serviceability", "II группа"),
        CheckScope.Deflection => new("deflection", "прогиб"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this FloorUse value) => value switch
    {
        FloorUse.Dwelling => new("dwelling", "жильё"),
        FloorUse.Office => new("office", "офис"),
        FloorUse.Public => new("public", "общественное"),
        FloorUse.Dance => new("dance", "танцы"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this Exposure value) => value switch
    {
        Exposure.Indoor => new("indoor", "в помещении"),
        Exposure.Damp => new("damp", "влажное"),
        Exposure.Outdoor => new("outdoor", "на воздухе"),
        Exposure.Soil => new("soil", "в грунте"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this FlangeKind value) => value switch
    {
        FlangeKind.Rib => new("rib", "между рёбрами"),
        FlangeKind.Free => new("free", "консольная"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this LoadLevel value) => value switch
    {
        LoadLevel.Top => new("top", "верх"),
        LoadLevel.Bottom => new("bottom", "низ"),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Text Keyword(this LoadBasis value) =>
        value == LoadBasis.Design ? new("design", "расчётные") : new("characteristic", "нормативные");

    public static Text Keyword(this AxialSign value) =>
        value == AxialSign.Tension ? new("tension", "растяжение") : new("compression", "сжатие");
}
