using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Reactions;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Steel;

/// <summary>Where a reaction or a force meets the web.</summary>
/// <param name="Side">+1 on the top flange, −1 on the bottom.</param>
/// <param name="Force">Its design value: positive where it presses the web, and negative where it pulls.</param>
/// <param name="Length">Of the bearing; null where it is not known.</param>
internal sealed record BearingPoint(double X, int Side, double Force, double? Length, bool IsSupport)
{
    /// <summary>A fixed end has none: it takes the web over its whole height. Nor has one section.</summary>
    public static BearingPoint[] AllOf(AnalysedBeam beam) => beam.Shared.Get<BearingPoint[]>(() =>
    {
        IEnumerable<BearingPoint> points = beam.Beam.IsOneSection ? [] : AtSupports(beam).Concat(UnderForces(beam));
        return [.. points.Where(point => Math.Abs(point.Force) > SteelWork.ForceNoise)];
    });

    /// <summary>The sections just left and just right of it.</summary>
    public Station[] Stations(Mesh mesh) => [mesh.Locate(X, leftSide: true), mesh.Locate(X)];

    private static IEnumerable<BearingPoint> AtSupports(AnalysedBeam beam)
    {
        Scheme scheme = beam.Scheme;
        double[] ends = [.. Outermost(scheme.Bays), .. Outermost(scheme.RigidSpans)];
        foreach (DesignReaction reaction in DesignReactions.Of(beam))
        {
            bool IsAt(double x) => Math.Abs(reaction.X - x) <= Beam.SamePoint;
            bool isFixed = (IsAt(0) && beam.Beam.LeftEnd == EndCondition.Fixed)
                || (IsAt(scheme.SpanEdges[^1]) && beam.Beam.RightEnd == EndCondition.Fixed);
            if (!isFixed)
            {
                double? length = ends.Any(IsAt) ? beam.Beam.Bearing : null;
                yield return new BearingPoint(reaction.X, -1, Math.Max(reaction.Largest, 0), length, IsSupport: true);
                yield return new BearingPoint(reaction.X, -1, Math.Min(reaction.Least, 0), length, IsSupport: true);
            }
        }
    }

    /// <summary>The x of the first support and of the last, whatever overhangs lie beyond them.</summary>
    private static double[] Outermost(IReadOnlyList<Bay> bays) =>
    [
        .. bays.Where(bay => bay.LeftSupported).Take(1).Select(bay => bay.From),
        .. bays.Where(bay => bay.RightSupported).TakeLast(1).Select(bay => bay.To),
    ];

    private static IEnumerable<BearingPoint> UnderForces(AnalysedBeam beam)
    {
        int side = beam.Beam.LoadLevel == LoadLevel.Top ? 1 : -1;
        Superposition design = beam.Design();
        IEnumerable<AppliedLoad> forces = beam.Scheme.Loads.All.Where(load => load.Type == LoadType.Force);
        foreach (double x in forces.Select(force => force.From).Distinct())
        {
            bool IsHere(AppliedLoad load) => load.Type == LoadType.Force && Math.Abs(load.From - x) <= Beam.SamePoint;
            double Pressure(LoadPart part) => side * part.Loads.Where(IsHere).Sum(load => load.Value);
            double largest = design.Worst(Pressure).Sum(Pressure);
            double least = design.Worst(part => -Pressure(part)).Sum(Pressure);
            yield return new BearingPoint(x, side, Math.Max(largest, 0), null, IsSupport: false);
            yield return new BearingPoint(x, side, Math.Min(least, 0), null, IsSupport: false);
        }
    }
}
