using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>The width of normal cracks, long-term and short-term, at each face.</summary>
internal sealed class CrackSection(SheetWriter sheet, WorkedSections sections)
{
    private readonly MaterialTerms materials = sections.Materials;
    private readonly Dictionary<WorkedSection, (Term Alpha, Term Depth, Term Inertia)> inCrack = [];
    private readonly Dictionary<WorkedSection, Term> spacings = [];

    public void Write(IReadOnlyList<CrackFinding> findings)
    {
        sheet.Section("Crack width", "Ширина раскрытия трещин");
        if (sections.Scheme.Beam.Method == DeflectionMethod.Ndm)
        {
            sheet.Paragraph("Crack width is found by the formulas, with their own $M_crc$.", "Ширина трещин найдена по формулам, с моментом $M_crc$ по формулам.");
        }

        CrackFinding? previous = null;
        Term longTerm = 0;
        foreach (CrackFinding finding in findings)
        {
            bool isNew = previous is null || previous.Sign != finding.Sign || Math.Abs(previous.Sustained - finding.Sustained) > 1e-5 * finding.Sustained
                || sections.Scheme.SectionAt(previous.At) != sections.Scheme.SectionAt(finding.At);
            if (isNew)
            {
                sheet.Subsection(sections.Title(finding.At, finding.Sign));
            }

            WorkedSection section = sections.At(finding.At, finding.Sign);
            if (isNew)
            {
                section.CompareWithCracking(finding.Total);
                longTerm = finding.Cracked ? Width(section, finding, sustained: true) : Term.Of("a_crc", 0, Unit.Mm);
            }

            Term width = longTerm;
            if (finding.Cracked && finding.Check.Id == CheckIds.CrackShort)
            {
                Term total = Width(section, finding, sustained: false);
                Term sustained = sheet.Step(new("Sustained loads, short-term", "Длительная, непродолжительно"), Clauses.CrackWidth, "a_crc,3", longTerm / CrackWidth.LongTermFactor, Unit.Mm);
                width = sheet.Step(new("Short-term width", "Непродолжительное раскрытие"), Clauses.CrackSum, "a_crc", CrackWidth.ShortTermWidth(longTerm, total, sustained), Unit.Mm);
            }

            Text name = finding.Check.Id == CheckIds.CrackLong ? new("Long-term", "Продолжительное") : new("Short-term", "Непродолжительное");
            sheet.Condition(name, finding.Check, width, Term.Of("a_crc,ult", finding.Check.Capacity, Unit.Mm));
            previous = finding;
        }
    }

    public Term BarStress(WorkedSection section, string symbol, Term moment, Text description)
    {
        if (!inCrack.TryGetValue(section, out (Term Alpha, Term Depth, Term Inertia) cracked))
        {
            Term alpha = sheet.Step(
                new("Modular ratio, with the short-term $ε_b1,red$", "Приведение при непродолжительном $ε_b1,red$"), Clauses.BarStress, "α_s1",
                materials.Es * materials.ReducedStrain(Duration.Short) / materials.RbSer, Unit.None);
            (Term depth, Term inertia) = section.Cracked(section.LongStep, alpha, alpha, Clauses.BarStress, "x_s", "I_s");
            inCrack[section] = cracked = (alpha, depth, inertia);
        }

        return sheet.Step(description, Clauses.BarStress, symbol, CrackWidth.BarStress(cracked.Alpha, moment, section.Terms.EffectiveDepth, cracked.Depth, cracked.Inertia), Unit.MPa);
    }

    /// <summary>acrc,1 under sustained loads acting long-term, or acrc,2 under all loads acting short-term.</summary>
    private Term Width(WorkedSection section, CrackFinding finding, bool sustained)
    {
        (int number, Text place) = (sustained ? 1 : 2, sections.Scheme.Place(finding.At));
        Term moment = sustained ? Term.Of("M_l", finding.Sustained, Unit.KNm) : Term.Of("M", finding.Total, Unit.KNm);
        Text loads = sustained ? new("sustained loads", "длительной нагрузки") : Text.Of($"all loads, at {place}", $"полной нагрузки при {place}");
        Term stress = BarStress(section, $"σ_s,{number}", moment, Text.Of($"Stress in the bars, {loads}", $"Напряжение от {loads}"));
        Term spacing = spacings.TryGetValue(section, out Term known) ? known : spacings[section] = Spacing(section);
        Term psi = sheet.Step(new("Concrete between cracks", "Работа бетона между трещинами"), Clauses.Psi, $"ψ_s,{number}", Stiffness.Psi(section.AtCracking.Moment, moment), Unit.None);
        return sheet.Step(
            sustained ? new("Sustained loads, long-term", "Длительная, продолжительно") : new Text("All loads, short-term", "Полная, непродолжительно"),
            Clauses.CrackWidth, $"a_crc,{number}",
            CrackWidth.Width(Term.Of("φ_1", sustained ? CrackWidth.LongTermFactor : 1) * Term.Of("φ_2", CrackWidth.BondFactor(materials.Material.Rebar)), psi, stress, materials.Es, spacing), Unit.Mm);
    }

    private Term Spacing(WorkedSection section)
    {
        Text clause = Clauses.CrackSpacing;
        Term depth = sheet.Step(new("Depth of concrete in tension", "Высота растянутого бетона"), clause, "y", CrackWidth.TensionDepth(section.Terms, section.AtCracking.Centroid), Unit.Mm);
        Term area = sheet.Step(new("Its area", "Его площадь"), clause, "A_bt", CrackWidth.TensionArea(section.Terms, depth), Unit.Mm2);
        Term diameter = section.TensionBars.Groups is [var alike]
            ? Term.Of("d_s", alike.Diameter, Unit.Mm)
            : sheet.Step(new("Mean diameter", "Средний диаметр"), clause, "d_s", CrackWidth.MeanDiameter<Term>(section.TensionBars), Unit.Mm);
        return sheet.Step(new("Crack spacing", "Расстояние между трещинами"), clause, "l_s", CrackWidth.Spacing(area, section.Terms.TensionBars.Area, diameter), Unit.Mm);
    }
}
