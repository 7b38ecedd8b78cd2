using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Stress;

/// <summary>Normal and shear stress under design loads.</summary>
internal static class StressSection
{
    public static void Write(WorkedBeam calculation, StressFindings found)
    {
        (SheetWriter sheet, Scheme scheme) = (calculation.Sheet, calculation.Scheme);
        ElasticSections sections = calculation.Material().Sections;
        sheet.Section("Strength", "Прочность");
        if ((found.Normal?.Strength ?? found.Staged?.Strength) is not { } governing)
        {
            sheet.Paragraph("Strength is NOT checked: it needs both $W$ (or the sizes) and $R$.", "Прочность НЕ проверена: для неё нужны $W$ (или размеры) и $R$.", Emphasis.Warning);
            return;
        }

        Term strength = Strength(sheet, governing);
        if (found.Normal is { } normal)
        {
            sheet.Subsection(Text.Of($"Normal stress at {scheme.Place(normal.At)}", $"Нормальные напряжения при {scheme.Place(normal.At)}"));
            Term stress = sheet.Step(
                new("Under the design moment", "От расчётного момента"), normal.Check.Clause, "σ",
                SteelStrength.NormalStress(Term.Of("M_d", normal.Force, Unit.KNm), sections.At(normal.At).Modulus), Unit.MPa);
            sheet.Condition(new("Check", "Проверка"), normal.Check, stress, strength);
            if (!scheme.IsPrismatic)
            {
                AlongTheBeam(sheet, calculation, normal);
            }
        }

        if (found.Staged is { } staged)
        {
            new PrestressSection(calculation).WriteStresses(staged, strength);
        }

        if (found.Shear is { } shear)
        {
            sheet.Subsection(Text.Of($"Shear stress at {scheme.Place(shear.At)}", $"Касательные напряжения при {scheme.Place(shear.At)}"));
            ElasticTerms section = sections.At(shear.At);
            Term yield = shear.Strength == governing ? strength : Strength(sheet, shear.Strength);
            Term limit = sheet.Step(new("Shear strength", "Сопротивление сдвигу"), Clauses.SteelShearStrength, "R_s", SteelStrength.ShearStrength(yield), Unit.MPa);
            Term stress = sheet.Step(
                new("Under the design shear", "От расчётной поперечной силы"), shear.Check.Clause, "τ",
                SteelStrength.ShearStress(Term.Of("Q_d", shear.Force, Unit.KN), section.FirstMoment, section.OwnInertia, section.Web), Unit.MPa);
            sheet.Condition(new("Check", "Проверка"), shear.Check, stress, limit);
        }
    }

    private static Term Strength(SheetWriter sheet, MaterialStrength strength) => strength.Band is { } band
        ? sheet.Step(
            Text.Of($"Design strength of {band.Grade}, {Unit.Mm.Show(strength.Thickness)} thick", $"Расчётное сопротивление стали {band.Grade} толщиной {Unit.Mm.Show(strength.Thickness)}"),
            SteelStrength.Table(band.Product), "R_y", strength.Value, Unit.MPa)
        : sheet.Step(new("Design strength", "Расчётное сопротивление"), Clauses.Given, "R", strength.Value, Unit.MPa);

    private static void AlongTheBeam(SheetWriter sheet, WorkedBeam calculation, StressFinding normal)
    {
        Scheme scheme = calculation.Scheme;
        var plots = new BeamPlots(sheet, scheme);
        List<Point> stresses = plots.Points(at => calculation.Elastic[Combination.DesignTotal].Moment.MagnitudeAt(at) / SectionGeometry.Elastic(scheme.SectionAt(at)).Modulus, Unit.MPa);
        plots.Figure(
            new("Normal stress along the beam under design loads", "Нормальные напряжения по длине балки от расчётных нагрузок"),
            new Panel(sheet.Header("σ", Unit.MPa), [new Curve(stresses, CurveStyle.Filled)], Height: 26) { Callouts = [plots.Callout(normal.At, normal.Check.Demand, Unit.MPa)] });
    }
}
