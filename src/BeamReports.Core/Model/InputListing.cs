using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Model;

/// <summary>One input of a member's row, with its unit. A default has no cell.</summary>
internal sealed record InputValue(Field Field, Text Value, CellRef? Cell, bool IsDefault);

/// <summary>A load, joint or segment with all its values.</summary>
internal sealed record InputLine(Text Kind, Text Description, Origin? Origin);

/// <summary>A member's input in words, for its sheet and for comparing two runs.</summary>
internal static class InputListing
{
    private const int Digits = 10;

    private static readonly Dictionary<Field, Text> BeamDefaults = ByField(Values(new Beam { Mark = "", Spans = [], Concrete = ConcreteClass.All[0] })
        .Append((Field.StirrupRebar, Text.Same(RebarTable.DefaultForStirrups.Name)))
        .Where(pair => pair.Item1 != Field.Material));

    /// <summary>Every value of the Beams or Torsion row that applies to this kind of member, in the order of the columns.</summary>
    public static IReadOnlyList<InputValue> Of(Member member)
    {
        IEnumerable<(Field Field, Text? Value)> values = member is Beam beam
            ? Values(beam).Where(pair => Applies(pair.Field, beam))
            : Values((TorsionBlock)member);
        return [.. values
            .Append((Field: Field.Note, Value: string.IsNullOrEmpty(member.Note) ? null : Text.Same(member.Note)))
            .Where(pair => pair.Value is not null)
            .OrderBy(pair => pair.Field == Field.Shape ? Field.Spans : pair.Field)
            .Select(pair => Describe(member, pair.Field, pair.Value!))];
    }

    public static IReadOnlyList<InputLine> Lines(Beam beam) =>
        [.. beam.Loads.Select(load => Line(load, beam)), .. beam.Joints.Select(Line), .. beam.Segments.Select(Line)];

    private static InputValue Describe(Member member, Field field, Text value)
    {
        bool equalsDefault = member is Beam
            ? value == BeamDefaults.GetValueOrDefault(field)
            : field >= Field.BendingFactor && value.English == "1";
        bool isFilled = member.Origin?.IsFilled(field) ?? false;
        return new InputValue(field, value, isFilled ? member.Origin!.Cell(field) : null, equalsDefault && !isFilled);
    }

    private static bool Applies(Field field, Beam beam) => field switch
    {
        Field.Humidity or Field.Method or Field.Rebar or Field.Stirrups or Field.StirrupRebar
            or Field.BottomBars or Field.TopBars or Field.BottomBarOffset or Field.TopBarOffset => beam.Concrete is not null,
        Field.ElasticModulus or Field.Inertia or Field.SectionModulus or Field.Strength => beam.Concrete is null,
        Field.SelfWeight => beam.Concrete is not null || beam.Steel is not null || beam.Profile is not null,
        Field.Pattern => beam.Spans.Count > 1 || beam.Joints.Count > 0,
        Field.Foundation => beam.Foundation != 0 || beam.Origin?.IsFilled(field) == true,
        Field.Camber => beam.PrestressForce is null,
        _ => true,
    };

    private static IEnumerable<(Field Field, Text? Value)> Values(Beam beam)
    {
        bool hasStirrups = beam.Section.Stirrups?.Legs > 0 || beam.Segments.Any(segment => segment.Section.Stirrups?.Legs > 0);
        Text spans = Text.Join(" + ", beam.Spans.Select(span => Unit.None.Show(Unit.M.FromModel(span), Digits)));
        return
        [
            (Field.Spans, Text.Join("\u00A0", [spans, Unit.M.Symbol])),
            (Field.LeftEnd, beam.LeftEnd.Keyword()), (Field.RightEnd, beam.RightEnd.Keyword()),
            (Field.Material, Named(beam.Concrete) ?? Named(beam.Steel)),
            (Field.Section, beam.IsBox ? HollowShape.Box.Keyword() : Named(beam.Profile)),
            (Field.Rebar, Named(beam.Rebar)),
            (Field.StirrupRebar, Named(beam.StirrupRebar ?? (hasStirrups ? RebarTable.DefaultForStirrups : null))),
            (Field.SelfWeight, beam.SelfWeight.Keyword()), (Field.Pattern, beam.Pattern.Keyword()), (Field.Method, beam.Method.Keyword()),
            (Field.Limit, beam.Limit?.Divisor is { } divisor
                ? Text.Join("/", [Text.Same("l"), Unit.None.Show(divisor, Digits)])
                : Show(beam.Limit?.Millimetres, Unit.Mm)),
            .. Values(beam.Section), .. Shown(InputNumbers.Of(beam)),
        ];
    }

