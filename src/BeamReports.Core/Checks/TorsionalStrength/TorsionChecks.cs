using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>Torsional strength of a concrete beam: what is checked, and what cannot be.</summary>
internal sealed class TorsionChecks(AnalysedBeam beam, Findings findings)
{
    public const string Id = "strength.torsion";

    private static readonly TorsionRule[] OfSteel = [TorsionRule.Alone, TorsionRule.WithBending, TorsionRule.WithShear];

    private readonly Scheme scheme = beam.Scheme;
    private readonly BeamWeb web = BeamWeb.Of(beam);

    private Duration[] Durations => beam.Beam.IsOneSection ? [Duration.Long] : AnalysedBeam.Durations;

    public List<(TorsionSum Sum, Check Check)> Run()
    {
        Stretch[] twisted = [.. scheme.Stretches.Where(web.IsTwisted)];
        if (!twisted.All(BeamWeb.IsRectangle))
        {
            findings.Open(Id, new(
                "The beam is twisted, and torsional strength is checked only for a solid rectangle.",
                "Балка закручивается, а прочность при кручении проверяется только для сплошного прямоугольника."));
        }

        Stretch[] rectangles = [.. twisted.Where(BeamWeb.IsRectangle)];
        if (rectangles.Length == 0)
        {
            return [];
        }

        List<TorsionSum> sums = Worst([TorsionRule.Strut], rectangles, null);
        Stretch[] caged = [.. rectangles.Where(HasCage)];
        List<TorsionSum> ofSteel = Worst(OfSteel, caged, null);
        if (caged.Any(stretch => stretch.Given.Stirrups is null) && ofSteel.TrueForAll(sum => sum.Value <= 1))
        {
            OpenForStirrups(caged, strutHolds: sums[0].Value <= 1);
        }
        else
        {
            sums.AddRange(ofSteel);
        }

        AssumeClosedStirrups(rectangles);
        return sums.ConvertAll(sum => (sum, Record(sum)));
    }

    private Check Record(TorsionSum sum) =>
        findings.Add(Check.Of(Id, sum.Value, 1, Unit.None, sum.Clause) with { Detail = sum.Detail }, sum.At);

    private List<TorsionSum> Worst(TorsionRule[] rules, Stretch[] stretches, Stirrups? ifUnknown)
    {
        TorsionSum? Of(TorsionRule rule) => TorsionSum.Worst(
            Durations.Select(duration => new TorsionSearch(beam, stretches, duration, ifUnknown).Worst(rule)));
        return stretches.Length == 0 ? [] : [.. rules.Select(Of).OfType<TorsionSum>()];
    }

    /// <summary>Fails a stretch that lacks the stirrups, or the bars at a face, without which T0 is 0.</summary>
    private bool HasCage(Stretch stretch)
    {
        if (Lack(stretch) is not { } lack)
        {
            return true;
        }

        Extreme peak = web.LargestTorque(stretch);
        Text torque = Unit.KNm.Show(Math.Abs(peak.Value));
        Text where = beam.Beam.IsOneSection ? Text.Same("") : Text.Of($" ({findings.Where(peak.At)})");
        findings.Fail(Text.Of(
            $"A design torque of {torque}{where} needs closed stirrups and bars at all faces, but {lack}.",
            $"При крутящем моменте {torque}{where} нужны замкнутые хомуты и арматура у всех граней, но {lack}."));
        return false;
    }

    private Text? Lack(Stretch stretch)
    {
        if (stretch.Given.Stirrups is { Legs: < 2 })
        {
            return new("there are no such stirrups", "таких хомутов нет");
        }

        foreach (int sign in ConcreteSections.Signs)
        {
            var search = new TorsionSearch(beam, [stretch], Duration.Short, null);
            Extreme weakest = Scan.Max(scheme.RangeOf(stretch), at => -search.Face(at, sign).BarForce);
            TwistedFace face = search.Face(weakest.At, sign);
            if (face.BarForce <= 0)
            {
                return face.BarArea == 0
                    ? Text.Of($"the {face.Name} face has none", $"{face.Name} грань не армирована")
                    : Text.Of(
                        $"the axial tension takes all of the {face.Name} bars",
                        $"{face.Name} арматура целиком занята продольным растяжением");
            }
        }

        return null;
    }

    private void OpenForStirrups(Stretch[] caged, bool strutHolds)
    {
        if (strutHolds)
        {
            bool Pass(Stirrups stirrups) => Worst(OfSteel, caged, stirrups).TrueForAll(sum => sum.Value <= 1);
            Text fact = new("The beam is twisted, and no stirrups are given.", "Балка закручивается, а хомуты не заданы.");
            findings.Open(Id, StirrupChoices.Ask(beam, fact, Pass), Field.Stirrups);
        }
    }

    private void AssumeClosedStirrups(Stretch[] twisted)
    {
        double torque = twisted.Max(stretch => Math.Abs(web.LargestTorque(stretch).Value));
        Text shown = Unit.KNm.Show(torque);
        Text message = Text.Of(
            $"The stirrups are closed, and the supports hold the beam against a design torque of {shown}.",
            $"Хомуты замкнуты, а опоры удерживают балку от расчётного крутящего момента {shown}.");
        findings.Assume("closed-stirrups", message, torque, Unit.KNm);
    }
}
