namespace BeamReports.Core.Model;

/// <summary>One input of a member's row, with its unit. A default has no cell.</summary>
internal sealed record InputValue(Field Field, Text Value, CellRef? Cell, bool IsDefault);

/// <summary>A load, joint, segment or row of forces with all its values.</summary>
internal sealed record InputLine(Text Kind, Text Description, Origin? Origin);

/// <summary>A member's input in words, for its sheet and for comparing two runs.</summary>
internal static class InputListing
{
    /// <summary>Every value of the member's own row that bears on it, in the order of the columns.</summary>
    public static IReadOnlyList<InputValue> Of(Member member) =>
        [.. ColumnValues.OfMember(member).Select(cell => Describe(member, cell.Use, cell.Row)).OfType<InputValue>()];

    public static IReadOnlyList<InputLine> Lines(Beam beam) =>
    [
        .. beam.Loads.Select(load => Line(load, beam)),
        .. beam.Joints.Select(Line),
        .. beam.Segments.Select(Line),
        .. beam.Forces.Where(forces => !ReferenceEquals(forces, beam.OwnForces)).Select(Line),
    ];

    /// <summary>How an area load or a design value became a characteristic one: "3 kN/m² × 1.5 m = 4.5 kN/m".</summary>
    public static Text Working(LoadConversion conversion)
    {
        Text? typed = Show(conversion.Typed, conversion.Width is null ? conversion.Unit : Unit.KNPerM2);
        Text product = Join(" × ", typed, Show(conversion.Width, Unit.M));
        Text quotient = Join(" / ", product, Show(conversion.Factor, Unit.None));
        return Join(" = ", quotient, conversion.Unit.Show(conversion.Result));
    }

    private static InputValue? Describe(Member member, ColumnUse use, object row)
    {
        var beam = member as Beam;
        if (beam is not null && (!use.UsedBy.HasFlag(beam.Kind) || use.ListedIf?.Invoke(beam) == false))
        {
            return null;
        }

        CellRef? cell = member.CellOf(use.Field);
        if (use.ValueIn(row) is not { } value)
        {
            Text? derived = beam is null ? null : use.IfEmpty?.Invoke(beam);
            return derived is null ? null : new InputValue(use.Field, derived, null, IsDefault: true);
        }

        bool isDefault = cell is null && !use.IsRequired && ColumnValues.IsDefault(use, value);
        return isDefault && use.IsQuiet ? null : new InputValue(use.Field, use.Form.Show(value), cell, isDefault);
    }

    private static InputLine Line(Load load, Beam beam)
    {
        Unit unit = load.Type.DefaultUnit();
        bool hasExtent = load.Type is LoadType.Distributed or LoadType.Axial;
        Text where = hasExtent ? Range(load.X ?? 0, load.EndX ?? beam.Length) : At(load.X ?? 0);
        Text value = Join(" … ", Show(load.Value, unit), Show(load.EndValue, unit));
        Text? combination = load.AutoCombination ? Keywords.Auto
            : load.CombinationFactor == 1 ? null
            : Show(load.CombinationFactor, Unit.None);
        Text description = Join(
            ", ",
            load.Case.Keyword(),
            Join(" ", load.Type.Keyword(), value),
            where,
            Equation(Text.Same("γf"), Show(load.LoadFactor, Unit.None)),
            Equation(Text.Same("ψ"), combination),
            Equation(Field.Group.Name(), load.Group is null ? null : Text.Same(load.Group)));
        return new(new("Load", "Нагрузка"), description, load.Origin);
    }

    private static InputLine Line(Joint joint)
    {
        Text? value = joint is { Type: JointType.Hinge, Value: 0 } ? null : Show(joint.Value, joint.Type.DefaultUnit());
        return new(new("Joint", "Узел"), Join(", ", Join(" ", joint.Type.Keyword(), value), At(joint.X)), joint.Origin);
    }

    private static InputLine Line(Segment segment)
    {
        IEnumerable<Text?> values = Equations(ColumnValues.Of(segment.Section).Concat(ColumnValues.Of(segment)));
        Text description = Join("; ", [Range(segment.Start, segment.End), .. values]);
        return new(new("Segment", "Участок"), description, segment.Origin);
    }

    private static InputLine Line(ForceRow forces)
    {
        Text loadCase = forces.Case?.Keyword() ?? LoadBasis.Design.Keyword();
        Text? where = forces.X is { } x ? At(x) : null;
        Text description = Join("; ", [loadCase, where, .. Equations(ColumnValues.Of(forces))]);
        return new(new("Forces", "Усилия"), description, forces.Origin);
    }

    /// <summary>The filled cells of a line, but for its case and its place.</summary>
    private static IEnumerable<Text?> Equations(IEnumerable<(ColumnUse Use, object Row)> cells)
    {
        foreach ((ColumnUse use, object row) in cells)
        {
            if (!use.Field.IsAnyOf(Field.Case, Field.X, Field.EndX) && use.ValueIn(row) is { } value)
            {
                yield return Equation(use.Field.Name(), use.Form.Show(value));
            }
        }
    }

    private static Text At(double x) => Equation(Field.X.Name(), Show(x, Unit.M))!;

    private static Text Range(double start, double end) =>
        Equation(Field.X.Name(), Join(" … ", Show(Unit.M.FromModel(start), Unit.None), Show(end, Unit.M)))!;

    private static Text? Equation(Text name, Text? value) => value is null ? null : Join(" = ", name, value);

    private static Text Join(string separator, params Text?[] parts) => Text.Join(separator, parts.OfType<Text>());

    private static Text? Show(double? value, Unit unit) =>
        value is { } given ? unit.Show(given, ValueForm.Digits) : null;
}
