using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;

namespace BeamReports.Core.Checks.Stress;

/// <summary>The forces in a steel or elastic beam for which there is no check, and which so leave it open.</summary>
internal static class UncheckedForces
{
    public const string TorsionId = "strength.torsion";

    // In N·mm: less than this is rounding.
    private const double TorqueNoise = 1;

    /// <summary>Null if there is no axial force, or only a tension on a known area.</summary>
    public static Text? Axial(AnalysedBeam beam)
    {
        if (!beam.HasAxialForce())
        {
            return null;
        }

        double compression = beam.Design().Axial.Peak(1).Value;
        if (compression > SteelWork.ForceNoise)
        {
            Text force = Unit.KN.Show(compression);
            return Text.Of(
                $"The beam is compressed by up to {force}. Its stability as a strut is not checked: check it apart.",
                $"Балка сжата силой до {force}. Устойчивость при сжатии с изгибом проверьте отдельно.");
        }

        return beam.HasShape() ? null : new Text(
            "The axial tension is not checked: it needs the area. Give the profile or the sizes.",
            "Растяжение не проверено: нужна площадь сечения. Задайте профиль или размеры.");
    }

    public static Text? Torsion(AnalysedBeam beam)
    {
        double largest = beam.Scheme.Loads.HasTorque ? Math.Abs(beam.Design().Torque.Largest().Value) : 0;
        if (largest <= TorqueNoise)
        {
            return null;
        }

        Text torque = Unit.KNm.Show(largest);
        return Text.Of(
            $"The beam is twisted by up to {torque}. Torsion is checked only in concrete: check it apart.",
            $"Крутящий момент достигает {torque}. Кручение проверяется только для железобетона: проверьте отдельно.");
    }
}
