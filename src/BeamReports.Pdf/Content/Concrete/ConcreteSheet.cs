using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Formulas;
using BeamReports.Pdf.Content.Beams;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content.Concrete;

/// <summary>The body of a concrete beam's sheet.</summary>
internal static class ConcreteSheet
{
    public static void Write(SheetWriter sheet, ConcreteCalculation calculation)
    {
        var materials = new MaterialTerms(sheet, calculation.Analysis.Sections);
        var sections = new WorkedSections(sheet, calculation.Analysis.Sections, materials);
        LoadsSection.Write(sheet, calculation.Scheme);
        ForcesSection.Write(sheet, calculation);
        JointsSection.Write(sheet, calculation);
        if (calculation.Breakdown is { } breakdown)
        {
            WriteBreakdown(sheet, calculation, sections, breakdown);
        }
        else
        {
            ConcreteDeflection.Write(sheet, calculation, sections, StiffnessSection.Write(sheet, calculation, sections));
            new CrackSection(sheet, sections).Write(calculation.Cracks);
        }

        BendingSteps.Write(sheet, calculation, sections);
        ShearSteps.Write(sheet, calculation, materials);
    }

    private static void WriteBreakdown(SheetWriter sheet, ConcreteCalculation calculation, WorkedSections sections, Breakdown breakdown)
    {
        sheet.Section("Why deflection and crack width have no value", "Почему прогиб и ширина трещин не вычислены");
        sheet.Subsection(sections.Title(breakdown.At, breakdown.Sign));
        WorkedSection section = sections.At(breakdown.At, breakdown.Sign);
        section.CompareWithCracking(breakdown.Moment);
        if (breakdown.Cause == BreakdownCause.BarsYield)
        {
            new CrackSection(sheet, sections).BarStress(section, "σ_s", Term.Of("M", breakdown.Moment, Unit.KNm), new("Stress that the bars would need", "Напряжение, требуемое от арматуры"));
        }
        else if (breakdown.Cause == BreakdownCause.ModelLimit)
        {
            DeformationPlots.MomentCurvature(sheet, section, calculation.Analysis.Sections.DeformedAt(breakdown.At, breakdown.Sign), []);
        }

        sheet.Add(new Paragraph(
            breakdown.Reason.In(sheet.Language) + " " + sheet.Say("The formulas for stiffness and crack width do not apply, and the beam fails.", "Формулы жёсткости и ширины трещин неприменимы; балка не проходит."),
            Tone.Warning));
    }
}
