using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Prints the shear on one inclined section and what the section carries.</summary>
internal static class InclinedSteps
{
    // In mm. A shorter projection stands for a vanishing one.
    private const double ShortestPrinted = 0.1;

    private static Text Clause => Clauses.InclinedSection;

    public static (Term Shear, Term Capacity) Write(WorkedBeam beam, InclinedSection section)
    {
        SheetWriter sheet = beam.Sheet;
        MaterialTerms materials = beam.Sections().Materials;
        Text loads = ConcreteWork.DesignLoads(section.Duration);
        Text atStart = Text.Of($"Shear at its start: {loads}", $"Сила в начале: {loads}");
        Term largest = sheet.Step(atStart, Clauses.Mechanics, "Q_max", section.StartShear, Unit.KN);

        bool vanishes = section.Projection < ShortestPrinted;
        Text worst = vanishes
            ? new("Of all projections the shortest is the worst", "Из всех проекций невыгодна самая короткая")
            : new("Projection of the worst section", "Проекция самого опасного сечения");
        Term c = sheet.Step(worst, Clause, "C", section.Projection, Unit.Mm);
        Term shear = vanishes ? largest : WriteShear(beam, section);

        Term b = Term.Of("b", section.Web, Unit.Mm);
        Term h0 = Term.Of("h_0", section.EffectiveDepth, Unit.Mm);
        var strength = new ShearStrength<Term>(b, h0, 0, materials.Rbt(section.Duration));
        AxialEffect axial = BeamWeb.Of(beam.Analysed).AxialBetween(section.Start, section.End, section.Duration);
        Term factor = axial.Write(sheet, materials, section.Duration);
        Term intensity = WriteStirrups(beam, section, strength, largest);

        Term byConcrete = section.Role == StirrupRole.Weak
            ? strength.ConcreteBesideWeakStirrups(intensity, c)
            : strength.Concrete(c);
        Text ofConcrete = new("Carried by the concrete", "Сила, воспринимаемая бетоном");
        Term concrete = sheet.Step(ofConcrete, Clause, "Q_b", factor * byConcrete, Unit.KN);
        if (section.Role is not (StirrupRole.Weak or StirrupRole.Full))
        {
            return (shear, concrete);
        }

        Text ofStirrups = new("Carried by the stirrups", "Сила, воспринимаемая хомутами");
        Term stirrups = sheet.Step(ofStirrups, Clause, "Q_sw", strength.Stirrups(intensity, c), Unit.KN);
        Text ofSection = new("Strength of the section", "Прочность сечения");
        return (shear, sheet.Step(ofSection, Clause, "Q_ult", concrete + stirrups, Unit.KN));
    }

    private static Term WriteShear(WorkedBeam beam, InclinedSection section)
    {
        SheetWriter sheet = beam.Sheet;
        var demand = new ShearDemand(beam.Scheme, beam.Analysed.Design(section.Duration));
        (double atEnd, double along) = demand.Split(section.Sign, section.Start, section.ShearAt);
        Text meaning = section.ShearAt == section.End
            ? new("Shear at its end", "Сила в конце сечения")
            : new("Shear at its middle", "Сила в середине сечения");
        if (section.Shear == section.StartShear || along == 0)
        {
            return sheet.Step(meaning, Clauses.Mechanics, "Q_d", section.Shear, Unit.KN);
        }

        Term end = sheet.Step(meaning, Clauses.Mechanics, "Q_C", atEnd, Unit.KN);
        Text withHalf = new(
            "With half of the temporary distributed load $F_v$ along it",
            "С половиной временной распределённой нагрузки $F_v$ на его длине");
        Term formula = ShearStrength<Term>.Demand(end, Term.Of("F_v", along, Unit.KN));
        return sheet.Step(withHalf, ReinforcementClauses.Manual, "Q_d", formula, Unit.KN);
    }

