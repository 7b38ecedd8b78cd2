using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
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

/// <param name="Moment">The design moment at <paramref name="At"/>, where <paramref name="Fibre"/> governs in service.</param>
internal sealed record PrestressFindings(Check Fabrication, Fibre FabricationFibre, Check Service, Station At, Fibre Fibre, double Moment, MaterialStrength Strength);

/// <summary>A simply supported welded I-beam, prestressed by bending its web and top flange before the bottom flange is welded on.</summary>
internal sealed class Prestress
{
    private readonly Scheme scheme;

    public Prestress(Scheme scheme)
    {
        this.scheme = scheme;
        (Force, Distance, Span) = (scheme.Beam.PrestressForce!.Value, scheme.Beam.PrestressDistance!.Value, scheme.Beam.Length);
        LocalSection section = scheme.SectionAt(default);
        Outline = section.Outline;
        TeeOutline = Outline with { Height = Outline.Height - Outline.BottomThickness, BottomWidth = Outline.Web, BottomThickness = 0 };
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

    public double TeeCamber => PrestressFormulas.TeeCamber<Real>(Force, Distance, Span, scheme.Modulus, Tee.Inertia).Value;

    public double SpringBack => PrestressFormulas.SpringBack<Real>(Force, Distance, Span, scheme.Modulus, Whole.Inertia).Value;

    public double Camber => TeeCamber - SpringBack;

    /// <summary>The magnitude of the moment of the two forces.</summary>
    public double MomentAt(double x) => Force * Math.Min(Distance, Math.Min(x, Span - x));

    /// <summary>The rise of the bent tee at x, whose largest is <see cref="TeeCamber"/>.</summary>
    public double TeeRiseAt(double x)
    {
        double near = Math.Min(x, Span - x);
        (double lesser, double greater) = (Math.Min(near, Distance), Math.Max(near, Distance));
        return Force * lesser * ((3 * Span * greater) - (3 * greater * greater) - (lesser * lesser)) / (6 * scheme.Modulus * Tee.Inertia);
    }

    public double CamberAt(double x) => TeeRiseAt(x) - (4 * SpringBack * x * (Span - x) / (Span * Span));

    /// <summary>A fibre's depth below the centroid of the whole section.</summary>
    public double DepthInWhole(Fibre fibre) => Whole.Centroid - Level(fibre);

    public double DepthInTee(Fibre fibre) => Tee.Centroid + Outline.BottomThickness - Level(fibre);

    public StagedStress StressAt(Fibre fibre, double x, double serviceMoment) => new(
        fibre == Fibre.Bottom ? 0 : PrestressFormulas.Stress<Real>(-MomentAt(x), DepthInTee(fibre), Tee.Inertia).Value,
        PrestressFormulas.Stress<Real>(MomentAt(x), DepthInWhole(fibre), Whole.Inertia).Value,
        PrestressFormulas.Stress<Real>(serviceMoment, DepthInWhole(fibre), Whole.Inertia).Value);

    public PrestressFindings Check(Envelope designMoment, MaterialStrength strength, Findings findings)
    {
        Mesh mesh = scheme.Mesh;
        Fibre bent = Fibres.MaxBy(fibre => Math.Abs(StressAt(fibre, Span / 2, 0).Bending));
        Check fabrication = Results.Check.Of(CheckIds.PrestressFabrication, Math.Abs(StressAt(bent, Span / 2, 0).Bending), strength.Value, Unit.MPa, Clauses.Prestress);

        (Fibre fibre, int sign, Extreme worst) = Fibres
            .SelectMany(fibre => ((int[])[1, -1]).Select(sign =>
                (fibre, sign, Worst: Scan.Max(mesh.All, at => Math.Abs(StressAt(fibre, mesh.X(at), designMoment.At(sign, at)).Sum)))))
            .MaxBy(candidate => candidate.Worst.Value);
        Check service = Results.Check.Of(CheckIds.StrengthStress, worst.Value, strength.Value, Unit.MPa, Clauses.SteelStrength);
        return new PrestressFindings(
            findings.Add(fabrication, mesh.Locate(Span / 2)), bent, findings.Add(service, worst.At), worst.At, fibre, designMoment.At(sign, worst.At), strength);
    }

    private double Level(Fibre fibre) => fibre switch { Fibre.Top => Outline.Height, Fibre.WebEdge => Outline.BottomThickness, _ => 0 };
}
