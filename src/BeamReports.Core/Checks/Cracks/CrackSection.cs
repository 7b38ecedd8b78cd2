using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>Prints the width of normal cracks, long-term and short-term, at each face.</summary>
internal sealed class CrackSection(SheetWriter sheet, WorkedSections sections)
{
    private readonly MaterialTerms materials = sections.Materials;
    private readonly Dictionary<WorkedSection, (Term Depth, Term Inertia)> inCrack = [];
    private readonly Dictionary<WorkedSection, Term> alphas = [];
    private readonly Dictionary<WorkedSection, Term> spacings = [];
    private readonly HashSet<WorkedSection> derivedWithAxial = [];

    public void Write(IReadOnlyList<CrackFinding> findings)
    {
        sheet.Section("Crack width", "Ширина раскрытия трещин");
        if (sections.Scheme.Beam.Method == DeflectionMethod.Ndm)
        {
            sheet.Paragraph(
                "Crack width is found by the formulas, with their own $M_crc$.",
                "Ширина трещин найдена по формулам, с моментом $M_crc$ по формулам.");
        }

        CrackFinding? previous = null;
        Term longTerm = 0;
        foreach (CrackFinding finding in findings)
        {
            if (previous is null || !SharesLongTermWidth(previous, finding))
            {
                sheet.Subsection(sections.Title(finding.At, finding.Sign));
                sections.At(finding.At, finding.Sign).CompareWithCracking(finding.Total.Moment, finding.Total.Axial);
                longTerm = finding.Cracked ? Width(finding, sustained: true) : Term.Of("a_crc", 0, Unit.Mm);
            }

            bool isLong = finding.Check.Id == CheckIds.CrackLong;
            Term width = finding.Cracked && !isLong ? ShortTermWidth(finding, longTerm) : longTerm;
            Text name = isLong ? new(
                "Check of the long-term width",
                "Проверка продолжительного раскрытия") : new("Check of the short-term width", "Проверка непродолжительного раскрытия");
            sheet.Condition(name, finding.Check, width, Term.Of("a_crc,ult", finding.Check.Capacity, Unit.Mm));
            previous = finding;
        }
    }

    /// <param name="suffix">Tells the symbols of these forces from those of others.</param>
    public Term BarStress(WorkedSection section, FaceForces forces, string suffix, string symbol, Text description)
    {
        Term moment = Term.Of("M" + suffix, forces.Moment, Unit.KNm);
        Term alpha = Alpha(section);
        Term formula = forces.Axial == 0
            ? PlainBarStress(section, alpha, moment)
            : AxialBarStress(section, alpha, moment, Term.Of("N" + suffix, forces.Axial, Unit.KN));
        Term tension = formula.Value < 0 ? Term.Max(formula, 0) : formula;
        return sheet.Step(description, Clauses.BarStress, symbol, tension, Unit.MPa);
    }

    private bool SharesLongTermWidth(CrackFinding previous, CrackFinding finding) =>
        previous.Sign == finding.Sign
        && previous.Cracked == finding.Cracked
        && previous.Sustained.Axial == finding.Sustained.Axial
        && Math.Abs(previous.Sustained.Moment - finding.Sustained.Moment) <= 1e-5 * Math.Abs(finding.Sustained.Moment)
        && sections.Scheme.SectionAt(previous.At) == sections.Scheme.SectionAt(finding.At);

    private Term Alpha(WorkedSection section)
    {
        if (!alphas.TryGetValue(section, out Term alpha))
        {
            Text name = new(
                "Modular ratio, with the short-term $ε_b1,red$",
                "Коэффициент приведения при непродолжительном действии");
            Term formula = materials.Es * materials.ReducedStrain(Duration.Short) / materials.RbSer;
            alpha = sheet.Step(name, Clauses.BarStress, "α_s1", formula, Unit.None);
            alphas[section] = alpha;
        }

        return alpha;
    }

    private Term PlainBarStress(WorkedSection section, Term alpha, Term moment)
    {
        if (!inCrack.TryGetValue(section, out (Term Depth, Term Inertia) cracked))
        {
            cracked = section.Cracked(section.LongStep, alpha, alpha, Clauses.BarStress, "x_s", "I_s");
            inCrack[section] = cracked;
        }

        return CrackWidth.BarStress(alpha, moment, section.Terms.EffectiveDepth, cracked.Depth, cracked.Inertia);
    }

