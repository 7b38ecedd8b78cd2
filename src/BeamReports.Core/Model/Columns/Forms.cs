namespace BeamReports.Core.Model;

/// <summary>The forms of the cells that hold numbers or a notation.</summary>
internal static partial class Forms
{
    public static FormOf<string> FreeText { get; } = new() { Writer = Text.Same, IsTypedAsText = true };

    /// <summary>A distance along the beam. The beam's own length bounds it.</summary>
    public static FormOf<double> Position { get; } = AnyNumber(Unit.M);

    /// <summary>It may be typed as an area load, which the tributary width multiplies.</summary>
    public static FormOf<double> LineLoad { get; } = new()
    {
        Range = new(Unit.KNPerM, -1e5, 1e5),
        OtherUnits = [Unit.KNPerM2],
    };

    public static FormOf<double> Force { get; } = Number(Unit.KN, -1e6, 1e6);

    public static FormOf<double> Couple { get; } = Number(Unit.KNm, -1e7, 1e7);

    public static FormOf<double> LoadFactor { get; } = Number(Unit.None, 0.5, 5);

    /// <summary>The value of a load or a joint, until the row's type gives it its unit.</summary>
    public static FormOf<double> ByType { get; } = new()
    {
        OtherUnits = [Unit.KN, Unit.KNPerM, Unit.KNPerM2, Unit.KNm, Unit.KNmPerRad, Unit.Mm],
    };

    public static FormOf<double> Humidity { get; } = new()
    {
        Range = new(Unit.Percent, 0, 100),
        Fault = humidity => humidity is > 0 and <= 1
            ? Text.Of(
                $"{humidity} % is implausible. Write {humidity * 100}, or format the cell as a percentage.",
                $"значение {humidity} % неправдоподобно. Напишите {humidity * 100} или задайте процентный формат.")
            : null,
    };

    /// <summary>A factor, or <see cref="Keywords.Auto"/>.</summary>
    public static FormOf<object> Combination { get; } = new()
    {
        Range = new(Unit.None, 0, 1),
        Words = [new(Keywords.Auto, Keywords.Auto, "automatic|автоматически|по нормам")],
    };

    public static FormOf<IReadOnlyList<double>> Spans { get; } = new()
    {
        Range = new(Unit.M, 0.05, 500),
        Numbers = spans => spans,
        Writer = ShowSpans,
        IsTypedAsText = true,
    };

    public static FormOf<DeflectionLimit> Limit { get; } = new()
    {
        Range = new(Unit.Mm, 0.1, 2000),
        NeedsUnit = true,
        Numbers = limit => Given(limit.Millimetres),
        Fault = limit => limit.Divisor is { } divisor and not (>= 10 and <= 100_000)
            ? Text.Of(
                $"l/{divisor} is implausible; expected l/10 to l/100000.",
                $"значение l/{divisor} неправдоподобно; ожидается от l/10 до l/100000.")
            : null,
        Writer = limit => limit.Divisor is { } divisor
            ? Text.Of($"l/{Plain(divisor)}")
            : Unit.Mm.Show(limit.Millimetres!.Value, ValueForm.Digits),
        IsTypedAsText = true,
    };

    public static FormOf<CrackLimits> CrackLimits { get; } = new()
    {
        Range = new(Unit.Mm, 0.01, 0.5),
        Numbers = limits => [limits.LongTerm, limits.ShortTerm],
        Fault = limits => limits.LongTerm > limits.ShortTerm
            ? new(
                "the long-term limit comes first, and cannot exceed the short-term one.",
                "первым пишется предел продолжительного раскрытия; он не может быть больше второго.")
            : null,
        Writer = limits => Text.Of($"{Plain(limits.LongTerm)}/{Unit.Mm.Show(limits.ShortTerm, ValueForm.Digits)}"),
        IsTypedAsText = true,
    };

    public static FormOf<Bracing> Bracing { get; } = new()
    {
        Range = new(Unit.M, 0.1, 100),
        Words =
        [
            new(
                Model.Bracing.Deck,
                new("deck", "настил"),
                "slab|continuous|жёсткий настил|сплошной настил|сплошное|плита|профнастил|профлист|настилом|плитой"),
            new(Model.Bracing.None, Keywords.None, "no|unbraced|не раскреплена|без раскрепления|отсутствует"),
        ],
        FromNumber = Model.Bracing.Every,
        Numbers = bracing => Given(bracing.Spacing),
    };

    public static FormOf<Stiffeners> Stiffeners { get; } = new()
    {
        Range = new(Unit.M, 0.1, 20),
        Words = [new(Model.Stiffeners.None, Keywords.None, "no|0|без рёбер|отсутствуют")],
        FromNumber = Model.Stiffeners.Every,
        Numbers = stiffeners => Given(stiffeners.Spacing),
    };

    public static FormOf<Bars> Bars { get; } = new()
    {
        Writer = bars => bars.Groups.Count == 0 ? Keywords.None : WithDecimalComma(bars.ToString()),
    };

    public static FormOf<Stirrups> Stirrups { get; } = new()
    {
        Writer = stirrups => stirrups.Legs == 0 ? Keywords.None : WithDecimalComma(stirrups.ToString()),
        IsTypedAsText = true,
    };

    private static FormOf<double> Settlement { get; } = Number(Unit.Mm, -2000, 2000);

    private static FormOf<double> Spring { get; } = AnyNumber(Unit.KNPerM);

    private static FormOf<double> RotationalSpring { get; } = AnyNumber(Unit.KNmPerRad);

    public static FormOf<double> Number(Unit unit, double least, double most, double? leastOfConcrete = null) =>
        new() { Range = new(unit, least, most) { LeastOfConcrete = leastOfConcrete } };

    /// <summary>For a number that only other values can bound; a rule of the validator must then do so.</summary>
    public static FormOf<double> AnyNumber(Unit unit) => Number(unit, double.MinValue, double.MaxValue);

    public static FormOf<double> Of(LoadType type) => type switch
    {
        LoadType.Distributed => LineLoad,
        LoadType.Force or LoadType.Axial => Force,
        _ => Couple,
    };

    public static FormOf<double> Of(JointType type) => type switch
    {
        JointType.Spring => Spring,
        JointType.Settlement => Settlement,
        _ => RotationalSpring,
    };

    public static Unit DefaultUnit(this LoadType type) => Of(type).BareUnit;

    public static Unit DefaultUnit(this JointType type) => Of(type).BareUnit;

    private static double[] Given(double? number) => number is { } given ? [given] : [];

    private static Text Plain(double number) => Unit.None.Show(number, ValueForm.Digits);

    private static Text WithDecimalComma(string notation) => new(notation, notation.Replace('.', ','));

    private static Text ShowSpans(IReadOnlyList<double> spans)
    {
        Text sum = Text.Join(" + ", spans.Select(span => Plain(Unit.M.FromModel(span))));
        return Text.Join("\u00A0", [sum, Unit.M.Symbol]);
    }
}
