using BeamReports.Core.Analysis;
using BeamReports.Core.Formulas;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Steel;

internal enum Fibre
{
    Top,
    WebEdge,
    Bottom,
}

/// <summary>A fibre's stress from each stage, positive in tension.</summary>
internal readonly record struct StagedStress(double Bending, double Release, double Service)
{
    public double Sum => Bending + Release + Service;
}

/// <summary>
/// A simply supported welded I-beam, prestressed by bending its web and top flange before the bottom one is welded on.
/// </summary>
internal sealed class Prestress
{
    private readonly Scheme scheme;

    public Prestress(Scheme scheme)
    {
        this.scheme = scheme;
        Force = scheme.Beam.PrestressForce!.Value;
        Distance = scheme.Beam.PrestressDistance!.Value;
        Span = scheme.Beam.Length;
        LocalSection section = scheme.SectionAt(default);
        Outline = section.Outline;
        TeeOutline = Outline with
        {
            Height = Outline.Height - Outline.BottomThickness,
            BottomWidth = Outline.Web,
            BottomThickness = 0,
        };
        Whole = SectionGeometry.Elastic(section);
        ElasticSection tee = SectionGeometry.Elastic(TeeOutline);
        Tee = tee with { Inertia = scheme.Beam.TeeInertia ?? tee.Inertia };
    }

    public static Fibre[] Fibres { get; } = Enum.GetValues<Fibre>();

    public double Force { get; }

    public double Distance { get; }

    public double Span { get; }

    public Outline Outline { get; }

    public Outline TeeOutline { get; }

    public ElasticSection Whole { get; }

    /// <summary>Its centroid is measured from the free edge of the web.</summary>
    public ElasticSection Tee { get; }

    public double TeeCamber =>
        PrestressFormulas.TeeCamber<Real>(Force, Distance, Span, scheme.Modulus, Tee.Inertia).Value;

    public double SpringBack =>
        PrestressFormulas.SpringBack<Real>(Force, Distance, Span, scheme.Modulus, Whole.Inertia).Value;

    public double Camber => TeeCamber - SpringBack;

    /// <summary>The magnitude of the moment of the two forces.</summary>
    public double MomentAt(double x) => Force * Math.Min(Distance, Math.Min(x, Span - x));

    /// <summary>The rise of the bent tee at x, whose largest is <see cref="TeeCamber"/>.</summary>
    public double TeeRiseAt(double x)
    {
        double near = Math.Min(x, Span - x);
        (double lesser, double greater) = (Math.Min(near, Distance), Math.Max(near, Distance));
        double shape = (3 * Span * greater) - (3 * greater * greater) - (lesser * lesser);
        return Force * lesser * shape / (6 * scheme.Modulus * Tee.Inertia);
    }

    public double CamberAt(double x) => TeeRiseAt(x) - (4 * SpringBack * x * (Span - x) / (Span * Span));

    /// <summary>A fibre's depth below the centroid of the whole section.</summary>
    public double DepthInWhole(Fibre fibre) => Whole.Centroid - Level(fibre);

    public double DepthInTee(Fibre fibre) => Tee.Centroid + Outline.BottomThickness - Level(fibre);

    public StagedStress StressAt(Fibre fibre, double x, double serviceMoment) => new(
        fibre == Fibre.Bottom ? 0 : Stress(-MomentAt(x), DepthInTee(fibre), Tee),
        Stress(MomentAt(x), DepthInWhole(fibre), Whole),
        Stress(serviceMoment, DepthInWhole(fibre), Whole));

    /// <summary>What stages 1 and 2 leave at a depth under one face, positive in tension.</summary>
    /// <param name="side">+1 for the top face, −1 for the bottom.</param>
    public double Locked(int side, double depth, double x)
    {
        double level = side > 0 ? Outline.Height - depth : depth;
        double inTee = Tee.Centroid + Outline.BottomThickness - level;
        double bent = level < Outline.BottomThickness ? 0 : Stress(-MomentAt(x), inTee, Tee);
        return bent + Stress(MomentAt(x), Whole.Centroid - level, Whole);
    }

    private static double Stress(double moment, double depth, ElasticSection section) =>
        PrestressFormulas.Stress<Real>(moment, depth, section.Inertia).Value;

    private double Level(Fibre fibre) => fibre switch
    {
        Fibre.Top => Outline.Height,
        Fibre.WebEdge => Outline.BottomThickness,
        _ => 0,
    };
}
