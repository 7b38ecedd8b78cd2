using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using MathNet.Numerics.RootFinding;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>Finds the planes of strain under which a section of the deformation model has no axial force.</summary>
internal static class BalancedPlanes
{
    private const double Accuracy = 1e-11;

    public static StrainPlane AtCurvature(this DeformationModel model, double curvature) =>
        model.Balanced(depth => new StrainPlane(curvature, depth));

    /// <summary>With this strain at the compressed face or, if it is negative, at the other.</summary>
    public static StrainPlane AtFaceStrain(this DeformationModel model, double strain)
    {
        double face = strain > 0 ? 0 : model.Section.Height.Value;
        return model.Balanced(depth => new StrainPlane(strain / (depth - face), depth));
    }

    /// <summary>Where the concrete reaches this strain or the tension bars yield, whichever comes first.</summary>
    public static StrainPlane AtLimit(this DeformationModel model, double ultimateStrain)
    {
        double Reserve(StrainPlane plane)
        {
            double strain = -plane.StrainAt(model.Section.EffectiveDepth.Value);
            double psi = strain > 0 ? DeformationModel.Psi<Real>(model.CrackStrain, strain).Value : 1;
            return 1 - (RebarTable.ElasticModulus * Math.Max(0, strain) / psi / model.BarStrength);
        }

        StrainPlane crushed = model.AtFaceStrain(ultimateStrain);
        StrainPlane At(double share) => model.AtCurvature(share * crushed.Curvature);
        return Reserve(crushed) >= 0 ? crushed : At(Root(share => Reserve(At(share)), 1e-9, 1));
    }

    /// <summary>The plane under a positive moment that is below the moment at <paramref name="upTo"/>.</summary>
    public static StrainPlane UnderMoment(this DeformationModel model, double moment, StrainPlane upTo)
    {
        // The curve is concave, so its chord bounds the curvature from above.
        double bound = Math.Min(1.001 * moment / model.Moment(upTo), 1) * upTo.Curvature;
        bound = model.Moment(model.AtCurvature(bound)) >= moment ? bound : upTo.Curvature;
        StrainPlane At(double share) => model.AtCurvature(share * bound);
        return At(Root(share => (model.Moment(At(share)) / moment) - 1, 1e-6, 1));
    }

    private static double Root(Func<double, double> function, double from, double to) =>
        Brent.TryFindRoot(function, from, to, Accuracy, 200, out double root)
            ? root
            : throw new ArithmeticException("The deformation model found no equilibrium.");

    private static StrainPlane Balanced(this DeformationModel model, Func<double, StrainPlane> planeFor)
    {
        double height = model.Section.Height.Value;
        double Imbalance(double share)
        {
            Resultant total = model.Total(planeFor(share * height));
            return total.Force * height / total.Moment;
        }

        return planeFor(height * Root(Imbalance, 1e-7, 1 - 1e-7));
    }
}
