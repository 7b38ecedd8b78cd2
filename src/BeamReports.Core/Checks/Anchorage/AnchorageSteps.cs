using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>Prints the steps of anchorage and of the moment on inclined sections.</summary>
internal sealed class AnchorageSteps(WorkedBeam beam)
{
    private static readonly Text Verdict = new("Check", "Проверка");

    private readonly SheetWriter sheet = beam.Sheet;
    private readonly MaterialTerms materials = beam.Sections().Materials;
    private (BarBond Bond, BondTerms Terms)? lastBond;

    private static Text Clause => ReinforcementClauses.InclinedMoment;

    public void Write(MomentAtSupport found, Check check)
    {
        EndZone zone = found.Zone;
        Subsection(new("Moment on an inclined section", "Момент в наклонном сечении"), zone);
        (Term moment, Term ofStirrups) = WriteSection(zone, found.Section);
        Term area = Term.Of("A_s", zone.Bars.Area, Unit.Mm2);
        Term formula = found.Embedded is { } embedded
            ? Bond.Force(materials.Rs, area, Term.Of("l_s", embedded, Unit.Mm), WriteBond(zone.Bond).FullLength)
            : materials.Rs * area;
        Text meaning = found.Embedded is null
            ? new("Force of fully anchored bars", "Усилие полностью заанкеренных стержней")
            : new("Force of bars that pass the face by $l_s$", "Усилие стержней, заведённых за грань на $l_s$");
        Term force = sheet.Step(meaning, ReinforcementClauses.AnchoredForce, "N_s", formula, Unit.KN);
        Term sum = InclinedMomentStrength.OfBars(force, Depth(zone)) + ofStirrups;
        Term capacity = sheet.Step(new("Strength of the section", "Прочность сечения"), Clause, "M_ult", sum, Unit.KNm);
        sheet.Condition(Verdict, check, Term.Of("M_d", Math.Max(0, moment.Value), Unit.KNm), capacity);
    }

    public void Write(LengthAtSupport found, Check check)
    {
        Subsection(new("Anchorage", "Анкеровка"), found.Zone);
        BondTerms? bond = found.Shear.Holds ? null : WriteBond(found.Zone.Bond);
        Term needed = WriteRule(found, bond, bond is null ? 0 : WriteShare(found));
        Term half = 0.5 * Term.Of("l_sup", beam.Scheme.Beam.Bearing!.Value, Unit.Mm);
        BeamEnd end = found.Zone.End;
        Term beyond = end.IsOnSupport ? half : Term.Max(half, Term.Of("l_c", end.Overhang, Unit.Mm));
        Text meaning = new("Length of bar beyond the face", "Длина стержней за гранью");
        Term given = sheet.Step(meaning, Clauses.Geometry, "l_s", half + beyond - BeamEnd.EndCover, Unit.Mm);
        sheet.Condition(Verdict, check, needed, given);
    }

    public void WriteNeeded(LengthAtSupport found)
    {
        Subsection(new("Length needed", "Требуемая длина"), found.Zone);
        BondTerms bond = WriteBond(found.Zone.Bond);
        Term share = WriteShare(found);
        Term byRule = WriteRule(found, bond, share);
        Text meaning = new("Length that the drawing must provide", "Длина, которую нужно обеспечить в чертежах");
        Term longer = Term.Max(byRule, share * bond.FullLength);
        sheet.Step(meaning, ReinforcementClauses.AnchoredForce, "l_s", longer, Unit.Mm);
    }

    public void Write(AnchoredTip tip)
    {
        Text place = beam.Scheme.Place(tip.Zone.Start);
        sheet.Subsection(Text.Of($"Free end: section from {place}", $"Свободный конец: сечение от {place}"));
        (Term moment, Term ofStirrups) = WriteSection(tip.Zone, tip.Section);
        Term force = InclinedMomentStrength.NeededForce(moment, ofStirrups, Depth(tip.Zone));
        sheet.Step(new("Force to anchor; a condition", "Анкеруемое усилие; условие расчёта"), Clause, "N_s", force, Unit.KN);
    }

    public void Write(BarStop stop)
    {
        Text bars = Faces.BarsName(stop.Sign);
        Text x = Unit.M.Show(stop.X);
        sheet.Subsection(Text.Of($"{bars} that stop at x = {x}", $"{bars}, обрываемые при x = {x}"));
        BondTerms bond = WriteBond(stop.Bond);
        Term shift = Bond.Extension(
            Term.Of("Q_d", stop.Shear, Unit.KN),
            Term.Of("q_sw", stop.Intensity, Unit.NPerMm),
            Term.Of("h_0", stop.EffectiveDepth, Unit.Mm),
            bond.Diameter);
        Text past = new("Run past the section where the others suffice", "Заведение за точку теоретического обрыва");
        Term w = sheet.Step(past, ReinforcementClauses.Manual, "w", shift, Unit.Mm);
        Term cutOff = Term.IfAny("l_1", stop.ToCutOff, Unit.Mm);
        Term longest = Term.Max(w - cutOff, bond.FullLength - Term.IfAny("l_2", stop.ToPeak, Unit.Mm));
        longest = stop.Lap > 0 ? Term.Max(longest, Term.Of("l_l", stop.Lap, Unit.Mm)) : longest;
        Text meaning = new(
            "Run past the segment, whose end is $l_1$ from that section and $l_2$ from their fullest use; a condition",
            "Заведение за границу участка; от неё $l_1$ до этой точки и $l_2$ до наибольшего усилия; условие расчёта");
        sheet.Step(meaning, ReinforcementClauses.Anchorage, "l_w", longest, Unit.Mm);
    }

