using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Quantities;

/// <summary>Measures the concrete and the steel of a valid beam, over the length of its spans.</summary>
internal static class Takeoff
{
    /// <summary>In kg/mm³.</summary>
    private const double SteelDensity = 7.85e-6;

    /// <summary>From a face to the axis of a stirrup, in mm, where no cover is given.</summary>
    private const double UsualStirrupOffset = 25;

    private const double MillimetresInMetre = 1e3;
    private const double CubicMillimetresInCubicMetre = 1e9;

    /// <summary>The result with the beam's materials, and their sums among its values.</summary>
    public static MemberResult AddTo(MemberResult result, Beam beam)
    {
        IReadOnlyList<MaterialLine> lines = Of(beam);
        var values = new Dictionary<string, double>(result.Values);
        if (lines.Any(line => line.Kilograms is not null))
        {
            values[ValueNames.MassSteel] = lines.Sum(line => line.Kilograms ?? 0);
        }

        if (lines.Any(line => line.CubicMetres is not null))
        {
            values[ValueNames.VolumeConcrete] = lines.Sum(line => line.CubicMetres ?? 0);
        }

        return result with { Materials = lines, Values = values };
    }

    /// <summary>Nothing for an elastic beam, whose material is unknown, or for a single section.</summary>
    public static IReadOnlyList<MaterialLine> Of(Beam beam)
    {
        if (beam.Kind == BeamKinds.Elastic || beam.IsOneSection)
        {
            return [];
        }

        return Bill.Sum(SectionLayout.Of(beam).SelectMany(stretch =>
            beam.Concrete is null ? SteelOf(beam, stretch) : ReinforcedConcreteOf(beam, stretch)));
    }

    private static IEnumerable<MaterialLine> SteelOf(Beam beam, Stretch stretch)
    {
        if (stretch.Profile is { } profile)
        {
            double metres = LengthOf(stretch) / MillimetresInMetre;
            var item = new MaterialItem(MaterialUse.Profile, beam.Steel!.Name) { Profile = profile };
            yield return new MaterialLine(item) { Metres = metres, Kilograms = metres * profile.MassPerMetre };
        }
        else if (VolumeOf(stretch) is > 0 and double volume)
        {
            yield return new MaterialLine(new(MaterialUse.Plates, beam.Steel!.Name))
            {
                Kilograms = volume * SteelDensity,
            };
        }
    }

    private static IEnumerable<MaterialLine> ReinforcedConcreteOf(Beam beam, Stretch stretch)
    {
        yield return new MaterialLine(new(MaterialUse.Concrete, beam.Concrete!.Name))
        {
            CubicMetres = VolumeOf(stretch) / CubicMillimetresInCubicMetre,
        };

        LocalSection section = stretch.At(MiddleOf(stretch));
        foreach (BarGroup group in section.BottomBars.Groups.Concat(section.TopBars.Groups))
        {
            double length = group.Count * LengthOf(stretch);
            yield return Rods(MaterialUse.Bars, beam.Rebar?.Name ?? "", group.Diameter, length);
        }

        if (section.Given.Stirrups is { Legs: > 0 } stirrups)
        {
            double sets = LengthOf(stretch) / stirrups.Spacing;
            double length = sets * LengthOfSet(stirrups, section, beam.Cover);
            yield return Rods(MaterialUse.Stirrups, beam.StirrupRebar?.Name ?? "A240", stirrups.Diameter, length);
        }
    }

    /// <summary>Its legs and, where there are several, the two ties across the web that close them.</summary>
    public static double LengthOfSet(Stirrups stirrups, LocalSection section, double? cover)
    {
        double offset = cover is { } toBars ? toBars - (stirrups.Diameter / 2) : UsualStirrupOffset;
        double leg = Math.Max(section.Outline.Height - (2 * offset), 0);
        double tie = Math.Max((section.Given.Width ?? 0) - (2 * offset), 0);
        return (stirrups.Legs * leg) + (stirrups.Legs > 1 ? 2 * tie : 0);
    }

    private static MaterialLine Rods(MaterialUse use, string grade, double diameter, double length)
    {
        double area = Math.PI * diameter * diameter / 4;
        return new MaterialLine(new MaterialItem(use, grade) { Diameter = diameter })
        {
            Metres = length / MillimetresInMetre,
            Kilograms = length * area * SteelDensity,
        };
    }

    /// <summary>The area is linear in the height, so that of the middle is the mean.</summary>
    private static double VolumeOf(Stretch stretch) => stretch.OutlineAt(MiddleOf(stretch)).Area * LengthOf(stretch);

    private static double LengthOf(Stretch stretch) => stretch.End - stretch.Start;

    private static double MiddleOf(Stretch stretch) => (stretch.Start + stretch.End) / 2;
}