    /// <returns>qsw, or an absent term where there are no stirrups.</returns>
    private static Term WriteStirrups(
        WorkedBeam beam, InclinedSection section, ShearStrength<Term> strength, Term largest)
    {
        SheetWriter sheet = beam.Sheet;
        if (section.Role == StirrupRole.Absent)
        {
            sheet.Paragraph(Explanation(section));
            return 0;
        }

        Term intensity = WriteIntensity(beam, section);
        Text least = new(
            "Least force of stirrups that counts in full",
            "Наименьшее усилие хомутов, учитываемое полностью");
        sheet.Step(least, Clause, "q_sw,min", strength.LeastIntensity, Unit.NPerMm);
        Text widest = new("The widest spacing that counts", "Наибольший учитываемый шаг");
        sheet.Step(widest, Clause, "s_w,max", strength.WidestSpacing(largest), Unit.Mm);
        sheet.Paragraph(Explanation(section));
        return intensity;
    }

    private static Term WriteIntensity(WorkedBeam beam, InclinedSection section)
    {
        Scheme scheme = beam.Scheme;
        BeamWeb web = BeamWeb.Of(beam.Analysed);
        double end = scheme.Mesh.X(section.End);
        double length = Math.Min(section.Projection, 2 * section.EffectiveDepth);
        double from = end > scheme.Mesh.X(section.Start) ? end - length : end;
        double Crossed(Stretch stretch) => Math.Min(stretch.End, from + length) - Math.Max(stretch.Start, from);

        Stretch[] crossed = [.. scheme.Stretches.Where(stretch => Crossed(stretch) > Beam.SamePoint)];
        if (crossed.Select(stretch => stretch.Given.Stirrups).Distinct().ToList() is [{ Legs: > 0 } only])
        {
            return only.WriteIntensity(beam.Sheet, beam.Sections().Materials);
        }

        Term force = 0;
        foreach ((int i, Stretch stretch) in crossed.Index())
        {
            Term own = Term.Of($"q_sw,{i + 1}", web.Intensity(stretch.Given.Stirrups), Unit.NPerMm);
            force += own * Term.Of($"l_{i + 1}", Crossed(stretch), Unit.Mm);
        }

        bool areKnown = crossed.Length > 0 && crossed.All(stretch => stretch.Given.Stirrups is not null);
        Term mean = areKnown ? force / Term.Of("l", length, Unit.Mm) : section.Intensity;
        Text meaning = new(
            "Mean of $R_sw$·$A_sw$/$s_w$ over its last 2·$h_0$ at most",
            "Среднее $R_sw$·$A_sw$/$s_w$ на длине до 2·$h_0$ от конца");
        return beam.Sheet.Step(meaning, Clause, "q_sw", mean, Unit.NPerMm);
    }

    private static Text Explanation(InclinedSection section) => section.Role switch
    {
        StirrupRole.Absent => new(
            "The section crosses a length with no stirrups given, so none count.",
            "Сечение пересекает участок без заданных хомутов, поэтому хомуты не учитываются."),
        StirrupRole.TooFarApart => Text.Of(
            $"$s_w$ = {Unit.Mm.Show(section.Spacing)} > $s_w,max$: the stirrups do not count.",
            $"$s_w$ = {Unit.Mm.Show(section.Spacing)} > $s_w,max$: хомуты не учитываются."),
        StirrupRole.TooWeak => new(
            "$q_sw$ < $q_sw,min$, and the section is stronger without the stirrups than with 4·$q_sw$ for $R_bt$·$b$.",
            "$q_sw$ < $q_sw,min$; без хомутов сечение прочнее, чем с заменой $R_bt$·$b$ на 4·$q_sw$."),
        StirrupRole.Weak => new(
            "$q_sw$ < $q_sw,min$: the stirrups count with 4·$q_sw$ in place of $R_bt$·$b$.",
            "$q_sw$ < $q_sw,min$: хомуты учтены с заменой $R_bt$·$b$ на 4·$q_sw$."),
        _ => new(
            "$q_sw$ ≥ $q_sw,min$ and $s_w$ ≤ $s_w,max$: the stirrups count.",
            "$q_sw$ ≥ $q_sw,min$ и $s_w$ ≤ $s_w,max$: хомуты учитываются."),
    };
}
