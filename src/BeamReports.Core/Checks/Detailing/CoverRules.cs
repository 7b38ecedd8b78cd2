using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>The cover of the bars of a face, and of the stirrups around them (10.3.2).</summary>
internal sealed class CoverRules(Beam beam, LaidFace face)
{
    private static readonly Text Clause = ReinforcementClauses.Cover;

    /// <summary>Where both a and the cover are typed, the thinner cover is checked.</summary>
    private double Cover => Math.Min(face.CoverByOffset, beam.Cover ?? double.PositiveInfinity);

    public void AddTo(HeldRules rules)
    {
        if (Cover <= 0)
        {
            rules.Fail(nameof(Cover), Text.Of($"{face.Name} have no cover.", $"{face.Name} не имеет защитного слоя."));
            return;
        }

        double ofTable = DetailingRules.CoverFor(beam.Exposure);
        double least = DetailingRules.LeastCover<Real>(ofTable, face.Layout.Thickest).Value;
        Check ofBars = Check.Of(DetailingIds.Cover, least, Cover, Unit.Mm, Clause);
        rules.Add(nameof(WriteBars), ofBars with { Detail = Faces.Name(face.Sign) }, face.At, WriteBars);
        if (face.Stretch.Given.Stirrups is { Legs: > 0 } stirrups)
        {
            AddStirrups(rules, stirrups.Diameter);
        }
    }

    private void AddStirrups(HeldRules rules, double diameter)
    {
        if (Cover <= diameter)
        {
            Text cover = Unit.Mm.Show(Cover);
            rules.Fail(nameof(AddStirrups), Text.Of(
                $"Stirrups Ø{diameter} have no cover: that of the bars inside them is {cover}.",
                $"Хомуты Ø{diameter} не имеют защитного слоя: у стержней внутри них он равен {cover}."));
            return;
        }

        double least = BarLayout.LeastStirrupCover(diameter, beam.Exposure, face.StirrupsWork);
        Check check = Check.Of(DetailingIds.Cover, least, Cover - diameter, Unit.Mm, Clause);
        rules.Add(nameof(WriteStirrups), check with { Detail = CheckDetails.Stirrups }, face.At, WriteStirrups);
    }

    private Term CoverFormula() => Cover < face.CoverByOffset
        ? Term.Of("c", Cover, Unit.Mm)
        : Term.Of("a", face.Offset, Unit.Mm)
            - Term.IfAny("e", face.Rise, Unit.Mm)
            - (Term.Of("d", face.Layout.Thickest, Unit.Mm) / 2);

    private void WriteBars(WorkedBeam worked, Check check)
    {
        SheetWriter sheet = worked.Sheet;
        Text name = Text.Of($"{face.Name}: cover", $"{face.Name}: защитный слой");
        Term cover = sheet.Step(name, Clauses.Geometry, "c", CoverFormula(), Unit.Mm);
        Term diameter = Term.Of("d", face.Layout.Thickest, Unit.Mm);
        Term formula = DetailingRules.LeastCover(DetailingRules.CoverFor(beam.Exposure), diameter);
        Text exposure = beam.Exposure.Keyword();
        Text meaning = Text.Of($"The least, for “{exposure}”", $"Наименьший для условий «{exposure}»");
        sheet.Condition(DetailingWords.Check, check, sheet.Step(meaning, Clause, "c_min", formula, Unit.Mm), cover);
    }

    private void WriteStirrups(WorkedBeam worked, Check check)
    {
        Term diameter = Term.Of("d_sw", face.Stretch.Given.Stirrups!.Diameter, Unit.Mm);
        Text name = new("Cover of the stirrups", "Защитный слой хомутов");
        Term cover = worked.Sheet.Step(name, Clauses.Geometry, "c_sw", CoverFormula() - diameter, Unit.Mm);
        Text meaning = face.StirrupsWork
            ? new("As for working bars", "Как для рабочей арматуры")
            : new("As for nominal bars, 5 mm less", "Как для конструктивной, на 5 мм меньше");
        worked.Sheet.Condition(meaning, check, Term.Of("c_min", check.Demand, Unit.Mm), cover);
    }
}
