using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>
/// Loads, joints and segments: their values, and where they stand on the beam and against each other.
/// </summary>
internal sealed class PositionRules(InputFaults faults, Beam beam)
{
    private readonly double[]? edges = faults.Sound(Field.Spans) && beam.Spans.Count > 0 ? beam.SpanEdges() : null;

    /// <returns>Whether the segments lie inside the beam without overlapping.</returns>
    public static bool Check(InputFaults faults, Beam beam)
    {
        var rules = new PositionRules(faults, beam);
        if (!(rules.FewEnough(beam.Loads, load => load.Origin, new("loads", "нагрузок"))
            & rules.FewEnough(beam.Joints, joint => joint.Origin, new("joints", "узлов"))
            & rules.FewEnough(beam.Segments, segment => segment.Origin, new("segments", "участков"))))
        {
            return false;
        }

        foreach (Load load in beam.Loads)
        {
            rules.CheckLoad(load);
        }

        for (int i = 0; i < beam.Joints.Count; i++)
        {
            rules.CheckJoint(beam.Joints[i], i);
        }

        return rules.CheckSegments() && rules.edges is not null;
    }

    private static bool Same(double x, double other) => Math.Abs(x - other) <= Beam.SamePoint;

    private bool FewEnough<T>(IReadOnlyList<T> lines, Func<T, Origin?> origin, Text what)
    {
        if (lines.Count > Limits.LinesPerBeam)
        {
            faults.Error(origin(lines[Limits.LinesPerBeam]), Field.Mark, Text.Of(
                $"the beam has {lines.Count} {what}; the limit is {Limits.LinesPerBeam}.",
                $"число {what} у балки {lines.Count}; допускается не более {Limits.LinesPerBeam}."));
        }

        return lines.Count <= Limits.LinesPerBeam;
    }

    private void CheckLoad(Load load)
    {
        Origin? origin = load.Origin;
        Plausibility.Check(faults, origin, ColumnValues.Of(load));
        bool hasExtent = load.Type is LoadType.Distributed or LoadType.Axial;
        if (hasExtent)
        {
            CheckStretch(origin, load.X ?? 0, load.EndX ?? edges?[^1] ?? double.MaxValue);
        }
        else if (load.X is not { } x)
        {
            faults.Error(origin, Field.X, new(
                "a force or a moment needs its position.",
                "для силы или момента нужна координата."));
        }
        else if (Inside(origin, Field.X, x) && load.Type == LoadType.Moment && Has(JointType.Hinge, x))
        {
            faults.Error(origin, Field.X, new(
                "a moment stands exactly on a hinge. Move it to the side on which it acts.",
                "момент приложен точно в шарнире. Сместите его в ту сторону, на которую он действует."));
        }

        bool hasIdleEnd = load.EndValue is not null || (load.EndX is not null && !hasExtent);
        if (load.Type != LoadType.Distributed && hasIdleEnd)
        {
            faults.Error(origin, load.EndValue is null ? Field.EndX : Field.EndValue, new(
                "only a distributed load has an end. Clear the cell or change the type.",
                "конец есть только у распределённой нагрузки. Очистите ячейку или измените тип."));
        }
    }

    private void CheckJoint(Joint joint, int index)
    {
        Plausibility.Check(faults, joint.Origin, ColumnValues.Of(joint));
        bool isSlack = joint.Value < 0 || (joint.Value == 0 && joint.Type != JointType.Hinge);
        if (joint.Type != JointType.Settlement && double.IsFinite(joint.Value) && isSlack)
        {
            faults.Error(joint.Origin, Field.Value, new(
                "a stiffness must be greater than zero.",
                "жёсткость должна быть больше нуля."));
        }

        bool isInside = Inside(joint.Origin, Field.X, joint.X);
        if (isInside && edges is not null && Conflict(joint, index, edges) is { } conflict)
        {
            faults.Error(joint.Origin, Field.X, conflict);
        }
    }

