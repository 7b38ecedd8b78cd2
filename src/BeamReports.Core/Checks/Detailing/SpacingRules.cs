using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>The number and spacing of working bars, and those that reach a support (10.3.8–10.3.10).</summary>
internal sealed class SpacingRules(AnalysedBeam beam, HeldRules rules)
{
    private readonly Scheme scheme = beam.Scheme;

    public void Add(LaidFace face)
    {
        if (!Works(face))
        {
            return;
        }

        int count = face.Bars.Groups.Sum(group => group.Count);
        int fewest = DetailingRules.FewestBars(face.Stretch.OutlineAt(face.Stretch.Start).Web);
        if (count < fewest)
        {
            AddCount(face, fewest, count);
        }
        else if (Spacing<Real>(face, (_, value) => value) is { } spacing)
        {
            double largest = DetailingRules.LargestBarSpacing<Real>(face.Stretch.LeastHeight).Value;
            Text clause = ReinforcementClauses.BarSpacing;
            Check check = Check.Of(DetailingIds.Spacing, spacing.Value, largest, Unit.Mm, clause);
            check = check with { Detail = Faces.Name(face.Sign) };
            rules.Add(nameof(Spacing), check, face.At, (worked, shown) => WriteSpacing(worked, shown, face));
        }
    }

    /// <summary>Where bottom bars stop short of a support, enough of them must go on to it.</summary>
    public void AddSupports()
    {
        foreach (Bay bay in scheme.RigidSpans.Where(bay => bay is { LeftSupported: true, RightSupported: true }))
        {
            double inSpan = scheme.StretchesIn(bay)
                .Where(stretch => beam.MomentOnBars(stretch, 1) is not null)
                .Select(stretch => Faces.BarsOf(stretch.Given, 1).Area)
                .DefaultIfEmpty()
                .Max();
            AddSupport(new Station(bay.Range.First, 0), inSpan);
            AddSupport(new Station(bay.Range.End - 1, 1), inSpan);
        }
    }

    /// <summary>Between the axes of the row at the face; null where the rule has nothing to measure.</summary>
    private static T? Spacing<T>(LaidFace face, Func<string, double, T> size)
        where T : struct, IQuantity<T>
    {
        LaidRow row = face.Layout.Rows[0];
        int count = row.Diameters.Count;
        T width = size("b", row.Width);
        if (BeamWeb.IsSlab(face.Stretch))
        {
            return width / count;
        }

        // Bars that overflow into a flange need not spread over all of it.
        bool isFree = row.InFlange && !face.Stretch.IsBox;
        if (count == 1 || isFree || !face.Layout.FitsWidth)
        {
            return null;
        }

        double cover = face.Layout.SideCover(Math.Max(face.CoverByOffset, face.Layout.LeastCover));
        return (width - (2 * size("c", cover)) - size("d", row.Thickest)) / (count - 1);
    }

    private static void WriteSpacing(WorkedBeam worked, Check check, LaidFace face)
    {
        Term formula = Spacing(face, (symbol, value) => Term.Of(symbol, value, Unit.Mm))!.Value;
        Text name = Text.Of($"{face.Name}: between the axes", $"{face.Name}: между осями");
        Term spacing = worked.Sheet.Step(name, Clauses.Geometry, "s", formula, Unit.Mm);
        Term limit = DetailingRules.LargestBarSpacing(Term.Of("h", face.Stretch.LeastHeight, Unit.Mm));
        Term largest = worked.Sheet.Step(new("The largest", "Наибольшее"), check.Clause, "s_max", limit, Unit.Mm);
        worked.Sheet.Condition(DetailingWords.Check, check, spacing, largest);
    }

    /// <summary>An axial tension puts the bars of both faces to work.</summary>
    private bool Works(LaidFace face) =>
        beam.MomentOnBars(face.Stretch, face.Sign) is not null
        || CompressedBars.IsUnderAxialForce(beam, face.Stretch, sign: -1);

    private void AddCount(LaidFace face, int fewest, int count)
    {
        Check check = Check.Of(DetailingIds.Spacing, fewest, count, Unit.None, ReinforcementClauses.BarCount);
        rules.Add(nameof(AddCount), check with { Detail = CheckDetails.Count }, face.At, (worked, shown) =>
        {
            Text name = Text.Of($"{face.Name}: the number of bars", $"{face.Name}: число стержней");
            worked.Sheet.Condition(name, shown, Term.Of("n_min", fewest), Term.Of("n", count));
        });
    }

    private void AddSupport(Station at, double inSpan)
    {
        Stretch stretch = scheme.StretchAt(at);
        double reaching = Faces.BarsOf(stretch.Given, 1).Area;
        if (reaching >= inSpan)
        {
            return;
        }

        if (reaching == 0)
        {
            Text x = Unit.M.Show(scheme.Mesh.X(at));
            rules.Fail(nameof(AddSupport), Text.Of(
                $"No bottom bars reach the support at x = {x}.", $"Нижняя арматура не доведена до опоры при x = {x}."));
            return;
        }

        bool isSlab = BeamWeb.IsSlab(stretch);
        double least = DetailingRules.AreaAtSupport<Real>(inSpan, isSlab).Value;
        Check check = Check.Of(DetailingIds.Spacing, least, reaching, Unit.Mm2, ReinforcementClauses.BarsAtSupport);
        rules.Add(nameof(AddSupport), check with { Detail = CheckDetails.AtSupport }, at, (worked, shown) =>
        {
            Term formula = DetailingRules.AreaAtSupport(Term.Of("A_s,span", inSpan, Unit.Mm2), isSlab);
            Text name = new("Bottom bars that must reach a support", "Нижняя арматура, доводимая до опоры");
            Term needed = worked.Sheet.Step(name, shown.Clause, "A_s,min", formula, Unit.Mm2);
            worked.Sheet.Condition(DetailingWords.Check, shown, needed, Term.Of("A_s", reaching, Unit.Mm2));
        });
    }
}
