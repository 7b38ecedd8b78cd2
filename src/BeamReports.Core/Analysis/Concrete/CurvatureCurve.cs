using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>One moment-curvature curve of the deformation model, up to the plane at which it ends.</summary>
internal sealed class CurvatureCurve(DeformationModel model, StrainPlane limit)
{
    // Below this share of the limit every material is on its first branch.
    private const double LinearShare = 1e-4;

    private CurvePoint? first;

    public DeformationModel Model => model;

    public StrainPlane Limit => limit;

    public double LimitMoment { get; } = model.Moment(limit);

    private CurvePoint First => first ??= PointAt(LinearShare * LimitMoment);

    private FlexureTable Table => field ??= new(MomentAt, First, new CurvePoint(limit.Curvature, LimitMoment));

    /// <summary>Past its limit the curve goes on straight, so that an iteration's trials have an answer.</summary>
    public StrainPlane Plane(double moment)
    {
        double within = Math.Clamp(moment, LinearShare * LimitMoment, LimitMoment);
        StrainPlane plane = within < (1 - 1e-9) * LimitMoment ? model.UnderMoment(within, limit) : limit;
        return plane with { Curvature = plane.Curvature * moment / within };
    }

    /// <summary>The curvature of <see cref="Plane"/> to about six digits, at a small part of its cost.</summary>
    public Flexure Flexure(double moment)
    {
        if (moment >= LimitMoment)
        {
            return Mechanics.Beams.Flexure.Linear(moment, LimitMoment / limit.Curvature);
        }

        return moment > First.Moment
            ? Table.At(moment)
            : Mechanics.Beams.Flexure.Linear(moment, First.Moment / First.Curvature);
    }

    private CurvePoint PointAt(double moment) => new(Plane(moment).Curvature, moment);

    private double MomentAt(double curvature) => model.Moment(model.AtCurvature(curvature));
}