    private Term AxialBarStress(WorkedSection section, Term alpha, Term moment, Term axial)
    {
        if (section.Under(axial.Value).InCrack(Duration.Short, moment.Value, psi: 1) is not { } crack)
        {
            return axial.Abs() / section.Terms.TensionBars.Area;
        }

        StepWriter step = derivedWithAxial.Add(section) ? section.LongStep : section.RepeatedStep;
        var steps = new OpenCrackSteps(step, section, Clauses.BarStress, crack.Depth, alpha, alpha);
        Term lever = section.Terms.EffectiveDepth - steps.Centroid;
        Term aboutCentroid = steps.Moment(moment, axial);
        return CrackWidth.BarStressWithAxial(alpha, aboutCentroid, axial, lever, steps.Area, steps.Inertia);
    }

    private Term ShortTermWidth(CrackFinding finding, Term longTerm)
    {
        Term total = Width(finding, sustained: false);
        Term sustained = sheet.Step(
            new("Short-term width under sustained loads", "Непродолжительное раскрытие от длительной нагрузки"),
            Clauses.CrackWidth, "a_crc,3", longTerm / CrackWidth.LongTermFactor, Unit.Mm);
        return sheet.Step(
            new("Short-term width", "Непродолжительное раскрытие"),
            Clauses.CrackSum, "a_crc", CrackWidth.ShortTermWidth(longTerm, total, sustained), Unit.Mm);
    }

    /// <summary>acrc,1 under sustained loads acting long-term, or acrc,2 under all loads acting short-term.</summary>
    private Term Width(CrackFinding finding, bool sustained)
    {
        WorkedSection section = sections.At(finding.At, finding.Sign);
        FaceForces forces = sustained ? finding.Sustained : finding.Total;
        string number = sustained ? "1" : "2";
        string suffix = sustained ? "_l" : "";
        Text place = sections.Scheme.Place(finding.At);
        Text ofLoads = sustained
            ? new("Stress in the bars, sustained loads", "Напряжение от длительной нагрузки")
            : Text.Of($"Stress in the bars, all loads, at {place}", $"Напряжение от полной нагрузки при {place}");
        Term stress = BarStress(section, forces, suffix, $"σ_s,{number}", ofLoads);
        Term spacing = spacings.TryGetValue(section, out Term known) ? known : spacings[section] = Spacing(section);
        Term formula = forces.Axial == 0
            ? Stiffness.Psi(section.AtCracking.Moment, Term.Of("M" + suffix, forces.Moment, Unit.KNm))
            : Stiffness.PsiWithAxial(section.StressAtCracking(sheet.Step, forces.Axial), stress);
        Term psi = sheet.Step(
            new("Concrete between cracks", "Работа бетона между трещинами"), Clauses.Psi, $"ψ_s,{number}", formula, Unit.None);
        Term factors = Term.Of("φ_1", sustained ? CrackWidth.LongTermFactor : 1)
            * Term.Of("φ_2", CrackWidth.BondFactor(materials.Material.Rebar))
            * (forces.Axial == 0 ? 1 : Term.Of("φ_3", CrackWidth.LoadingFactor(forces.Axial)));
        Text name = sustained
            ? new("Long-term width under sustained loads", "Продолжительное раскрытие от длительной нагрузки")
            : new("Short-term width under all loads", "Непродолжительное раскрытие от полной нагрузки");
        Term width = CrackWidth.Width(factors, psi, stress, materials.Es, spacing);
        return sheet.Step(name, Clauses.CrackWidth, $"a_crc,{number}", width, Unit.Mm);
    }

    private Term Spacing(WorkedSection section)
    {
        Text clause = Clauses.CrackSpacing;
        SectionTerms<Term> terms = section.Terms;
        Term depth = sheet.Step(
            new("Depth of concrete in tension", "Высота растянутого бетона"),
            clause, "y", CrackWidth.TensionDepth(terms, section.AtCracking.Centroid), Unit.Mm);
        Term area = sheet.Step(
            new(
                "Area of concrete in tension",
                "Площадь растянутого бетона"), clause, "A_bt", CrackWidth.TensionArea(terms, depth), Unit.Mm2);
        Bars bars = section.TensionBars;
        Term diameter = bars.Groups is [var alike]
            ? Term.Of("d_s", alike.Diameter, Unit.Mm)
            : sheet.Step(new("Mean diameter", "Средний диаметр"), clause, "d_s", CrackWidth.MeanDiameter<Term>(bars), Unit.Mm);
        return sheet.Step(
            new("Crack spacing", "Расстояние между трещинами"),
            clause, "l_s", CrackWidth.Spacing(area, terms.TensionBars.Area, diameter), Unit.Mm);
    }
}
