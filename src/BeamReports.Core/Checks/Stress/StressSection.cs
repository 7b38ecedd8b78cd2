using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Stress;

/// <summary>Prints the normal and the shear stress under design loads.</summary>
internal sealed class StressSection(WorkedBeam beam, StressChecks found)
{
    private readonly SheetWriter sheet = beam.Sheet;
    private readonly WorkedMaterial material = beam.Material();

    public void Write()
    {
        sheet.Section("Strength", "Прочность");
        if (found.Normal is { } normal)
        {
            Station at = found.Staged?.At ?? found.Plastic?.At ?? found.Elastic!.At;
            Term resistance = material.Resistance(beam.Analysed.Steel().Strength(at));
            Term stress = found.Staged is { } staged ? new StagesSection(beam, staged).Write() : WriteNormal(at);
            if (!found.IsNormalOpen)
            {
                sheet.Condition(new("Check", "Проверка"), normal, stress, resistance);
            }

            WriteRemarks();
        }

        if (found.Shear is { } shear)
        {
            WriteShear(shear);
        }

        found.OpenItems.ForEach(reason => sheet.Paragraph(reason, Emphasis.Warning));
    }

    private Term WriteNormal(Station at)
    {
        Text place = beam.Scheme.Place(at);
        sheet.Subsection(Text.Of($"Normal stress at {place}", $"Нормальные напряжения при {place}"));
        if (found.Plastic is { } plastic)
        {
            plastic.Steps.Print(sheet);
            return plastic.Stress;
        }

        NormalStress elastic = found.Elastic!;
        Term modulus = material.Sections.At(at).Modulus;
        Term moment = Term.Of("M_d", elastic.Moment, Unit.KNm);
        if (elastic.Axial == 0)
        {
            return sheet.Step(
                new("Under the design moment", "От расчётного момента"), found.Normal!.Clause,
                "σ", SteelStrength.NormalStress(moment, modulus), Unit.MPa);
        }

        Term axial = Term.Of("N_d", elastic.Axial, Unit.KN);
        Term area = Term.Of("A", beam.Analysed.Steel().Shape(at).Area, Unit.Mm2);
        return sheet.Step(
            new("Under the design axial force and moment", "От расчётных продольной силы и момента"),
            found.Normal!.Clause, "σ", SteelStrength.NormalStress(moment, modulus, axial, area), Unit.MPa);
    }

    private void WriteRemarks()
    {
        if (found.NoReserve is { } why)
        {
            sheet.Paragraph(Text.Of(
                $"The plastic reserve is not used: {why}.", $"Пластический резерв не учтён: {why}."));
        }

        if (found.Elastic is { } elastic && !beam.Scheme.IsPrismatic)
        {
            var plots = new BeamPlots(sheet, beam.Scheme);
            List<Point> stresses = plots.Points(at => NormalStress.Of(beam.Analysed, at).Value, Unit.MPa);
            var panel = new Panel(sheet.Header("σ", Unit.MPa), [new Curve(stresses, CurveStyle.Filled)], Height: 26)
            {
                Callouts = [plots.Callout(elastic.At, elastic.Value, Unit.MPa)],
            };
            Text caption = new(
                "Normal stress along the beam under design loads",
                "Нормальные напряжения по длине балки от расчётных нагрузок");
            plots.Figure(caption, panel);
        }
    }

    private void WriteShear(ShearFinding shear)
    {
        Text place = beam.Scheme.Place(shear.At);
        sheet.Subsection(Text.Of($"Shear stress at {place}", $"Касательные напряжения при {place}"));
        ElasticTerms section = material.Sections.At(shear.At);
        Term resistance = material.Resistance(beam.Analysed.Steel().Strength(shear.At));
        Term limit = sheet.Step(
            new("Shear strength", "Сопротивление сдвигу"), Clauses.SteelShearStrength,
            "R_s", SteelStrength.ShearStrength(resistance), Unit.MPa);
        Term force = Term.Of("Q_d", shear.Force, Unit.KN);
        Term stress = sheet.Step(
            new("Under the design shear", "От расчётной поперечной силы"), shear.Check.Clause,
            "τ", SteelStrength.ShearStress(force, section.FirstMoment, section.OwnInertia, section.Web), Unit.MPa);
        sheet.Condition(new("Check", "Проверка"), shear.Check, stress, limit);
    }
}
