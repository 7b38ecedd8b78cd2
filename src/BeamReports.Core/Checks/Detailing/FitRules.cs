using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>Whether the bars of a face can be laid with legal covers and gaps (10.3.5).</summary>
internal sealed class FitRules(LaidFace face)
{
    private static readonly Text Clause = ReinforcementClauses.ClearGap;

    private readonly BarLayout layout = face.Layout;

    /// <summary>The rows of two faces must leave a gap between them.</summary>
    public static void AddClash(HeldRules rules, LaidFace bottom, LaidFace top)
    {
        double thickest = Math.Max(bottom.Layout.Rows[^1].Thickest, top.Layout.Rows[^1].Thickest);
        double gap = DetailingRules.ClearGap(thickest, isTop: false, row: 2);
        double height = bottom.Stretch.LeastHeight;
        bool eachFits = bottom.Layout.FitsAt(bottom.Offset) && top.Layout.FitsAt(top.Offset);
        if (!eachFits || bottom.Reach + gap + top.Reach <= height + Beam.SamePoint)
        {
            return;
        }

        Check check = Check.Of(DetailingIds.Fit, bottom.Reach + gap + top.Reach, height, Unit.Mm, Clause);
        rules.Add(nameof(AddClash), check with { Detail = CheckDetails.Height }, bottom.At, (worked, shown) =>
        {
            Term sum = Term.Of("t_bot", bottom.Reach, Unit.Mm) + gap + Term.Of("t_top", top.Reach, Unit.Mm);
            Text name = new("The rows of both faces and a gap", "Ряды у обеих граней и зазор");
            Term least = worked.Sheet.Step(name, Clause, "h_min", sum, Unit.Mm);
            worked.Sheet.Condition(DetailingWords.Check, shown, least, Term.Of("h", height, Unit.Mm));
        });
    }

    public void AddTo(HeldRules rules)
    {
        if (!layout.FitsWidth)
        {
            int walls = face.Stretch.IsBox ? 2 : 1;
            double least = layout.Rows[^1].Thickest + (2 * layout.LeastCover);
            double width = face.Stretch.OutlineAt(face.Stretch.Start).Web / walls;
            Check narrow = Check.Of(DetailingIds.Fit, least, width, Unit.Mm, Clause);
            rules.Add(nameof(WriteWidth), narrow with { Detail = Faces.Name(face.Sign) }, face.At, WriteWidth);
            return;
        }

        double offset = layout.FitsAt(face.Offset) ? Math.Min(layout.LeastOffset, face.Offset) : layout.LeastOffset;
        Check check = Check.Of(DetailingIds.Fit, offset, face.Offset, Unit.Mm, Clause);

        // Bars in several rows are always shown, since the drawing must follow them.
        string rule = layout.Rows.Count > 1 ? nameof(WriteRows) + face.Sign : nameof(WriteRows);
        rules.Add(rule, check with { Detail = Faces.Name(face.Sign) }, face.At, WriteRows);
    }

    private void WriteWidth(WorkedBeam worked, Check check)
    {
        Term diameter = Term.Of("d", layout.Rows[^1].Thickest, Unit.Mm);
        Term formula = diameter + (2 * Term.Of("c_min", layout.LeastCover, Unit.Mm));
        Text name = Text.Of($"{face.Name}: one bar and its cover", $"{face.Name}: один стержень с защитным слоем");
        Term least = worked.Sheet.Step(name, Clause, "b_min", formula, Unit.Mm);
        worked.Sheet.Condition(DetailingWords.Check, check, least, Term.Of("b", check.Capacity, Unit.Mm));
    }

    private void WriteRows(WorkedBeam worked, Check check)
    {
        SheetWriter sheet = worked.Sheet;
        Text counts = Text.Same(string.Join(" + ", layout.Rows.Select(row => row.Diameters.Count)));
        Text rows = layout.Rows.Count == 1
            ? new("in one row", "в один ряд")
            : Text.Of($"in rows of {counts}", $"рядами {counts}");
        LaidRow first = layout.Rows[0];
        (Text gap, Text width) = (Unit.Mm.Show(first.Gap), Unit.Mm.Show(first.Width));
        Text cover = Unit.Mm.Show(layout.LeastCover);
        sheet.Paragraph(Text.Of(
            $"{face.Name} fit a width of {width} {rows}, with gaps of {gap} and a cover of {cover}.",
            $"{face.Name} размещается в ширине {width} {rows} при зазорах {gap} и защитном слое {cover}."));

        Term formula = Term.Of("c_min", layout.LeastCover, Unit.Mm)
            + (Term.Of("d", layout.Thickest, Unit.Mm) / 2)
            + WriteRise(sheet);
        Text name = new("The least $a$ that can be built", "Наименьшее выполнимое $a$");
        Term least = sheet.Step(name, Clause, "a_min", formula, Unit.Mm);
        sheet.Condition(DetailingWords.Check, check, least, Term.Of("a", face.Offset, Unit.Mm));
    }

    private Term WriteRise(SheetWriter sheet)
    {
        const int MostRowsWorked = 4;
        if (layout.Rows.Count == 1)
        {
            return 0;
        }

        Term moment = 0;
        foreach ((int index, LaidRow row) in layout.Rows.Index().Skip(1))
        {
            double area = row.Diameters.Sum(diameter => Math.PI * diameter * diameter / 4);
            moment += Term.Of($"A_s{index + 1}", area, Unit.Mm2) * Term.Of($"y_{index + 1}", row.Rise, Unit.Mm);
        }

        Term rise = layout.Rows.Count > MostRowsWorked
            ? layout.CentroidRise
            : moment / Term.Of("A_s", face.Bars.Area, Unit.Mm2);
        Text name = new("From the first row to the centroid", "От первого ряда до центра тяжести");
        return sheet.Step(name, Clause, "e", rise, Unit.Mm);
    }
}
