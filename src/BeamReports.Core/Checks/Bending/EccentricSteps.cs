using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Prints the strength of one face under a moment and an axial force.</summary>
internal sealed class EccentricSteps(WorkedBeam beam, FaceFinding finding, EccentricOutcome outcome)
{
    private readonly SheetWriter sheet = beam.Sheet;
    private readonly MaterialTerms materials = beam.Sections().Materials;
    private readonly WorkedSection section = beam.Sections().At(finding.At, finding.Sign);
    private readonly Text clause = finding.Check.Clause;

    /// <summary>Returns both sides of the check.</summary>
    public (Term Demand, Term Capacity) Write(Term moment, CompressedSpan span)
    {
        DesignPoint point = outcome.Point;
        Text name = point.Axial > 0
            ? new("Compression that acts with it", "Сжимающая сила при этом моменте")
            : new("Tension that acts with it, negative", "Растягивающая сила при этом моменте, со знаком минус");
        Term axial = sheet.Step(name, Clauses.Mechanics, "N_d", point.Axial, Unit.KN);
        if (point.Axial < 0)
        {
            return Section(moment, axial);
        }

        var slenderness = new SlendernessSteps(sheet, materials, section, span, beam.Scheme.IsPrismatic);
        if (outcome.Limit == AxialLimit.Central)
        {
            slenderness.Eccentricity(moment.Value < 0 ? moment.Abs() : moment, axial);
            return (axial, slenderness.CentralStrength(finding.Duration));
        }

        Term eccentricity = slenderness.Eccentricity(moment, axial);
        var sizes = new BendingStrength<Term>(section.Terms, 0, 0, 0);
        Term sustainedAxial = Term.Of("N_d,l", point.SustainedAxial, Unit.KN);
        Term sustainedMoment = Term.Of("M_d,l", Math.Round(point.SustainedMoment), Unit.KNm);
        var total = new EccentricStrength<Term>(sizes, axial, moment, section.AxisDepth);
        bool isAllSustained = point.SustainedAxial == point.Axial && Math.Abs(point.SustainedMoment - point.Moment) < 1;
        var sustained = new EccentricStrength<Term>(sizes, sustainedAxial, sustainedMoment, section.AxisDepth);
        Term? critical = slenderness.CriticalForce(eccentricity, total, isAllSustained ? total : sustained);
        return outcome.Limit == AxialLimit.Buckling
            ? (axial, critical!.Value)
            : Section(slenderness.Moment(axial, eccentricity, critical), axial);
    }

    private (Term Demand, Term Capacity) Section(Term moment, Term axial)
    {
        var block = new BlockSteps(sheet, materials, section, finding.Duration);
        if (outcome.IsWeak)
        {
            block.CountBarsInPart(section.Numbers.CrackingUnder(axial.Value));
        }

        BendingStrength<Term> bending = block.Strength;
        var forces = new EccentricStrength<Term>(bending, axial, moment, section.AxisDepth);
        EccentricMode mode = outcome.Balance.Mode;
        if (axial.Value < 0 && forces.AboutTensionBars.Value <= 0 && mode == EccentricMode.AtCompressedBars)
        {
            sheet.Paragraph("The force lies between the rows of bars.", "Сила приложена между арматурой двух граней.");
            return About(forces, bending.Section.CompressedBars.Offset, new("the other bars", "другой арматуры"));
        }

        Term depth = sheet.Step(BlockSteps.Depth, clause, "x_u", forces.CompressedDepth, Unit.Mm);
        if (mode == EccentricMode.AtCompressedBars || outcome.Balance.IgnoresCompressedBars)
        {
            sheet.Paragraph(BlockSteps.ShallowBlock);
        }

        if (outcome.Balance.IgnoresCompressedBars)
        {
            bending = bending.WithoutCompressedBars;
            forces = new EccentricStrength<Term>(bending, axial, moment, section.AxisDepth);
            depth = sheet.Step(BlockSteps.DepthWithoutBars, clause, "x_u,0", forces.CompressedDepth, Unit.Mm);
        }

        return mode switch
        {
            EccentricMode.AtCompressedBars when axial.Value < 0 =>
                About(forces, bending.Section.CompressedBars.Offset, new("the compressed bars", "сжатой арматуры")),
            EccentricMode.AtCompressedBars => AboutTensionBars(forces, Ultimate(forces.AtCompressedBars)),
            EccentricMode.AboutBlock => AboutBlock(forces, depth.Value > block.Limit.Value ? block.Limit : depth),
            EccentricMode.DeepBlock => AboutTensionBars(forces, DeepBlock(forces, bending, block.Limit)),
            EccentricMode.PlaneSections => AboutTensionBars(forces, PlaneSections(forces, bending.Section)),
            _ => AboutTensionBars(forces, block.Block(bending, depth, clause)),
        };
    }

