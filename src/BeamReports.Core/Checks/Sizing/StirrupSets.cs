using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>The stirrups that a search may choose, the lightest first. Unsought, they are one blank.</summary>
internal sealed class StirrupSets(Beam beam, Stretch stretch, bool isSought)
{
    private readonly (Stirrups Stirrups, double Steel)[] all = isSought
        ? Assortment.StirrupsFor(stretch, beam.StirrupRebar ?? RebarTable.DefaultForStirrups, beam.Cover)
        : [(Stirrups.None, 0)];

    public int Count => all.Length;

    /// <summary>For unit length of beam, in mm².</summary>
    public double Steel(int choice) => all[choice].Steel;

    public double Thinnest(IndexRange range) => Within(range).Min(each => each.Diameter);

    /// <summary>The closest spacing, the strongest leg and the strongest whole of a range.</summary>
    public Stirrups Ideal(IndexRange range)
    {
        if (range.IsSingle)
        {
            return all[range.First].Stirrups;
        }

        Stirrups[] real = [.. Within(range).Where(each => each.Legs > 0)];
        double spacing = real.Min(each => each.Spacing);
        double strongest = real.Max(each => each.Diameter * Math.Sqrt(spacing / each.Spacing));
        double diameter = Math.Max(strongest, real.Min(each => each.Diameter));
        double area = spacing * real.Max(each => each.Area / each.Spacing);
        int legs = (int)Math.Ceiling((area / new Stirrups(1, diameter, spacing).Area) - 1e-9);
        return new Stirrups(legs, diameter, spacing);
    }

    private IEnumerable<Stirrups> Within(IndexRange range) =>
        all.Take(range.First..(range.Last + 1)).Select(each => each.Stirrups);
}