    private static Term Depth(EndZone zone) => Term.Of("h_0", zone.EffectiveDepth, Unit.Mm);

    private void Subsection(Text subject, EndZone zone)
    {
        Text face = Text.Of($"x = {Unit.M.Show(zone.X)}");
        Text side = Faces.Name(zone.Sign);
        sheet.Subsection(Text.Of(
            $"{subject} at the face of the {zone.End.Name} support, {face}, {side}",
            $"{subject} у грани {zone.End.Name} опоры, {face}, {side}"));
    }

    private BondTerms WriteBond(BarBond bond)
    {
        if (lastBond?.Bond != bond)
        {
            lastBond = (bond, bond.Write(sheet, materials));
        }

        return lastBond.Value.Terms;
    }

    private (Term Moment, Term OfStirrups) WriteSection(EndZone zone, SectionMoment section)
    {
        Text loads = ConcreteWork.DesignLoads(zone.Duration);
        Text projection = Unit.Mm.Show(section.Projection);
        Text meaning = Text.Of(
            $"Moment at the end of the worst projection, $C$ = {projection}: {loads}",
            $"Момент в конце невыгодной проекции $C$ = {projection}: {loads}");
        Term demand = section.Pull == 0 ? section.Moment : InclinedMomentStrength.Demand(
            Term.Of("M", section.Bending, Unit.KNm),
            Term.Of("N", section.Pull, Unit.KN),
            Term.Of("e", zone.PullArm, Unit.Mm));
        Term moment = sheet.Step(meaning, Clause, "M_d", demand, Unit.KNm);
        return (moment, WriteStirrups(zone.StirrupsOf(section), section.Projection));
    }

    /// <returns>Msw, or an absent term where there are no stirrups.</returns>
    private Term WriteStirrups(StirrupLength[] crossed, double projection)
    {
        Term c = Term.Of("C", projection, Unit.Mm);
        Term sum = 0;
        foreach (StirrupLength length in crossed)
        {
            Term longestArm = c - Term.IfAny("l_a", length.From, Unit.Mm);
            Term shortestArm = length.To < projection ? c - Term.Of("l_b", length.To, Unit.Mm) : 0;
            Term intensity = Term.Of("q_sw", length.Intensity, Unit.NPerMm);
            sum += InclinedMomentStrength.OfStirrups(intensity, longestArm, shortestArm);
        }

        Text names = Text.Join(", ", crossed.Select(length => length.Stirrups.Name()));
        Text meaning = crossed is [{ From: 0 } only] && only.To >= projection
            ? Text.Of($"Carried by {names}", $"Воспринимается хомутами {names}")
            : Text.Of(
                $"Carried by {names}, each from $l_a$ to $l_b$ past the start",
                $"Воспринимается хомутами {names}, каждые от $l_a$ до $l_b$ от начала");
        return sum.IsAbsent ? 0 : sheet.Step(meaning, Clause, "M_sw", sum, Unit.KNm);
    }

    private Term WriteShare(LengthAtSupport found)
    {
        Text meaning = new("Share of the bars that it needs, $A_s,cal$/$A_s$", "Требуемая доля арматуры $A_s,cal$/$A_s$");
        if (found.Zone.StirrupsOf(found.Section).Any(length => length.Stirrups == StirrupChoices.Enough))
        {
            Text atBest = new(
                "No stirrups are given; with enough, the share left to the bars",
                "Хомуты не заданы; доля арматуры при достаточных хомутах");
            return sheet.Step(atBest, Clause, "k_s", found.Share, Unit.None);
        }

        (Term moment, Term ofStirrups) = WriteSection(found.Zone, found.Section);
        Term force = InclinedMomentStrength.NeededForce(moment, ofStirrups, Depth(found.Zone));
        Term share = force / (materials.Rs * Term.Of("A_s", found.Zone.Bars.Area, Unit.Mm2));
        return sheet.Step(meaning, Clause, "k_s", share.Value > 1 ? Term.Min(share, 1) : share, Unit.None);
    }

    /// <summary>By the rule for end supports. Under a light shear it needs neither bond nor share.</summary>
    private Term WriteRule(LengthAtSupport found, BondTerms? bond, Term share)
    {
        ConcreteShear shear = found.Shear;
        BeamWeb web = BeamWeb.Of(beam.Analysed);
        Text clause = ReinforcementClauses.EndSupport;
        Term rbt = bond?.Rbt ?? materials.Rbt(shear.Duration);
        Term factor = web.AxialBetween(shear.At, shear.At, shear.Duration).Write(sheet, materials, shear.Duration);
        Term b = Term.Of("b", web.Width(shear.At), Unit.Mm);
        Term alone = NormalSectionShear.Concrete(rbt, b, Term.Of("h_0", web.EffectiveDepth(shear.At), Unit.Mm));
        Text ofConcrete = new("Shear that the concrete alone carries", "Сила, воспринимаемая одним бетоном");
        sheet.Step(ofConcrete, Clauses.InclinedSection, "Q_b1", factor * alone, Unit.KN);

        Text relation = Text.Of($"$Q$ = {Unit.KN.Show(shear.Shear)} {Text.Same(shear.Holds ? "≤" : ">")} $Q_b1$");
        Text meaning = Text.Of($"Length past the face, as {relation}", $"Длина за гранью при {relation}");
        Term d = Term.Of("d_s", found.Zone.Bond.Diameter, Unit.Mm);
        Term length = shear.Holds ? Bond.PastLightSupport(d) : Bond.AnchorageLength(bond!.BasicLength, share, d);
        return sheet.Step(meaning, clause, "l_min", length, Unit.Mm);
    }
}
