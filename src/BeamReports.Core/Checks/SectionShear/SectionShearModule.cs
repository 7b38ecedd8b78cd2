using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.SectionShear;

/// <summary>Shear strength of one concrete section under design forces.</summary>
internal sealed class SectionShearModule : CheckModule
{
    private static readonly Text NormalSection = new("normal section", "нормальное сечение");

    public override IReadOnlyList<CheckKind> Kinds { get; } = [CheckKind.Released(CheckIds.StrengthShear)];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "The shear of one section is checked by the rule for a normal section, with no increase near a support.",
            "Поперечная сила в одном сечении проверена по правилу для нормального сечения, без повышения у опоры.")),
    ];

    public override bool AppliesTo(AnalysedBeam beam) =>
        beam.IsConcrete && beam.Beam.Trial?.Row?.Shear is not (null or 0);

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        var web = new ShearedWeb(beam, beam.Scheme.Stretches[0].Given.Stirrups);
        if (web.Strut == 0)
        {
            findings.Fail(AxialEffect.LeavesNoStrength(web.Shear));
            return Working.Nothing with { Remedies = () => [ShapeRemedies.GreaterHeight(beam.Beam)] };
        }

        Check strut = Check.Of(CheckIds.StrengthShear, web.Shear, web.Strut, Unit.KN, Clauses.Strut);
        strut = findings.Add(strut with { Detail = CheckDetails.Strut }, default);

        Check? section = Check.Of(CheckIds.StrengthShear, web.Shear, web.Capacity, Unit.KN, Clauses.InclinedSection);
        if (section.Passes || web.Stirrups is not null)
        {
            section = findings.Add(section with { Detail = NormalSection }, default);
        }
        else
        {
            section = null;
            if (strut.Passes)
            {
                OpenForStirrups(beam, web.Shear, findings);
            }
        }

        return new Working(worked => Write(worked, web, strut, section)) { Remedies = () => Remedies(beam) };
    }

    private static void OpenForStirrups(AnalysedBeam beam, double shear, Findings findings)
    {
        Text fact = new(
            "The concrete alone does not carry Q, and no stirrups are given.",
            "Бетон без хомутов силу Q не воспринимает, а хомуты не заданы.");
        bool Pass(Stirrups stirrups) => shear <= new ShearedWeb(beam, stirrups).Capacity;
        findings.Open(CheckIds.StrengthShear, StirrupChoices.Ask(beam, fact, Pass), Field.Stirrups);
    }

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam) =>
        [BarRemedies.CloserStirrups(beam.Beam, beam.Scheme.Stretches[0]), ShapeRemedies.GreaterHeight(beam.Beam)];

    private static void Write(WorkedBeam beam, ShearedWeb web, Check strut, Check? section)
    {
        SheetWriter sheet = beam.Sheet;
        MaterialTerms materials = beam.Sections().Materials;
        sheet.Section("Shear strength", "Прочность по поперечной силе");
        Text clause = Clauses.InclinedSection;
        Term b = Term.Of("b", web.Width, Unit.Mm);
        Term h0 = Term.Of("h_0", web.EffectiveDepth, Unit.Mm);
        Term rbt = materials.Rbt(Duration.Long);
        var strength = new ShearStrength<Term>(b, h0, materials.Rb(Duration.Long), rbt);

        Term shear = sheet.Step(new("Design shear", "Расчётная сила"), Clauses.Mechanics, "Q_d", web.Shear, Unit.KN);
        Term factor = web.Axial.Write(sheet, materials, Duration.Long);
        Text ofStrut = new("Strength of the strut", "Прочность полосы между трещинами");
        Term crushing = sheet.Step(ofStrut, Clauses.Strut, "Q_ult", factor * strength.Strut, Unit.KN);
        sheet.Condition(new("Check", "Проверка"), strut, shear, crushing);

        Term intensity = WriteStirrups(sheet, web, materials, strength, shear);
        Term byConcrete = web.HasWeakStirrups
            ? NormalSectionShear.ConcreteBesideWeakStirrups(intensity, h0)
            : NormalSectionShear.Concrete(rbt, b, h0);
        Term capacity = sheet.Step(
            new(
                "Carried by the concrete",
                "Сила, воспринимаемая бетоном"), clause, "Q_b1", factor * byConcrete, Unit.KN);
        if (!intensity.IsAbsent)
        {
            Term sum = capacity + NormalSectionShear.Stirrups(intensity, h0);
            capacity = sheet.Step(new("With the stirrups", "Вместе с хомутами"), clause, "Q_ult", sum, Unit.KN);
        }

        if (section is not null)
        {
            sheet.Condition(new("Check", "Проверка"), section, shear, capacity);
        }
    }

    /// <returns>qsw, or an absent term where no stirrups count.</returns>
    private static Term WriteStirrups(
        SheetWriter sheet, ShearedWeb web, MaterialTerms materials, ShearStrength<Term> strength, Term shear)
    {
        if (web.Stirrups is not { Legs: > 0 } stirrups)
        {
            return 0;
        }

        Text clause = Clauses.InclinedSection;
        Term intensity = stirrups.WriteIntensity(sheet, materials);
        Text least = new(
            "Least force of stirrups that counts in full",
            "Наименьшее усилие хомутов, учитываемое полностью");
        sheet.Step(least, clause, "q_sw,min", strength.LeastIntensity, Unit.NPerMm);
        Text widest = new("The widest spacing that counts", "Наибольший учитываемый шаг");
        sheet.Step(widest, clause, "s_w,max", strength.WidestSpacing(shear), Unit.Mm);
        sheet.Paragraph(web switch
        {
            { Intensity: 0 } => new Text(
                "The stirrups are too weak or too far apart, and do not count.",
                "Хомуты слишком слабы или редки и не учитываются."),
            { HasWeakStirrups: true } => new Text(
                "$q_sw$ < $q_sw,min$: the stirrups count with 4·$q_sw$ in place of $R_bt$·$b$.",
                "$q_sw$ < $q_sw,min$: хомуты учтены с заменой $R_bt$·$b$ на 4·$q_sw$."),
            _ => new Text(
                "$q_sw$ ≥ $q_sw,min$ and $s_w$ ≤ $s_w,max$: the stirrups count.",
                "$q_sw$ ≥ $q_sw,min$ и $s_w$ ≤ $s_w,max$: хомуты учитываются."),
        });
        return web.Intensity == 0 ? 0 : intensity;
    }
}
