using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Detailing;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>
/// A segment says where its bars count in full. To count there they must run on past its ends, which is a condition.
/// </summary>
internal sealed class BarStops(AnalysedBeam beam, int sign)
{
    // The cut-off is looked for in steps of this share of h0, and taken on the safe side of the last step.
    private const double StepShare = 0.05;

    private readonly Scheme scheme = beam.Scheme;
    private readonly Mesh mesh = beam.Scheme.Mesh;
    private readonly Envelope moment = beam.Design().Moment;

    /// <returns>The stop of this face that needs the longest run, if any needs one.</returns>
    public BarStop? Assume(Findings findings)
    {
        IEnumerable<BarStop> stops = Enumerable.Range(1, scheme.Stretches.Count - 1).Select(Before).OfType<BarStop>();
        if (stops.MaxBy(stop => Math.Round(stop.Extension, 3)) is not { Extension: > 0 } longest)
        {
            return null;
        }

        double length = BarBond.Rounded(longest.Extension);
        Text bars = Faces.BarsName(sign);
        Text shown = Unit.Mm.Show(length);
        Text message = Text.Of(
            $"{bars} that stop run past the ends of their segments by at least {shown}, or to the beam's end.",
            $"{bars}, которые обрываются, заведены за границы участков не менее чем на {shown} или до конца балки.");
        findings.Assume(SupportChecks.AnchorageId, message, length, Unit.Mm);
        return longest;
    }

    private static bool Includes(Bars all, Bars some)
    {
        static int Count(Bars bars, double diameter) =>
            bars.Groups.Where(group => group.Diameter == diameter).Sum(group => group.Count);
        return some.Groups.All(group => Count(some, group.Diameter) <= Count(all, group.Diameter));
    }

    private Bars BarsOf(int stretch) => Faces.BarsOf(scheme.Stretches[stretch].Given, sign);

    /// <summary>The stop at the start of a stretch, if the bars change there and those that stop are needed.</summary>
    private BarStop? Before(int right)
    {
        int inward = BarsOf(right).Area > BarsOf(right - 1).Area ? 1 : -1;
        (int strong, int weak) = inward > 0 ? (right, right - 1) : (right - 1, right);
        (Bars stopping, Bars staying) = (BarsOf(strong), BarsOf(weak));
        if (Includes(staying, stopping))
        {
            return null;
        }

        double x = scheme.Stretches[right].Start;
        double run = Run(strong, inward);
        Extreme peak = moment.Peak(sign, Between(x, x + (inward * run)));
        double h0 = BeamWeb.Of(beam).EffectiveDepth(mesh.Locate(x, leftSide: inward < 0));
        double? toCutOff = ToCutOff(x, inward, staying, StepShare * h0, Run(weak, -inward), run, peak);
        bool isLapped = !Includes(stopping, staying);
        bool isUsedAtEnd = WorkBeyondBending(scheme.Stretches[strong]);
        if (toCutOff is null && !isLapped && !isUsedAtEnd)
        {
            return null;
        }

        double cutOff = x + (inward * (toCutOff ?? 0));
        ElementRange crossed = Between(cutOff, cutOff + (inward * 2 * h0));
        ElementRange around = Between(cutOff - (2 * h0), cutOff + (2 * h0));
        Envelope shear = beam.Design().Shear;
        BeamWeb web = BeamWeb.Of(beam);
        return new BarStop(sign, x, BarBond.Of(beam, stopping, Duration.Long))
        {
            ToCutOff = toCutOff ?? run,
            ToPeak = isUsedAtEnd ? 0 : Math.Abs(mesh.X(peak.At) - x),
            Shear = Math.Max(shear.Peak(1, crossed).Value, -shear.Peak(-1, crossed).Value),
            Intensity = Enumerable.Range(around.First, around.End - around.First)
                .Min(element => web.Intensity(scheme.StretchAt(new Station(element, 0)).Given.Stirrups)),
            EffectiveDepth = h0,
            Lap = isLapped ? BarBond.Of(beam, staying, Duration.Long).Lap(Bond.FullLap) : 0,
        };
    }

    /// <summary>Bars that torsion or compression needs may be fully used at the very end of a stretch.</summary>
    private bool WorkBeyondBending(Stretch stretch) =>
        BeamWeb.Of(beam).IsTwisted(stretch) || CompressedBars.AreNeeded(beam, stretch, sign);

    /// <summary>The length over which the bars of a stretch go on unchanged, from its far side, one way.</summary>
    private double Run(int stretch, int way)
    {
        double length = 0;
        for (int i = stretch; i >= 0 && i < scheme.Stretches.Count && BarsOf(i).Equals(BarsOf(stretch)); i += way)
        {
            length += scheme.Stretches[i].End - scheme.Stretches[i].Start;
        }

        return length;
    }

    /// <returns>Null if the bars that stay would do all along.</returns>
    private double? ToCutOff(double x, int inward, Bars staying, double step, double back, double run, Extreme peak)
    {
        double force = beam.Sections.Material.Rebar.Rs * staying.Area;
        double noise = beam.MomentNoise();
        bool Suffice(double distance)
        {
            Station at = mesh.Locate(x + (inward * distance), leftSide: inward < 0);
            double h0 = BeamWeb.Of(beam).EffectiveDepth(at);
            double pull = scheme.Loads.HasAxial ? Math.Max(0, -beam.Design().Axial.At(-1, at)) / 2 : 0;
            return sign * moment.At(sign, at) <= InclinedMomentStrength.OfBars<Real>(force - pull, h0).Value + noise;
        }

        double distance = 0;
        if (!Suffice(0))
        {
            while (distance > -back && !Suffice(distance))
            {
                distance -= step;
            }

            return Math.Max(distance, -back);
        }

        while (distance + step < run && Suffice(distance + step))
        {
            distance += step;
        }

        double toPeak = Math.Abs(mesh.X(peak.At) - x);
        return Suffice(toPeak) ? (distance + step < run ? distance : null) : Math.Min(distance, toPeak);
    }

    /// <summary>The elements that reach into this length.</summary>
    private ElementRange Between(double one, double other) => new(
        mesh.Locate(Math.Min(one, other)).Element, mesh.Locate(Math.Max(one, other), leftSide: true).Element + 1);
}
