using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>Strength of a twisted concrete beam. It is checked for a rectangle, and is open for other shapes.</summary>
internal sealed class TorsionalStrengthModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(TorsionChecks.Id, new("Torsional strength", "Прочность при кручении"))];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "In torsion a side face counts its two corner bars. The largest $T$ is paired with the largest $M$ and "
            + "$Q$ of the same section. $T_0$ is that of the weakest spatial section; for one section under design "
            + "forces, that of the rule for normal sections.",
            "При кручении у боковой грани учтены два угловых стержня. Наибольший $T$ сочетается с наибольшими $M$ и "
            + "$Q$ того же сечения. $T_0$ найден для слабейшего пространственного сечения, а для одного сечения с "
            + "заданными усилиями — по правилу для нормальных сечений."))
        {
            Applies = IsTwisted,
        },
        new(new Text(
            "In torsion an axial tension is taken out of the top and the bottom bars by halves. $M$ includes "
            + "slenderness, and $M_0$ is that under $N$, but no more than in plain bending.",
            "При кручении продольное растяжение вычтено поровну из усилий верхней и нижней арматуры. $M$ взят с учётом "
            + "гибкости, а $M_0$ — при действии $N$, но не больше, чем при простом изгибе."))
        {
            Applies = beam => IsTwisted(beam) && beam.Scheme.Loads.HasAxial,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete && beam.Scheme.Loads.HasTorque;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        List<(TorsionSum Sum, Check Check)> found = new TorsionChecks(beam, findings).Run();
        return found.Count == 0
            ? Working.Nothing
            : new Working(worked => new TorsionSteps(worked).Write(found)) { Remedies = () => Remedies(beam, found) };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        if (IsTwisted(beam))
        {
            yield return new(
                "The angle of twist, and the width of cracks from torsion",
                "Угол закручивания и раскрытие трещин от кручения");
        }
        else
        {
            yield return new(
                "Torsion: the torque is under a thousandth of what the concrete's strut carries",
                "Кручение: момент меньше тысячной доли прочности бетонной полосы");
        }
    }

    private static bool IsTwisted(AnalysedBeam beam) => beam.Scheme.Stretches.Any(BeamWeb.Of(beam).IsTwisted);

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam, List<(TorsionSum Sum, Check Check)> found)
    {
        TorsionSum worst = found.MaxBy(each => each.Sum.Value).Sum;
        Stretch stretch = beam.Scheme.StretchAt(worst.At);
        if (found[0].Check.Passes)
        {
            yield return BarRemedies.CloserStirrups(beam.Beam, stretch);
            foreach (int sign in ConcreteSections.Signs)
            {
                yield return BarRemedies.MoreBars(beam.Beam, stretch, sign);
            }
        }

        yield return ShapeRemedies.GreaterHeight(beam.Beam);
    }
}