    private Term Ultimate(Term formula) =>
        sheet.Step(new("Ultimate moment", "Предельный момент"), clause, "M_ult", formula, Unit.KNm);

    private Term Demand(Text about, string symbol, Term formula) => sheet.Step(
        Text.Of($"Moment of the forces about {about}", $"Момент усилий относительно {about}"),
        clause, symbol, formula.Value < 0 ? Term.Max(formula, 0) : formula, Unit.KNm);

    private (Term, Term) AboutTensionBars(EccentricStrength<Term> forces, Term capacity) =>
        (Demand(new("the tension bars", "растянутой арматуры"), "M_e", forces.AboutTensionBars), capacity);

    private (Term, Term) About(EccentricStrength<Term> forces, Term depth, Text point) =>
        (Demand(point, "M′_e", forces.About(depth)), Ultimate(forces.BarsAbout(depth)));

    private (Term, Term) AboutBlock(EccentricStrength<Term> forces, Term depth)
    {
        Term centre = sheet.Step(
            new("Centre of the compressed zone", "Центр сжатой зоны"), clause, "z_b", forces.BlockCentre(depth), Unit.Mm);
        return About(forces, centre, new("that centre", "этого центра"));
    }

    private Term DeepBlock(EccentricStrength<Term> forces, BendingStrength<Term> bending, Term limit)
    {
        Term ratio = sheet.Step(
            new("Over the limit: the tension bars do not yield", "Больше граничной: растянутая арматура не течёт"),
            Clauses.LimitDepth, "ξ_R", limit / bending.Section.EffectiveDepth, Unit.None);
        Term depth = sheet.Step(BlockSteps.Depth, clause, "x", forces.DeepBlock(ratio), Unit.Mm);
        return Ultimate(bending.AboutTensionBars(depth));
    }

    private Term PlaneSections(EccentricStrength<Term> forces, SectionTerms<Term> terms)
    {
        sheet.Paragraph(
            "The tension bars do not yield, and the closed formula is for a rectangle. Their stress follows from plane "
            + "sections, with the compressed face at $ε_b2$.",
            "Растянутая арматура не течёт, а готовая формула дана для прямоугольника. Напряжение в ней найдено по "
            + "гипотезе плоских сечений при $ε_b2$ на сжатой грани.");
        Term neutral = sheet.Step(
            new("Neutral axis, found by iteration", "Нейтральная ось, найдена подбором"),
            clause, "x_n", outcome.Balance.NeutralDepth, Unit.Mm);
        Term depth = sheet.Step(
            BlockSteps.Depth, clause, "x", forces.BlockDepth(neutral, materials.Material.IsHighStrength), Unit.Mm);
        Term stress = sheet.Step(
            new("Stress of the tension bars", "Напряжение растянутой арматуры"),
            clause, "σ_s", forces.BarStress(neutral, materials.Es, materials.UltimateStrain), Unit.MPa);
        var zone = new CompressedZone<Term>(terms, depth);
        Term area = sheet.Step(new("Compressed area", "Площадь сжатой зоны"), clause, "A_c", zone.Area, Unit.Mm2);
        Term first = sheet.Step(
            new(
                "First moment of that area about the compressed face",
                "Её статический момент относительно сжатой грани"),
            clause, "S_c", zone.Moment, Unit.Mm3);
        sheet.Step(new("The force carried", "Воспринимаемая сила"), clause, "N", forces.Carried(area, stress), Unit.KN);
        return Ultimate(forces.Capacity(area, first));
    }
}
