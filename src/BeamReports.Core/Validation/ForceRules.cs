using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>A beam that is given by its forces: its scheme, and whether its rows make whole diagrams.</summary>
internal sealed class ForceRules(InputFaults faults, Beam beam)
{
    private const double SwappedRatio = 2;

    public static void Check(InputFaults faults, Beam beam)
    {
        if (beam.IsGivenByForces)
        {
            new ForceRules(faults, beam).Check();
        }
    }

    private void Check()
    {
        if (beam.Forces.Count > Limits.LinesPerBeam + 1)
        {
            faults.Error(beam.Forces[^1].Origin, Field.Mark, Text.Of(
                $"the beam has {beam.Forces.Count} rows of forces; the limit is {Limits.LinesPerBeam}.",
                $"число строк усилий у балки {beam.Forces.Count}; допускается не более {Limits.LinesPerBeam}."));
            return;
        }

        CheckScheme();
        foreach (ForceRow row in beam.Forces)
        {
            CheckRow(row);
        }

        if (beam.IsOneSection && beam.Forces.FirstOrDefault(row => !row.IsDesign) is { } byCase)
        {
            faults.Error(byCase.Origin, Field.Case, new(
                "the beam has design forces too. Give either those, or characteristic forces by case.",
                "у балки заданы и расчётные усилия. Задайте либо их, либо нормативные по видам нагрузок."));
        }

        // With a row lost or misplaced, the diagrams would only seem incomplete.
        if (faults.Sound(Field.Spans, Field.Case, Field.X, Field.Moment, Field.Shear))
        {
            foreach (ForceCase forces in ForceCase.AllOf(beam))
            {
                new DiagramRules(faults, forces, beam.Length).Check();
                WarnOfSwappedEnds(forces);
            }
        }
    }

    /// <summary>A frame program may run x from a cantilever's tip, which would understate its deflection.</summary>
    private void WarnOfSwappedEnds(ForceCase forces)
    {
        bool isLeftFree = beam.LeftEnd == EndCondition.Free;
        ForceRow tip = isLeftFree ? forces.Rows[0] : forces.Rows[^1];
        ForceRow root = isLeftFree ? forces.Rows[^1] : forces.Rows[0];
        bool isCantilever = isLeftFree || beam.RightEnd == EndCondition.Free;
        if (isCantilever && Math.Abs(tip.Moment ?? 0) > SwappedRatio * Math.Abs(root.Moment ?? 0))
        {
            faults.Warning(tip.Origin, Field.Moment, new(
                "the moment at the free end is much larger than at the root. Check which end is fixed.",
                "момент на свободном конце намного больше, чем в заделке. Проверьте, какой конец защемлён."));
        }
    }

    private void CheckScheme()
    {
        if (beam.Spans.Count > 1)
        {
            faults.Error(beam.Origin, Field.Spans, new(
                "a beam that is given by its forces has one span. Give each span a row of its own.",
                "у балки, заданной усилиями, один пролёт. Задайте каждый пролёт отдельной строкой."));
        }

        Text idle = new(
            "it cannot act on a beam that is given by its forces. Clear it, or give the beam's loads.",
            "не может действовать на балку, заданную усилиями. Уберите это значение или задайте нагрузки.");
        if (beam.Joints is [var joint, ..])
        {
            faults.Error(joint.Origin, Field.Type, idle);
        }

        Segment? founded = beam.Segments.FirstOrDefault(segment => segment.Foundation > 0);
        if (beam.Foundation > 0 || founded is not null)
        {
            faults.Error(founded is null ? beam.Origin : founded.Origin, Field.Foundation, idle);
        }

        if (beam.PrestressForce is not null)
        {
            faults.Error(beam.Origin, Field.PrestressForce, idle);
        }

        if (beam is { TypedAs: LoadBasis.Characteristic, IsOneSection: true })
        {
            faults.Warning(beam.Origin, Field.LoadValues, new(
                "not used: the forces of one section are taken as design values, with no load factor.",
                "не используется: усилия одного сечения считаются расчётными и на γf не умножаются."));
        }

        if (beam is { TypedAs: LoadBasis.Design, IsOneSection: false })
        {
            faults.Warning(beam.Origin, Field.LoadValues, new(
                "not used: forces by case are taken as characteristic.",
                "не учитывается: усилия по видам нагрузок приняты нормативными."));
        }
    }

    private void CheckRow(ForceRow row)
    {
        Plausibility.Check(faults, row.Origin, ColumnValues.Of(row));
        if (row is { Moment: null, Shear: null, Axial: null, Torque: null })
        {
            faults.Error(row.Origin, Field.Moment, new(
                "the row has none of M, Q, N and T.", "в строке не задано ни одно из усилий M, Q, N и T."));
        }

        bool varies = beam.Segments.Count > 0 || (beam.Section.EndHeight ?? beam.Section.Height) != beam.Section.Height;
        if (row.X is null && !row.IsDesign)
        {
            faults.Error(row.Origin, Field.X, new(
                "forces of a load case need their position.", "для усилий от вида нагрузки нужна координата."));
        }
        else if (varies && (row.X is null || beam.Spans.Count == 0))
        {
            faults.Error(row.Origin, row.X is null ? Field.X : Field.Mark, new(
                "the section varies, so the beam needs its span, and its forces their x on the Forces sheet.",
                "сечение переменное, поэтому балке нужен пролёт, а усилиям — координата x на листе «Усилия»."));
        }
        else if (row.X is { } x && beam.Spans.Count > 0)
        {
            new PositionRules(faults, beam).Inside(row.Origin, Field.X, x);
        }
    }
}