    private static IEnumerable<(Field Field, Text? Value)> Values(TorsionBlock block) =>
        [(Field.Shape, block.Shape.Keyword()), (Field.Material, Named(block.Concrete)), .. Shown(InputNumbers.Of(block))];

    private static IEnumerable<(Field Field, Text? Value)> Values(Section section) =>
    [
        .. Shown(InputNumbers.Of(section)),
        (Field.BottomBars, Steelwork(section.BottomBars, Bars.None)), (Field.TopBars, Steelwork(section.TopBars, Bars.None)),
        (Field.Stirrups, Steelwork(section.Stirrups, Stirrups.None)),
    ];

    private static InputLine Line(Load load, Beam beam)
    {
        Unit unit = load.Type.DefaultUnit();
        Text where = load.Type == LoadType.Distributed ? Range(load.X ?? 0, load.EndX ?? beam.Length) : At(load.X ?? 0);
        Text value = Join(" … ", Show(load.Value, unit), Show(load.EndValue, unit));
        return new(
            new("Load", "Нагрузка"),
            Join(", ", load.Case.Keyword(), Join(" ", load.Type.Keyword(), value), where,
                Equation(Text.Same("γf"), Show(load.LoadFactor, Unit.None)),
                load.CombinationFactor == 1 ? null : Equation(Text.Same("ψ"), Show(load.CombinationFactor, Unit.None))),
            load.Origin);
    }

    private static InputLine Line(Joint joint)
    {
        Text? value = joint is { Type: JointType.Hinge, Value: 0 } ? null : Show(joint.Value, joint.Type.DefaultUnit());
        return new(new("Joint", "Узел"), Join(", ", Join(" ", joint.Type.Keyword(), value), At(joint.X)), joint.Origin);
    }

    private static InputLine Line(Segment segment)
    {
        IEnumerable<Text?> values = Values(segment.Section)
            .Append((Field: Field.Foundation, Value: Show(segment.Foundation, Unit.KNPerM2)))
            .OrderBy(pair => pair.Field)
            .Select(pair => Equation(pair.Field.Name(), pair.Value));
        return new(new("Segment", "Участок"), Join("; ", [Range(segment.Start, segment.End), .. values]), segment.Origin);
    }

    private static Text At(double x) => Equation(Field.X.Name(), Show(x, Unit.M))!;

    private static Text Range(double start, double end) =>
        Equation(Field.X.Name(), Join(" … ", Show(Unit.M.FromModel(start), Unit.None), Show(end, Unit.M)))!;

    private static Text? Equation(Text name, Text? value) => value is null ? null : Join(" = ", name, value);

    private static Text Join(string separator, params Text?[] parts) => Text.Join(separator, parts.OfType<Text>());

    private static Text? Steelwork(object? bars, object none) =>
        bars is null ? null : bars.Equals(none) ? Keywords.None : new Text(bars.ToString()!, bars.ToString()!.Replace('.', ','));

    private static Text? Named(object? item) => item is null ? null : Text.Same(item.ToString()!);

    private static Text? Show(double? value, Unit unit) => value is { } given ? unit.Show(given, Digits) : null;

    private static IEnumerable<(Field, Text?)> Shown((Field Field, double? Value)[] numbers) =>
        numbers.Select(number => (number.Field, Show(number.Value, number.Field.DefaultUnit())));

    private static Dictionary<Field, Text> ByField(IEnumerable<(Field Field, Text? Value)> values) =>
        values.Where(pair => pair.Value is not null).ToDictionary(pair => pair.Field, pair => pair.Value!);
}
