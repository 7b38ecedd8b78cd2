using BeamReports.Core.Analysis;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks;

/// <summary>What no module checks, as far as it concerns a given beam.</summary>
internal static class NeverChecked
{
    public static IEnumerable<Text> For(Scheme scheme)
    {
        Beam beam = scheme.Beam;
        if (beam.Concrete is not null)
        {
            yield return new(
                "Local bearing, loads hung from the bottom, lateral buckling, shrinkage and temperature",
                "Местное сжатие, отрыв, устойчивость плоской формы изгиба, усадка и температура");
        }
        else if (beam.Steel is null)
        {
            yield return new(
                "Creep and cracking: the beam is elastic with the given E",
                "Ползучесть и трещины: балка упругая с заданным E");
        }

        if (scheme.Structure.HasFoundation)
        {
            yield return new(
                "Bearing capacity and settlement of the soil", "Несущая способность и осадка грунта основания");
        }

        if (beam.Joints.Count > 0)
        {
            yield return new(
                "Strength of hinges and springs; displacement of the supports themselves",
                "Прочность шарниров и упругих опор; перемещения самих опор");
        }

        yield return new(
            "Bending in the other plane, fire resistance, accidental and seismic actions",
            "Изгиб в другой плоскости, огнестойкость, особые и сейсмические воздействия");
    }
}
