namespace BeamReports.Core.Model;

// The columns of the spans and their supports.
internal sealed partial class Field
{
    public static Field Spans { get; } = new(
        Topic.Scheme,
        new("Spans", "Пролёты"),
        new On<Beam, IReadOnlyList<double>>
        {
            Holds = Forms.Spans,
            Hint = new(
                "6, or 1.5+6+4.5 with a pinned support at each plus. Required.",
                "6 или 1,5+6+4,5: на месте каждого плюса шарнирная опора. Обязательно."),
            Get = beam => beam.Spans.Count == 0 ? null : beam.Spans,
            Set = (beam, value) => beam with { Spans = value },
            Place = Place.Everyday,
            IsRequired = true,
            ListedIf = beam => beam.HasLength,
        });

    public static Field LeftEnd { get; } = new(
        Topic.Scheme,
        new("Left end", "Левый конец"),
        new On<Beam, EndCondition>
        {
            Holds = Forms.Ends,
            Hint = EndHint,
            Get = beam => beam.LeftEnd,
            Set = (beam, value) => beam with { LeftEnd = value },
            Place = Place.Everyday,
            ListedIf = beam => beam.HasLength,
        });

    public static Field RightEnd { get; } = new(
        Topic.Scheme,
        new("Right end", "Правый конец"),
        new On<Beam, EndCondition>
        {
            Holds = Forms.Ends,
            Hint = EndHint,
            Get = beam => beam.RightEnd,
            Set = (beam, value) => beam with { RightEnd = value },
            Place = Place.Everyday,
            ListedIf = beam => beam.HasLength,
        });

    public static Field Foundation { get; } = new(
        Topic.Scheme,
        new("Foundation", "Основание"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.KNPerM2, 0, 1e10),
            Hint = FoundationHint,
            Get = beam => beam.Foundation,
            Set = (beam, value) => beam with { Foundation = value },
            IsQuiet = true,
        },
        new On<Segment, double>
        {
            Holds = Forms.Number(Unit.KNPerM2, 0, 1e10),
            Hint = FoundationHint,
            Get = segment => segment.Foundation,
            Set = (segment, value) => segment with { Foundation = value },
        });

    public static Field Shape { get; } = new(
        Topic.Scheme,
        new("Shape", "Форма"),
        new On<TorsionBlock, HollowShape>
        {
            Holds = Forms.Shapes,
            Hint = new(
                "box, or triangle with its flat side up. Required.",
                "короб или треугольник плоской стороной вверх. Обязательно."),
            Get = block => block.Shape,
            Set = (block, value) => block with { Shape = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    private static Text EndHint => new(
        "pinned (if empty), fixed or free. An overhang is an end span with a free end.",
        "шарнир (если пусто), заделка или свободный. Консоль — это крайний пролёт со свободным концом.");

    private static Text FoundationHint => new(
        "Winkler reaction per metre of beam per metre of deflection: the subgrade modulus times the width.",
        "Отпор основания на метр балки на метр прогиба: коэффициент постели, умноженный на ширину.");
}