    private Text? Conflict(Joint joint, int index, double[] supports)
    {
        double x = joint.X;
        EndCondition? end = Same(x, 0) ? beam.LeftEnd : Same(x, supports[^1]) ? beam.RightEnd : null;
        bool isRigid = end != EndCondition.Free && supports.Any(edge => Same(edge, x));
        bool isSupported = isRigid || Has(JointType.Spring, x);
        return joint.Type switch
        {
            _ when beam.Joints.Take(index).Any(other => other.Type == joint.Type && Same(other.X, x)) =>
                new("a joint of this type already stands here.", "в этой точке уже задан узел такого типа."),
            JointType.Hinge when end is not null => new(
                "a hinge cannot stand at the beam's end. "
                + "Make the end pinned, with a rotational spring if it is partly fixed.",
                "шарнир не может стоять на конце балки. "
                + "Задайте шарнирный конец, а при частичной заделке добавьте упругое защемление."),
            JointType.Spring or JointType.RotationalSpring when end == EndCondition.Fixed => new(
                "a spring at a fixed end has no effect. Make the end pinned.",
                "упругая связь в заделке не работает. Задайте шарнирный конец."),
            JointType.RotationalSpring when Has(JointType.Hinge, x) => new(
                "a rotational spring stands exactly on a hinge. Move it to the side that it holds.",
                "упругое защемление стоит точно в шарнире. Сместите его в ту сторону, которую оно удерживает."),
            JointType.Settlement when !isSupported && faults.Sound(Field.Type) => new(
                "there is no support or spring here that could settle.",
                "в этой точке нет опоры, для которой можно задать осадку."),
            _ => null,
        };
    }

    private bool CheckSegments()
    {
        bool IsPlaced(Segment segment) => CheckStretch(segment.Origin, segment.Start, segment.End);
        Segment[] placed = [.. beam.Segments.Where(IsPlaced).OrderBy(segment => segment.Start)];
        bool fit = placed.Length == beam.Segments.Count;
        Segment? furthest = null;
        foreach (Segment segment in placed)
        {
            if (furthest is not null && segment.Start < furthest.End - Beam.SamePoint)
            {
                Text from = Unit.M.Show(furthest.Start), to = Unit.M.Show(furthest.End);
                faults.Error(segment.Origin, Field.X, Text.Of(
                    $"the segment overlaps the one from {from} to {to}.",
                    $"участок перекрывает другой, от {from} до {to}."));
                fit = false;
            }

            furthest = furthest?.End > segment.End ? furthest : segment;
        }

        return fit;
    }

    private bool CheckStretch(Origin? origin, double start, double end)
    {
        if (!(Inside(origin, Field.X, start) & Inside(origin, Field.EndX, end)))
        {
            return false;
        }

        if (end - start <= Beam.SamePoint)
        {
            Text from = Unit.M.Show(start);
            faults.Error(origin, Field.EndX, Text.Of(
                $"the end must lie beyond the start, x = {from}.",
                $"конец должен лежать правее начала, x = {from}."));
        }

        return end - start > Beam.SamePoint;
    }

    public bool Inside(Origin? origin, Field field, double x)
    {
        // One that is not finite has been reported with the other numbers of its row.
        if (!double.IsFinite(x))
        {
            return false;
        }

        if (edges is null || (x >= -Beam.SamePoint && x <= edges[^1] + Beam.SamePoint))
        {
            return true;
        }

        Text given = Unit.M.Show(x, 10), length = Unit.M.Show(edges[^1], 10);
        Text hint = x > 20 * edges[^1] && x <= 1000 * edges[^1]
            ? new(
                " If mm were meant, write the unit in the cell or in the header.",
                " Если это мм, укажите единицу в ячейке или в заголовке.")
            : Text.Same("");
        faults.Error(origin, field, Text.Of(
            $"{given} lies outside the beam, which runs from 0 to {length}.{hint}",
            $"точка {given} лежит вне балки (от 0 до {length}).{hint}"));
        return false;
    }

    private bool Has(JointType type, double x) => beam.Joints.Any(joint => joint.Type == type && Same(joint.X, x));
}
