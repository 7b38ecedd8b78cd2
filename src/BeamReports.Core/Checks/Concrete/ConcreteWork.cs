using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>What the modules of a concrete beam share.</summary>
internal static class ConcreteWork
{
    /// <summary>The sections that the sheet has derived. The first call prints the materials.</summary>
    public static WorkedSections Sections(this WorkedBeam beam) => beam.Printed.Get(() =>
    {
        var materials = new MaterialTerms(beam.Sheet, beam.Analysed.Sections);
        return new WorkedSections(beam.Sheet, beam.Analysed.Sections, materials);
    });

    public static Text DesignLoads(Duration duration) => duration == Duration.Short
        ? new("all design loads govern", "определяет полная расчётная нагрузка")
        : new("sustained design loads govern", "определяет длительная расчётная нагрузка");

    /// <summary>A moment under this, in N·mm, is rounding noise.</summary>
    public static double MomentNoise(this AnalysedBeam beam) =>
        Math.Max(100, 1e-6 * Math.Abs(beam.Design().Moment.Largest().Value));

    /// <summary>Whether some design moment puts this face of a stretch in tension.</summary>
    public static bool IsInTension(this AnalysedBeam beam, Stretch stretch, int sign)
    {
        ElementRange range = beam.Scheme.RangeOf(stretch);
        double noise = beam.MomentNoise();
        double Peak(Duration duration) => sign * beam.Design(duration).Moment.Peak(sign, range).Value;
        return AnalysedBeam.Durations.Any(duration => Peak(duration) > noise);
    }

    public static StubFaces Stubs(this AnalysedBeam beam) =>
        beam.Shared.Get(() => new StubFaces(beam, beam.MomentNoise()));

    /// <summary>The largest design moment that needs bars at a face; null if there is none, or only a stub's.</summary>
    public static Extreme? MomentOnBars(this AnalysedBeam beam, Stretch stretch, int sign)
    {
        Extreme largest = default;
        foreach ((ElementRange range, bool isHeld) in beam.Stubs().Split(beam.Scheme.RangeOf(stretch), sign))
        {
            foreach (Duration duration in isHeld ? [] : AnalysedBeam.Durations)
            {
                Extreme peak = beam.Design(duration).Moment.Peak(sign, range);
                largest = sign * peak.Value > 0 ? Extreme.Larger(largest, peak) : largest;
            }
        }

        return sign * largest.Value > beam.Stubs().Noise ? largest : null;
    }

    /// <summary>More bars at each face that is in tension, then a greater height.</summary>
    public static IEnumerable<Remedy> BarsOrHeight(AnalysedBeam beam)
    {
        foreach (int sign in ConcreteSections.Signs)
        {
            if (WeakestStretch(beam, sign) is { } stretch)
            {
                yield return BarRemedies.MoreBars(beam.Beam, stretch, sign);
            }
        }

        yield return ShapeRemedies.GreaterHeight(beam.Beam);
    }

    /// <summary>Where a face has the most design moment for its bars; null if nothing can strain it.</summary>
    private static Stretch? WeakestStretch(AnalysedBeam beam, int sign)
    {
        double MomentForBars(Stretch stretch)
        {
            double moment = sign * beam.Design().Moment.Peak(sign, beam.Scheme.RangeOf(stretch)).Value;
            return moment / Math.Max(Faces.BarsOf(stretch.Given, sign).Area, 1e-6);
        }

        bool IsLoaded(Stretch stretch) => beam.Scheme.Loads.HasAxial || beam.IsInTension(stretch, sign);
        return beam.Scheme.Stretches.Where(IsLoaded).MaxBy(MomentForBars);
    }
}
