using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>Fails a concrete beam that is past the range of the service formulas, and says why.</summary>
internal sealed class BreakdownModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds => [];

    public override CheckScope Scope => CheckScope.Deflection;

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings) =>
        ServiceState.Of(beam, findings).Breakdown is { } breakdown
            ? new Working(worked => Write(worked, breakdown)) { Remedies = () => ConcreteWork.BarsOrHeight(beam) }
            : Working.Nothing;

    private static void Write(WorkedBeam beam, Breakdown breakdown)
    {
        (SheetWriter sheet, WorkedSections sections) = (beam.Sheet, beam.Sections());
        sheet.Section("Why deflection and crack width have no value", "Почему прогиб и ширина трещин не вычислены");
        sheet.Subsection(sections.Title(breakdown.At, breakdown.Sign));
        WorkedSection section = sections.At(breakdown.At, breakdown.Sign);
        section.CompareWithCracking(breakdown.Forces.Moment, breakdown.Forces.Axial);
        if (breakdown.Cause == BreakdownCause.BarsYield)
        {
            Text needed = new("Stress that the bars would need", "Напряжение, требуемое от арматуры");
            new CrackSection(sheet, sections).BarStress(section, breakdown.Forces, "", "σ_s", needed);
        }
        else if (breakdown is { Cause: BreakdownCause.ModelLimit, Forces.Axial: 0 })
        {
            DeformedSection deformed = beam.Analysed.Sections.DeformedAt(breakdown.At, breakdown.Sign);
            DeformationPlots.MomentCurvature(sheet, section, deformed, []);
        }

        RichText consequence = sheet.Say(
            "The formulas for stiffness and crack width do not apply, and the beam fails.",
            "Формулы жёсткости и ширины трещин неприменимы; балка не проходит.");
        sheet.Add(new Paragraph(breakdown.Reason.In(sheet.Language) + " " + consequence, Emphasis.Warning));
    }
}
