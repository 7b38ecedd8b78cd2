using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Cracks;
using BeamReports.Core.Checks.Deflection;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Physiological;

/// <summary>The physiological limit: a floor must be stiff enough not to sway under walking people.</summary>
internal sealed class ComfortModule : CheckModule
{
    private const string Id = "deflection.comfort";

    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(Id, new("Deflection, physiological limit", "Прогиб по физиологическим требованиям"))];

    public override CheckScope Scope => CheckScope.Deflection;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "The physiological limit comes from one source. $p_1$ + $q$ is every sustained load; the limit "
            + "counts only those that cover the whole span. A concrete beam keeps the cracks of all its loads.",
            "Физиологический предел взят из одного источника. $p_1$ + $q$ — все длительные нагрузки; в пределе "
            + "учтены только те, что покрывают весь пролёт. Трещины железобетонной балки — от всех нагрузок."))
        {
            Applies = beam => beam.Beam.Use is not null,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => true;

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        Text column = Field.Use.Name();
        yield return beam.Beam.Use is not null
            ? new("Vibration from machines", "Колебания от оборудования")
            : Text.Of(
                $"Vibration, and the physiological limit of deflection: '{column}' is empty",
                $"Колебания и зыбкость: не заполнено «{column}»");
    }

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        if (beam.Beam.Use is not { } use || (beam.IsConcrete && ServiceState.Of(beam, findings).Breakdown is not null))
        {
            return Working.Nothing;
        }

        if (beam.Beam.IsGivenByForces)
        {
            findings.Open(Id, new(
                "The physiological limit needs the loads, and this beam is given by its forces.",
                "Для физиологического предела нужны нагрузки, а балка задана усилиями."));
            return Working.Nothing;
        }

        if (beam.Beam.TributaryWidth is not { } width)
        {
            Text column = Field.TributaryWidth.Name();
            Text message = Text.Of(
                $"The physiological limit needs the spacing of the beams: fill in '{column}'.",
                $"Для физиологического предела нужен шаг балок: заполните «{column}».");
            findings.Open(Id, message, Field.TributaryWidth);
            return Working.Nothing;
        }

        var floor = new WalkedFloor(beam, Comfort.Row(use), width);
        List<DeflectionFinding> found = [];
        foreach (Bay bay in floor.Walked.Scheme.LimitedBays)
        {
            Extreme worst = DeflectionChecks.Worst(floor.Deflection, bay);
            double limit = Limit(floor, bay, (_, symbol, formula) => Term.Of(symbol, formula.Value)).Value;
            Check check = DeflectionChecks.OfBay(Id, Math.Abs(worst.Value), limit, Comfort.Clause, bay);
            Station at = beam.Scheme.Mesh.Locate(floor.Walked.Scheme.Mesh.X(worst.At));
            found.Add(new DeflectionFinding(findings.Add(check, at), bay, worst, Camber: 0));
        }

        return new Working(worked => Write(worked, floor, found.MaxBy(finding => finding.Check.Severity)!))
        {
            Remedies = () => DeflectionModule.Stiffer(beam),
        };
    }

    /// <summary>fu in mm. The code's formulas take bare numbers in m and kPa.</summary>
    private static Term Limit(WalkedFloor floor, Bay bay, Func<Text, string, Term, Term> step)
    {
        Term people = Term.Of("p", Unit.KNPerM2.FromModel(floor.Row.People));
        Term sustained = Term.Of("q_0", Unit.KNPerM2.FromModel(floor.SustainedPressure(bay)));
        Term spacing = Term.Of("a", Unit.M.FromModel(floor.Width));
        Term span = Term.Of("l", Unit.M.FromModel(bay.Length));
        Text meaning = new(
            "Factor of the floor; $p$ is in kPa, $a$ and $l$ in m", "Коэффициент; $p$ в кПа, $a$ и $l$ в м");
        Term factor = step(meaning, "b", floor.Row.Factor ?? Comfort.Factor(people, spacing, span));
        return Unit.M.Scale * Comfort.Limit(people, sustained, Term.Of("n", floor.Row.Frequency), factor);
    }

    private static void Write(WorkedBeam beam, WalkedFloor floor, DeflectionFinding worst)
    {
        (SheetWriter sheet, Check check, Bay bay) = (beam.Sheet, worst.Check, worst.Bay);
        sheet.Subsection(beam.Result.NameOf(check));
        Term spacing = Term.Of("a", floor.Width, Unit.M);
        Term area = Term.Of("a", Unit.M.FromModel(floor.Width)) * Term.Of("l", Unit.M.FromModel(bay.Length));
        Text areaName = new("Reduction for the loaded area", "Снижение по грузовой площади");
        Term reduction = sheet.Step(areaName, Comfort.AreaClause, "φ_1", Comfort.AreaFactor(area), Unit.None);
        Text weightName = new(
            "Weight and reduced live load, $q$ + $p_1$, over the spacing",
            "Вес и пониженная полезная нагрузка $q$ + $p_1$ на единицу площади");
        Term lineLoad = Term.Of("q_l", floor.SustainedPressure(bay) * floor.Width, Unit.KNPerM);
        Term sustained = sheet.Step(weightName, Comfort.Clause, "q_0", lineLoad / spacing, Unit.KNPerM2);
        Term people = Term.Of("p", floor.Row.People, Unit.KNPerM2);
        Text loadName = new("Uniform load with people walking", "Равномерная нагрузка с учётом идущих людей");
        sheet.Step(loadName, Comfort.Clause, "q_c", ((reduction * people) + sustained) * spacing, Unit.KNPerM);

        Text place = floor.Walked.Scheme.Place(worst.Deflection.At);
        Text deflectionName = Text.Of(
            $"Short-term deflection at {place} under it and any other sustained load",
            $"Непродолжительный прогиб при {place} от неё и прочих длительных нагрузок");
        Term deflection = sheet.Step(deflectionName, Clauses.Mechanics, "f_c", Math.Round(check.Demand, 9), Unit.Mm);
        Term Factor(Text name, string symbol, Term term) => sheet.Step(name, Comfort.Clause, symbol, term, Unit.None);
        Term formula = Limit(floor, bay, Factor);
        Text limitName = new(
            "Limit; $n$ is the frequency of steps in Hz", "Предельный прогиб; $n$ — частота шагов в Гц");
        Term limit = sheet.Step(limitName, Comfort.Clause, "f_u", formula, Unit.Mm);
        sheet.Condition(new("Check", "Проверка"), check, deflection, limit);
    }
}
