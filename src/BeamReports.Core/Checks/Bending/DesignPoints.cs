using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Bending;

/// <summary>A design moment and the axial force that acts with it, and the sustained part of each.</summary>
internal readonly record struct DesignPoint(double Moment, double Axial, double SustainedMoment, double SustainedAxial)
{
    /// <summary>With its moments positive where they put the face of this sign in tension.</summary>
    public DesignPoint ForFace(int sign) =>
        this with { Moment = sign * Moment, SustainedMoment = sign * SustainedMoment };
}

/// <summary>
/// The corners of the convex hull of all the pairs of M and N that the loads can give at a section. The N–M curve is
/// convex too, so a section that holds at the corners holds under every arrangement, with a helpful force and without.
/// </summary>
internal sealed class DesignPoints(AnalysedBeam beam, double momentNoise)
{
    private const double ForceNoise = 1e-6;
    private const double Bulge = 1e-9;
    private const int MostRefinements = 8;

    // Anticlockwise in the plane of M and N.
    private static readonly (double Moment, double Axial)[] Directions = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private readonly Dictionary<(Station, Duration), DesignPoint[]> known = [];

    public DesignPoint[] At(Station at, Duration duration)
    {
        if (!known.TryGetValue((at, duration), out DesignPoint[]? points))
        {
            points = Hull(at, duration);
            known[(at, duration)] = points;
        }

        return points;
    }

    private DesignPoint Denoised(DesignPoint point) => point with
    {
        Moment = Math.Abs(point.Moment) > momentNoise ? point.Moment : 0,
        Axial = Math.Abs(point.Axial) > ForceNoise ? point.Axial : 0,
    };

    private DesignPoint[] Hull(Station at, Duration duration)
    {
        DesignPoint Furthest(double byMoment, double byAxial)
        {
            double Effect(LoadPart part) => (byMoment * part.Moment[at]) + (byAxial * part.Axial[at]);
            Arrangement all = beam.Design(duration).Worst(Effect);
            var sustained = new Arrangement(beam.Design(Duration.Long).Parts, [.. all.Factors]);
            return new DesignPoint(
                all.Sum(part => part.Moment[at]),
                all.Sum(part => part.Axial[at]),
                sustained.Sum(part => part.Moment[at]),
                sustained.Sum(part => part.Axial[at]));
        }

        List<DesignPoint> corners = [];
        void AddUpTo(DesignPoint from, DesignPoint to, int refinements)
        {
            double byMoment = to.Axial - from.Axial;
            double byAxial = from.Moment - to.Moment;
            DesignPoint beyond = refinements > 0 && from != to ? Furthest(byMoment, byAxial) : from;
            double gain = (byMoment * (beyond.Moment - from.Moment)) + (byAxial * (beyond.Axial - from.Axial));
            if (gain > Bulge * (Math.Abs(byMoment * beyond.Moment) + Math.Abs(byAxial * beyond.Axial)))
            {
                AddUpTo(from, beyond, refinements - 1);
                AddUpTo(beyond, to, refinements - 1);
            }
            else
            {
                corners.Add(Denoised(to));
            }
        }

        DesignPoint[] extremes = [.. Directions.Select(direction => Furthest(direction.Moment, direction.Axial))];
        for (int i = 0; i < extremes.Length; i++)
        {
            AddUpTo(extremes[i], extremes[(i + 1) % extremes.Length], MostRefinements);
        }

        return [.. corners.Distinct()];
    }
}
