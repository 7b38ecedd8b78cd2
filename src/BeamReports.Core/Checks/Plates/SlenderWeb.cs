using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Plates;

/// <summary>The slenderness λ̄w of the web of one section, and the limit that holds for it.</summary>
internal sealed record SlenderWeb(Station At, double Slenderness, double Limit, Text LimitName)
{
    public bool Holds => Slenderness <= Limit;

    public static SlenderWeb Worst(AnalysedBeam beam, Stiffeners stiffeners) => beam.Steel()
        .Sections(beam.Scheme.Mesh.All)
        .Where(beam.Steel().HasWeb)
        .Select(at => Of(beam, stiffeners, at))
        .MaxBy(web => web.Slenderness / web.Limit)!;

    private static SlenderWeb Of(AnalysedBeam beam, Stiffeners stiffeners, Station at)
    {
        (SteelShape shape, double slenderness) = (beam.Steel().Shape(at), beam.Steel().WebSlenderness(at));
        SlenderWeb Within(double limit, string english, string russian) =>
            new(at, slenderness, limit, new Text(english, russian));

        ElementRange range = beam.Scheme.RangeOf(beam.Scheme.StretchAt(at));
        bool IsCompressed(int side) => side * beam.Design().Moment.Peak(side, range).Value > SteelWork.MomentNoise;
        if (shape.Form != SteelForm.SolidBar
            && SteelShape.Sides.Any(side => !shape.Flange(side).Exists && IsCompressed(side)))
        {
            return Within(
                PlateStability.OverhangLimit,
                "Limit of a compressed free edge, as of a flange", "Предел при сжатой свободной кромке, как для свеса");
        }

        if (stiffeners.Spacing is null && BearingPoint.AllOf(beam).Length > 0)
        {
            return Within(
                PlateStability.LoadedWebLimit,
                "Limit under local stress, with no stiffeners", "Предел при местном напряжении, без рёбер");
        }

        double widest = PlateStability.StiffenerSpacing(shape.WebHeight, slenderness);
        return shape.Profile is not null && stiffeners.Spacing <= widest
            ? Within(PlateStability.RolledWebLimit, "Limit of a stiffened rolled web", "Предел для проката с рёбрами")
            : Within(PlateStability.WeldedWebLimit, "Limit with no local stress", "Предел без местного напряжения");
    }
}
