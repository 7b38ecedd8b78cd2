namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A section's curvature under a moment, and the slope of that curve there.</summary>
internal readonly record struct Flexure(double Curvature, double Tangent)
{
    public static Flexure Linear(double moment, double stiffness) => new(moment / stiffness, 1 / stiffness);
}

/// <summary>A part of one element over which the section law is smooth. What the tag means is up to the law.</summary>
/// <param name="FrontSlope">
/// Where the zone starts at a front that the moment itself places: how fast the moment passes its threshold there,
/// per unit of t.
/// </param>
internal readonly record struct Zone(int Element, double From, double To, int Tag, double FrontSlope = 0);

internal delegate Flexure SectionLaw(Station at, int tag, double moment);

/// <summary>Curvature as flexibility·M + offset along the beam.</summary>
internal sealed class Compliance(Mesh mesh)
{
    // A front at the crest of the moment diagram would act as a free hinge.
    private const double SoftestFront = 20;

    public Quad[] Flexibility { get; } = new Quad[mesh.Count];

    public Quad[] Offset { get; } = new Quad[mesh.Count];

    public static Compliance Elastic(Mesh mesh, Func<Station, double> stiffness)
    {
        var compliance = new Compliance(mesh);
        for (int e = 0; e < mesh.Count; e++)
        {
            double At(double t) => 1 / stiffness(new Station(e, t));
            Quad points = Gauss.Points;
            compliance.Flexibility[e] = new Quad(At(points.A), At(points.B), At(points.C), At(points.D));
        }

        return compliance;
    }

    /// <summary>
    /// Becomes the tangent of a law at the given moments. Each zone is integrated by itself, so a crack front inside
    /// an element needs no node.
    /// </summary>
    public void Linearize(Diagram moment, List<Zone> zones, SectionLaw law)
    {
        Array.Clear(Flexibility);
        Array.Clear(Offset);
        for (int i = 0; i < zones.Count; i++)
        {
            Cancellation.Checkpoint();
            Zone zone = zones[i];
            ref readonly Quintic piece = ref moment.Pieces[zone.Element];
            for (int point = 0; point < 4; point++)
            {
                double t = zone.From + ((zone.To - zone.From) * Gauss.Points[point]);
                Flexure flexure = law(new Station(zone.Element, t), zone.Tag, piece.At(t));
                Quad share = (zone.To - zone.From) * Gauss.Weights[point] * Gauss.Spike(t);
                Flexibility[zone.Element] += flexure.Tangent * share;
                Offset[zone.Element] += flexure.Curvature * share;
            }

            if (zone.FrontSlope != 0)
            {
                // More moment moves the front and so sweeps the jump in curvature along: an elastic hinge.
                var front = new Station(zone.Element, zone.From);
                Flexure left = law(front, zones[i - 1].Tag, moment[front]);
                Flexure right = law(front, zone.Tag, moment[front]);
                double hinge = Math.Abs((right.Curvature - left.Curvature) / zone.FrontSlope);
                double softest = SoftestFront * Math.Min(left.Tangent, right.Tangent);
                Flexibility[zone.Element] += Math.Min(hinge, softest) * Gauss.Spike(zone.From);
            }
        }

        for (int e = 0; e < mesh.Count; e++)
        {
            ref readonly Quintic m = ref moment.Pieces[e];
            Quad points = Gauss.Points;
            Offset[e] -= Flexibility[e] * new Quad(m.At(points.A), m.At(points.B), m.At(points.C), m.At(points.D));
        }
    }
}
