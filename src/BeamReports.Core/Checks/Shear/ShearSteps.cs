using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Shear strength: the strut between inclined cracks, and the weakest inclined section.</summary>
internal static class ShearSteps
{
    public static void Write(WorkedBeam beam, ShearFindings found)
    {
        (SheetWriter sheet, Scheme scheme) = (beam.Sheet, beam.Scheme);
        MaterialTerms materials = beam.Sections().Materials;
        sheet.Section("Shear strength", "Прочность по поперечной силе");
        StrutFinding strut = found.Strut;
        sheet.Subsection(Text.Of($"Strut between inclined cracks, {scheme.Place(strut.At)}", $"Полоса между наклонными трещинами, {scheme.Place(strut.At)}"));
        Term acting = sheet.Step(
            Text.Of($"Shear: {ConcreteWork.DesignLoads(strut.Duration)}", $"Поперечная сила: {ConcreteWork.DesignLoads(strut.Duration)}"), Clauses.Mechanics, "Q_d", Unit.KN.ToModel(strut.Check.Demand), Unit.KN);
        var web = new ShearStrength<Term>(Term.Of("b", strut.Web, Unit.Mm), Term.Of("h_0", strut.EffectiveDepth, Unit.Mm), materials.Rb(strut.Duration), 0);
        sheet.Condition(new("Check", "Проверка"), strut.Check, acting, sheet.Step(new("Strength of the strut", "Прочность полосы"), Clauses.Strut, "Q_ult", web.Strut, Unit.KN));

        if (found.Inclined is var (check, weakest))
        {
            (Term shear, Term capacity) = Inclined(sheet, scheme, materials, weakest);
            sheet.Condition(new("Check", "Проверка"), check, shear, capacity);
        }

        if (found.NeedsStirrups is { } unknown)
        {
            Inclined(sheet, scheme, materials, unknown);
            sheet.Paragraph(
                "The concrete alone does not carry this shear, and no stirrups are given. The strength of this section is NOT checked.",
                "Бетон без хомутов эту силу не воспринимает, а хомуты не заданы. Прочность этого сечения НЕ проверена.", Emphasis.Warning);
        }
    }

    private static (Term Shear, Term Capacity) Inclined(SheetWriter sheet, Scheme scheme, MaterialTerms materials, InclinedSection section)
    {
        Text clause = Clauses.InclinedSection;
        sheet.Subsection(Text.Of($"Inclined section from {scheme.Place(section.Start)}", $"Наклонное сечение от {scheme.Place(section.Start)}"));
        Term largest = sheet.Step(
            Text.Of($"Shear at its start: {ConcreteWork.DesignLoads(section.Duration)}", $"Сила в начале: {ConcreteWork.DesignLoads(section.Duration)}"), Clauses.Mechanics, "Q_max", section.StartShear, Unit.KN);
        var strength = new ShearStrength<Term>(Term.Of("b", section.Web, Unit.Mm), Term.Of("h_0", section.EffectiveDepth, Unit.Mm), 0, materials.Rbt(section.Duration));
        if (section.Projection < 1e-5 * section.EffectiveDepth)
        {
            sheet.Paragraph(
                "Of all projections up to 3·$h_0$ the shortest is the worst: it crosses no stirrups, and $Q_b$ is at its upper bound.",
                "Из всех проекций в пределах 3·$h_0$ невыгодна самая короткая: она не пересекает хомутов, а $Q_b$ равна верхнему пределу.");
            return (largest, sheet.Step(new("Carried by the concrete", "Воспринимается бетоном"), clause, "Q_b", strength.MostConcrete, Unit.KN));
        }

        Term projection = sheet.Step(new("The worst projection up to 3·$h_0$", "Невыгодная проекция в пределах 3·$h_0$"), clause, "C", section.Projection, Unit.Mm);
        Term shear = sheet.Step(new("Shear at its end", "Сила в конце сечения"), Clauses.Mechanics, "Q_d", section.Shear, Unit.KN);
        Term concrete = sheet.Step(new("Carried by the concrete", "Воспринимается бетоном"), clause, "Q_b", strength.Concrete(projection), Unit.KN);
        Term intensity = Intensity(sheet, scheme, materials, section, strength, largest);
        if (intensity.IsAbsent)
        {
            return (shear, concrete);
        }

        Term stirrups = sheet.Step(new("Carried by the stirrups", "Воспринимается хомутами"), clause, "Q_sw", strength.Stirrups(intensity, projection), Unit.KN);
        return (shear, sheet.Step(new("Strength of the section", "Прочность сечения"), clause, "Q_ult", concrete + stirrups, Unit.KN));
    }

    /// <summary>qsw, or an absent term where no stirrups count.</summary>
    private static Term Intensity(SheetWriter sheet, Scheme scheme, MaterialTerms materials, InclinedSection section, ShearStrength<Term> strength, Term largestShear)
    {
        Text clause = Clauses.InclinedSection;
        if (scheme.StretchIndex(section.Start.Element) != scheme.StretchIndex(section.End.Element))
        {
            return section.Intensity == 0 ? 0 : sheet.Step(
                new("Mean of $R_sw$·$A_sw$/$s_w$ over the stretches crossed", "Среднее $R_sw$·$A_sw$/$s_w$ по пересекаемым участкам"), clause, "q_sw", section.Intensity, Unit.NPerMm);
        }

        if (scheme.StretchAt(section.Start).Given.Stirrups is not Stirrups { Legs: > 0 } stirrups)
        {
            return 0;
        }

        Term area = sheet.Step(Text.Of($"Stirrups {stirrups}", $"Хомуты {stirrups}"), Clauses.Geometry, "A_sw", Term.Pi * (stirrups.Legs * ((Term)stirrups.Diameter).Pow(2)) / 4, Unit.Mm2);
        Term intensity = sheet.Step(
            new("Their force for unit length", "Их усилие на единицу длины"), clause, "q_sw", ShearStrength<Term>.Intensity(materials.Rsw, area, Term.Of("s_w", stirrups.Spacing, Unit.Mm)), Unit.NPerMm);
        sheet.Step(new("The least that counts", "Наименьшее учитываемое"), clause, "q_sw,min", strength.LeastIntensity, Unit.NPerMm);
        sheet.Step(new("The widest spacing that counts", "Наибольший учитываемый шаг"), clause, "s_w,max", strength.WidestSpacing(largestShear), Unit.Mm);
        sheet.Paragraph(section.Intensity == 0
            ? new("The stirrups are too weak or too far apart, and do not count.", "Хомуты слишком слабы или редки и не учитываются.")
            : new Text("$q_sw$ ≥ $q_sw,min$ and $s_w$ ≤ $s_w,max$: the stirrups count.", "$q_sw$ ≥ $q_sw,min$ и $s_w$ ≤ $s_w,max$: хомуты учитываются."));
        return section.Intensity == 0 ? 0 : intensity;
    }
}
