using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A moment-curvature curve of the deformation model under one axial force.</summary>
internal sealed class AxialCurve
{
    // Below this share of the limit's curvature the curve is taken as straight.
    private const double LinearShare = 1e-3;

    // Far past the failure of any material.
    private const double MostStrain = 0.05;
    private const double LeastStrain = 1e-7;

    // A rise under this share of the section's squash moment is no rise.
    private const double Level = 1e-9;

    private readonly double axial;
    private readonly double axisDepth;
    private readonly double height;
    private readonly double squash;
    private readonly CurvePoint first;
    private readonly CurvePoint last;
    private readonly double initialStiffness;

    /// <param name="ends">Depths, and the strain at each that ends the curve, positive in compression.</param>
    public AxialCurve(
        DeformationModel model, double axial, double axisDepth, params (double Depth, double Strain)[] ends)
    {
        Model = model;
        this.axial = axial;
        this.axisDepth = axisDepth;
        height = model.Section.Height.Value;
        squash = model.Compression.Strength * model.Section.Web.Value * height;
        Limit = ends.Select(end => Reaching(end.Depth, end.Strain)).MinBy(plane => plane.Curvature);
        last = new CurvePoint(Limit.Curvature, MomentOf(Limit));

        // A lone row of bars under tension has no stiffness until the concrete comes into compression.
        CurvePoint before = PointAt(LinearShare * last.Curvature / 2);
        first = PointAt(2 * before.Curvature);
        while (!Rises(before, first) && 4 * first.Curvature < last.Curvature)
        {
            before = first;
            first = PointAt(2 * before.Curvature);
        }

        initialStiffness = (first.Moment - before.Moment) / (first.Curvature - before.Curvature);
        Holds = Rises(before, first) && Rises(first, last) && Limit.Curvature * height > 2 * LeastStrain;
    }

    public DeformationModel Model { get; }

    public StrainPlane Limit { get; }

    public double LimitMoment => last.Moment;

    /// <summary>False where the force alone takes the section past its limit. There is then no curve.</summary>
    public bool Holds { get; }

    /// <summary>The moment under which the section stays straight.</summary>
    public double StraightMoment => first.Moment - (initialStiffness * first.Curvature);

    private FlexureTable Table => field ??= new(curvature => PointAt(curvature).Moment, first, last);

    /// <summary>About the line of the axial force.</summary>
    public double MomentOf(StrainPlane plane)
    {
        Resultant total = Model.Total(plane);
        return total.Moment + (total.Force * (axisDepth - plane.Depth));
    }

    /// <summary>Null outside the curved part.</summary>
    public StrainPlane? Plane(double moment) => Holds && moment > first.Moment && moment <= last.Moment
        ? AtCurvature(RisingFunction.Root(
            curvature => (PointAt(curvature).Moment - moment) / (last.Moment - first.Moment),
            first.Curvature,
            last.Curvature))
        : null;

    /// <summary>At both ends the curve goes on straight, so that an iteration's trials have an answer.</summary>
    public Flexure Flexure(double moment)
    {
        if (moment >= last.Moment)
        {
            double secant = (last.Moment - StraightMoment) / last.Curvature;
            return Mechanics.Beams.Flexure.Linear(moment - StraightMoment, secant);
        }

        return moment > first.Moment
            ? Table.At(moment)
            : Mechanics.Beams.Flexure.Linear(moment - StraightMoment, initialStiffness);
    }

    private bool Rises(CurvePoint from, CurvePoint to) => to.Moment - from.Moment > Level * squash * height;

    private CurvePoint PointAt(double curvature) => new(curvature, MomentOf(AtCurvature(curvature)));

    private double Surplus(StrainPlane plane) => (Model.Total(plane).Force - axial) / squash;

    private StrainPlane AtCurvature(double curvature)
    {
        double reach = height + (MostStrain / 10 / curvature);
        return new(curvature, RisingFunction.Root(depth => Surplus(new(curvature, depth)), -reach, reach));
    }

    private StrainPlane Reaching(double depth, double strain)
    {
        StrainPlane Turned(double curvature) => new(curvature, depth + (strain / curvature));
        double Rising(double curvature) => -Math.Sign(strain) * Surplus(Turned(curvature));
        return Turned(RisingFunction.Root(Rising, LeastStrain / height, MostStrain / height));
    }
}
