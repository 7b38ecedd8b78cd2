using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.WebStress;

/// <summary>Combined stress in a steel web, and its local stress at supports and under forces.</summary>
internal sealed class WebStressModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        new(WebStresses.CombinedId, new("Combined stress in the web", "Приведённые напряжения в стенке")),
        new(WebStresses.LocalId, new("Local stress in the web", "Местные напряжения в стенке")),
    ];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "The combined stress is taken at the edges of the web, with the largest $M$ and $Q$ of a section together.",
            "Приведённые напряжения найдены на кромках стенки при одновременно наибольших $M$ и $Q$ в сечении.")),
        new(new Text(
            "A force spreads through the flange to both sides, at an end support too. Where the length of bearing is "
            + "not known, the length needed is a condition.",
            "Сила распределяется через пояс в обе стороны, в том числе на крайней опоре. Если длина опирания "
            + "неизвестна, нужная длина указана как условие."))
        {
            Applies = beam => BareWeb.AllOf(beam).Length > 0,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.HasWeb();

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        var found = new WebStresses(beam, findings);
        return new Working(worked => Print(worked, found)) { Remedies = () => SteelRemedies.StrongerWeb(beam) };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        if (beam.Beam.Stiffeners?.Spacing is not null)
        {
            yield return new("The stiffeners themselves", "Сами рёбра жёсткости");
        }
        else if (beam.Beam.IsOneSection)
        {
            yield return new("Local stress in the web", "Местные напряжения в стенке");
        }
    }

    private static void Print(WorkedBeam beam, WebStresses found)
    {
        beam.Sheet.Section("Stresses in the web", "Напряжения в стенке");
        if (found.Crushed is { } crushed)
        {
            (StepLog steps, Term resistance) = Start(beam, crushed.Point, new("Local stress", "Местные напряжения"));
            Finish(beam, steps, found.Local, crushed.WorkLocal(steps), resistance);
        }

        PrintCombined(beam, found);
        foreach ((BareWeb web, Text condition) in found.Lengths)
        {
            (StepLog steps, Term resistance) = Start(beam, web.Point, new("Length of bearing", "Длина опирания"));
            web.WorkLengthNeeded(steps, resistance);
            steps.Print(beam.Sheet);
            beam.Sheet.Paragraph(condition);
        }

        found.OpenItems.ForEach(reason => beam.Sheet.Paragraph(reason, Emphasis.Warning));
    }

    private static void PrintCombined(WorkedBeam beam, WebStresses found)
    {
        Text name = new("Combined stress", "Приведённые напряжения");
        (StepLog steps, Term resistance) = Start(beam, found.Worst, name);
        (Term along, Term shear) = found.Worst.Work(steps);
        Term across = 0;
        if (found.WorstBearing is { } bearing)
        {
            Term local = bearing == found.Crushed
                ? Term.Of("σ_loc", bearing.Local, Unit.MPa)
                : bearing.WorkLocal(steps);
            across = steps.Step(
                new("Stress across the web", "Напряжение поперёк оси балки"), SteelClauses.Combined,
                "σ_y", found.Worst.Across < 0 ? 0 - local : local, Unit.MPa);
        }

        Term combined = steps.Step(
            name, SteelClauses.Combined, "σ_ef", SteelStrength.CombinedStress(along, across, shear), Unit.MPa);
        Finish(beam, steps, found.Combined, combined, resistance);
    }

    private static (StepLog Steps, Term Resistance) Start(WorkedBeam beam, WebPoint point, Text subject)
    {
        Text place = beam.Scheme.Place(point.At);
        beam.Sheet.Subsection(Text.Of($"{subject} at {place}", $"{subject} при {place}"));
        beam.Material().Sections.At(point.At);
        return (new StepLog(), beam.Material().Resistance(beam.Analysed.Steel().Strength(point.At)));
    }

    private static void Finish(WorkedBeam beam, StepLog steps, Check? check, Term stress, Term resistance)
    {
        steps.Print(beam.Sheet);
        if (check is not null)
        {
            beam.Sheet.Condition(new("Check", "Проверка"), check, stress, resistance);
        }
    }
}
