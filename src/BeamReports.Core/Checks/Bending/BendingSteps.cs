using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Bending strength and minimum reinforcement at the weakest section of each face.</summary>
internal sealed class BendingSteps(WorkedBeam beam)
{
    private static readonly Text CheckName = new("Check", "Проверка");

    private readonly SheetWriter sheet = beam.Sheet;
    private readonly WorkedSections sections = beam.Sections();

    private MaterialTerms Materials => sections.Materials;

    public void Write(StrengthFindings found)
    {
        sheet.Section("Bending strength", "Прочность нормальных сечений");
        foreach (Text failure in found.Failures)
        {
            sheet.Add(new Paragraph(failure.In(sheet.Language), Emphasis.Warning));
        }

        foreach (FaceFinding weakest in found.Bending)
        {
            sheet.Subsection(sections.Title(weakest.At, weakest.Sign));
            WorkedSection section = sections.At(weakest.At, weakest.Sign);
            if (weakest.Plain is { } plain)
            {
                ByConcrete(section, weakest, plain);
            }
            else if (weakest.Eccentric is { Point.Axial: not 0 } outcome)
            {
                Term moment = Moment(weakest.Duration, outcome.Point.Moment);
                (Term demand, Term capacity) =
                    new EccentricSteps(beam, weakest, outcome).Write(moment, found.Eccentric!.SpanAt(weakest.At));
                sheet.Condition(CheckName, weakest.Check, demand, capacity);
            }
            else
            {
                ByBars(section, weakest);
            }

            if (found.MinimumBars.FirstOrDefault(finding => finding.Sign == weakest.Sign) is { } leanest)
            {
                MinimumBars(leanest, weakest);
            }
        }

        foreach (FaceFinding leanest in found.MinimumBars.ExceptBy(found.Bending.Select(f => f.Sign), f => f.Sign))
        {
            MinimumBars(leanest, null);
        }

        if (found.Eccentric is null)
        {
            CapacityPlot.Write(beam, found);
        }
        else if (found.Bending.Where(face => face.Plain is null).MaxBy(face => face.Check.Utilization) is { } weakest)
        {
            InteractionPlot.Write(beam, found.Eccentric, weakest);
        }
    }

    private Term Moment(Duration duration, double value)
    {
        Text loads = ConcreteWork.DesignLoads(duration);
        return sheet.Step(Text.Of($"Moment: {loads}", $"Момент: {loads}"), Clauses.Mechanics, "M_d", value, Unit.KNm);
    }

    private void ByBars(WorkedSection section, FaceFinding finding)
    {
        Term acting = Moment(finding.Duration, Unit.KNm.ToModel(finding.Check.Demand));
        var steps = new BlockSteps(sheet, Materials, section, finding.Duration);
        BendingCapacity capacity =
            StrengthChecks.Capacity(beam.Analysed.Sections, finding.At, finding.Sign, finding.Duration);
        if (capacity.IsWeak)
        {
            steps.CountBarsInPart(section.AtCracking.Moment.Value);
        }

        sheet.Condition(CheckName, finding.Check, acting, steps.UltimateMoment(capacity.Mode));
    }

    private void ByConcrete(WorkedSection section, FaceFinding finding, PlainFace plain)
    {
        sheet.Paragraph(
            "This is the moment of a stub, which the concrete may carry without bars.",
            "Это момент от короткого свеса; его может воспринимать бетон без арматуры.");
        Text clause = Clauses.PlainConcrete;
        Term acting = Moment(finding.Duration, plain.Moment);
        (Term area, Term centroid, Term inertia) = section.Concrete;
        Term modulus = sheet.Step(
            new("Section modulus of the concrete", "Момент сопротивления бетона"),
            clause, "W", inertia / centroid, Unit.Mm3);
        if (plain.Tension > 0)
        {
            Term tension = Term.Of("N_t", plain.Tension, Unit.KN);
            acting = sheet.Step(
                new("With the axial tension", "С учётом растяжения"),
                clause, "M_t", PlainConcrete.WithTension(acting, tension, modulus, area), Unit.KNm);
        }

        Term capacity = sheet.Step(
            new("Ultimate moment", "Предельный момент"),
            clause, "M_ult", PlainConcrete.Moment(Materials.Rbt(finding.Duration), modulus), Unit.KNm);
        sheet.Condition(CheckName, finding.Check, acting, capacity);
    }

    private void MinimumBars(FaceFinding leanest, FaceFinding? weakest)
    {
        if (weakest is null || beam.Scheme.SectionAt(leanest.At) != beam.Scheme.SectionAt(weakest.At))
        {
            sheet.Subsection(sections.Title(leanest.At, leanest.Sign));
        }

        SectionTerms<Term> terms = sections.At(leanest.At, leanest.Sign).Terms;
        Term formula = LeastReinforcement.Area(terms.Web, terms.EffectiveDepth);
        if (leanest.Slenderness is { } slenderness)
        {
            Term ratio = LeastReinforcement.CompressedPercent(Term.Of("λ", slenderness));
            Term percent = sheet.Step(
                new("Least ratio under compression, %; λ = $l_0$/$i$", "Минимальный процент при сжатии; λ = $l_0$/$i$"),
                Clauses.MinimumBars, "μ_min", ratio, Unit.None);
            formula = LeastReinforcement.Area(percent, terms.Web, terms.EffectiveDepth);
        }

        Term least = sheet.Step(
            new("Minimum reinforcement", "Минимальное армирование"), Clauses.MinimumBars, "A_s,min", formula, Unit.Mm2);
        sheet.Condition(CheckName, leanest.Check, least, terms.TensionBars.Area);
    }
}
