using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Cracks;
using BeamReports.Core.Checks.Deflection;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.LiveDeflection;

/// <summary>The deflection that the temporary loads add, against the user's limit for it.</summary>
internal sealed class LiveDeflectionModule : CheckModule
{
    private const string Id = "deflection.live";

    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(Id, new("Deflection, temporary loads", "Прогиб от временных нагрузок"))];

    public override CheckScope Scope => CheckScope.Deflection;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "The deflection of a concrete beam under temporary loads is that under all loads less that under the "
            + "permanent ones alone, each with its own cracks and creep.",
            "Прогиб железобетонной балки от временных нагрузок — это разность прогибов от всех нагрузок и от "
            + "одних постоянных, каждый со своими трещинами и ползучестью."))
        {
            Applies = beam => beam.IsConcrete,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.Beam.LiveLimit is not null;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        if (beam.IsConcrete && ServiceState.Of(beam, findings).Breakdown is not null)
        {
            return Working.Nothing;
        }

        MeasuredDeflection added = beam.IsConcrete ? AddedToConcrete(beam.Analysis) : AddedToLinear(beam);
        List<DeflectionFinding> found = [];
        foreach (Bay bay in beam.Scheme.LimitedBays)
        {
            Extreme worst = DeflectionChecks.Worst(added, bay);
            double limit = DeflectionChecks.UsersLimit<Real>(beam.Beam.LiveLimit!, bay.LimitSpan).Value;
            Check check = DeflectionChecks.OfBay(Id, Math.Abs(worst.Value), limit, Clauses.UsersLimit, bay);
            found.Add(new DeflectionFinding(findings.Add(check, worst.At), bay, worst, Camber: 0));
        }

        return new Working(worked => Write(worked, found.MaxBy(finding => finding.Check.Severity)!))
        {
            Remedies = () => DeflectionModule.Stiffer(beam),
        };
    }

    private static MeasuredDeflection AddedToLinear(AnalysedBeam beam)
    {
        var nothing = new Diagram(beam.Scheme.Mesh);
        Superposition total = beam.Elastic[Combination.Total];
        return new MeasuredDeflection(
            beam.Scheme, measure => total.Of(part => part.IsTemporary ? measure(part.Solution.Deflection) : nothing));
    }

    private static MeasuredDeflection AddedToConcrete(ConcreteAnalysis analysis) =>
        analysis.Measured(solved => solved.TotalWithShear - PermanentOnly(analysis, solved).TotalWithShear);

    private static ConcreteCase PermanentOnly(ConcreteAnalysis analysis, ConcreteCase solved) =>
        analysis.Solve([.. solved.Placement.Where(group => group.Sense == Sense.Settlement)]);

    private static void Write(WorkedBeam beam, DeflectionFinding worst)
    {
        (SheetWriter sheet, Check check) = (beam.Sheet, worst.Check);
        sheet.Subsection(beam.Result.NameOf(check));
        Text place = beam.Scheme.Place(worst.Deflection.At);
        Text description = Text.Of(
            $"What the temporary loads add to the deflection at {place}, in their worst placement",
            $"Приращение прогиба при {place} от временных нагрузок в невыгодном положении");
        Term deflection = sheet.Step(description, Clauses.Mechanics, "f_v", Added(beam, worst), Unit.Mm);

        DeflectionLimit given = beam.Scheme.Beam.LiveLimit!;
        Term span = given.Divisor is null ? 0 : DeflectionLimitsSection.LimitSpan(sheet, worst.Bay, check.Clause);
        Text limitName = new("Limit, with no camber deducted", "Предельный прогиб, без учёта строительного подъёма");
        Term limit = sheet.Step(limitName, check.Clause, "f_u", DeflectionChecks.UsersLimit(given, span), Unit.Mm);
        sheet.Condition(new("Check", "Проверка"), check, deflection, limit);
    }

    private static Term Added(WorkedBeam beam, DeflectionFinding worst)
    {
        if (!beam.Analysed.IsConcrete)
        {
            return Math.Round(worst.Check.Demand, 9);
        }

        ConcreteCase solved = beam.Analysis.Cases[worst.Deflection.Case];
        double total = worst.Bay.MeasureAt(solved.TotalWithShear, worst.Deflection.At);
        Term added = Term.Of("f", total, Unit.Mm) - Term.Of("f_perm", total - worst.Deflection.Value, Unit.Mm);
        return added.Value < 0 ? added.Abs() : added;
    }
}
