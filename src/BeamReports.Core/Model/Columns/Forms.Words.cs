namespace BeamReports.Core.Model;

// The forms of the cells that hold one of some words.
internal static partial class Forms
{
    public static FormOf<bool> YesNo { get; } = new()
    {
        Words = [new(true, true.Keyword()), new(false, false.Keyword())],
    };

    public static FormOf<EndCondition> Ends { get; } = OneOf<EndCondition>(Keywords.Keyword);

    public static FormOf<DeflectionMethod> Methods { get; } = OneOf<DeflectionMethod>(Keywords.Keyword);

    public static FormOf<LoadCase> Cases { get; } = OneOf<LoadCase>(Keywords.Keyword);

    public static FormOf<LoadType> LoadTypes { get; } = OneOf<LoadType>(Keywords.Keyword);

    public static FormOf<JointType> JointTypes { get; } = OneOf<JointType>(Keywords.Keyword);

    public static FormOf<HollowShape> Shapes { get; } = OneOf<HollowShape>(Keywords.Keyword);

    public static FormOf<LoadBasis> LoadBases { get; } = OneOf(
        Keywords.Keyword,
        (LoadBasis.Characteristic, "service|unfactored|норм|нормативная|нормативное"),
        (LoadBasis.Design, "factored|ultimate|расч|расчётная|расчётное|РСУ|РСН"));

    /// <summary>A <see cref="LoadCase"/>, or <see cref="LoadBasis.Design"/>.</summary>
    public static FormOf<object> ForceCases { get; } = new()
    {
        Words = [.. Cases.Words, LoadBases.Words.Single(word => word.Value is LoadBasis.Design)],
    };

    public static FormOf<CheckScope> Scopes { get; } = OneOf(
        Keywords.Keyword,
        (CheckScope.All, "full|всё|полный|полная"),
        (CheckScope.Serviceability, "SLS|II|2 группа|вторая группа"),
        (CheckScope.Deflection, "deflections|прогибы"));

    public static FormOf<FloorUse> FloorUses { get; } = OneOf(
        Keywords.Keyword,
        (FloorUse.Dwelling, "residential|flat|жилое|жилая|жилой дом|квартира|квартиры"),
        (FloorUse.Office, "offices|офисы|офисное"),
        (FloorUse.Public, "classroom|общественные|общественная"),
        (FloorUse.Dance, "dance hall|stands|танцевальный зал|трибуны"));

    public static FormOf<Exposure> Exposures { get; } = OneOf(
        Keywords.Keyword,
        (Exposure.Indoor, "indoors|dry|помещение|внутри|сухое"),
        (Exposure.Damp, "humid|wet|влажные|влажная|во влажном помещении"),
        (Exposure.Outdoor, "outdoors|на открытом воздухе|снаружи|улица"),
        (Exposure.Soil, "ground|грунт"));

    public static FormOf<FlangeKind> Flanges { get; } = OneOf(
        Keywords.Keyword, (FlangeKind.Rib, "ribs|ribbed|ребристая"), (FlangeKind.Free, "cantilever|консоль|свободная"));

    public static FormOf<LoadLevel> LoadLevels { get; } = OneOf(
        Keywords.Keyword,
        (LoadLevel.Top, "top flange|верхний|верхний пояс|сверху|поверху"),
        (LoadLevel.Bottom, "bottom flange|нижний|нижний пояс|снизу|понизу"));

    public static FormOf<AxialSign> AxialSigns { get; } = OneOf<AxialSign>(Keywords.Keyword);

    /// <summary>A <see cref="ConcreteClass"/> or a <see cref="SteelGrade"/>.</summary>
    public static FormOf<object> Material { get; } = Named<object>([.. ConcreteClass.All, .. SteelGrade.All]);

    public static FormOf<ConcreteClass> Concrete { get; } = Named(ConcreteClass.All);

    public static FormOf<RebarClass> Rebar { get; } = Named(RebarClass.All);

    public static FormOf<RebarClass> StirrupRebar { get; } = Named(RebarClass.All.Where(bars => bars.Rsw is not null));

    /// <summary>A <see cref="RolledProfile"/>, of which there are too many to offer as words, or a box.</summary>
    public static FormOf<object> Profile { get; } = new()
    {
        Words = [new(HollowShape.Box, HollowShape.Box.Keyword())],
        Writer = NameOf,
        IsTypedAsText = true,
    };

    private static FormOf<T> OneOf<T>(Func<T, Text> keyword, params (T Value, string Words)[] synonyms)
        where T : struct, Enum
    {
        Dictionary<T, string> others = synonyms.ToDictionary();
        CellWord WordOf(T value) => new(value, keyword(value), others.GetValueOrDefault(value, ""));
        return new() { Words = [.. Enum.GetValues<T>().Select(WordOf)] };
    }

    private static FormOf<T> Named<T>(IEnumerable<T> items)
        where T : class =>
        new() { Words = [.. items.Select(item => new CellWord(item, NameOf(item)))], Writer = NameOf };

    private static Text NameOf(object item) => Text.Same(item.ToString()!);
}
