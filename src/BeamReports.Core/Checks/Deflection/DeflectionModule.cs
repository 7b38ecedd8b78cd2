using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Cracks;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>Each span's deflection against the limits of SP 20 and the user's own.</summary>
internal sealed class DeflectionModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        CheckKind.Released(CheckIds.DeflectionAppearance),
        CheckKind.Released(CheckIds.DeflectionTotal),
        CheckKind.Released(CheckIds.DeflectionCustom),
    ];

    public override CheckScope Scope => CheckScope.Deflection;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "Deflection is measured from the line through a span's supports, or from an overhang's root. Between "
            + "the rows of table Д.1 the limit is interpolated in mm. With no room height given, the stricter "
            + "rows, for rooms up to 6 m, apply. The limit $l$/150 under all loads is applied to every beam.",
            "Прогиб отсчитывается от линии опор пролёта, у консоли — от её основания. Между строками табл. Д.1 "
            + "интерполируется предел в мм. Если высота помещения не задана, приняты более строгие строки (до 6 "
            + "м). Предел $l$/150 при всех нагрузках применён к любой балке.")),
        new(new Text(
            "Camber is deducted for the appearance limit and the given limit, but not for $l$/150. A rise counts "
            + "as a sag does.",
            "Строительный подъём вычитается при проверке по эстетическим требованиям и по заданному пределу, но "
            + "не по пределу $l$/150. Выгиб ограничивается так же, как прогиб."))
        {
            Applies = beam => CamberOf(beam) != 0,
        },
        .. StiffnessReadings.All,
    ];

    public override bool AppliesTo(AnalysedBeam beam) => true;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        bool formulasApply = !beam.IsConcrete || ServiceState.Of(beam, findings).Breakdown is null;
        List<DeflectionFinding> found = formulasApply
            ? DeflectionChecks.Run(beam.Scheme, beam.Response.Deflections, CamberOf(beam), findings)
            : [];
        StiffnessValues.Record(beam, formulasApply, findings);
        if (!formulasApply)
        {
            return Working.Nothing;
        }

        Action<WorkedBeam, IReadOnlyList<DeflectionFinding>> write =
            beam.IsConcrete ? ConcreteDeflection.Write : LinearDeflection.Write;
        return new Working(worked => write(worked, found)) { Remedies = () => Remedies(beam, found) };
    }

    public static IEnumerable<Remedy> Stiffer(AnalysedBeam beam) =>
        beam.IsConcrete ? ConcreteWork.BarsOrHeight(beam) : SteelWork.LargerSection(beam);

    private static double CamberOf(AnalysedBeam beam) => beam.Prestress()?.Camber ?? beam.Beam.Camber;

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam, List<DeflectionFinding> found)
    {
        IEnumerable<Remedy> stiffer = Stiffer(beam);
        DeflectionFinding[] failed = [.. found.Where(finding => !finding.Check.Passes)];
        if (beam.Prestress() is not null || !failed.All(CamberHelps))
        {
            return stiffer;
        }

        double excess = failed.Max(finding => finding.Check.Demand - finding.Check.Capacity);
        return stiffer.Append(ShapeRemedies.Camber(beam.Beam, excess));
    }

    /// <summary>A camber lessens a sag, and only under the limits that deduct it.</summary>
    private static bool CamberHelps(DeflectionFinding failed) =>
        failed.Check.Id != CheckIds.DeflectionTotal && failed.Deflection.Value > failed.Camber;
}
