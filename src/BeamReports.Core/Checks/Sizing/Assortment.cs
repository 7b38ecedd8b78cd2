using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Quantities;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>The bars and stirrups that a search chooses from. Sizes are in mm.</summary>
internal static class Assortment
{
    private const int MostBars = 500;
    private const int MostLegs = 50;
    private const double ThinnestInTwoRows = 16;
    private const double ClosestInSlab = 75;
    private const double WidestBetweenLegs = 400;
    private const double LeastWebForMoreLegs = 250;

    private static readonly double[] Spacings = [50, 75, 100, 125, 150, 175, 200, 250, 300, 350, 400, 450, 500];

    /// <summary>Thin bars would crowd two rows where a few thicker ones fill one.</summary>
    public static int MostRows(Stretch stretch, double diameter) =>
        BeamWeb.IsSlab(stretch) || diameter < ThinnestInTwoRows ? 1 : 2;

    public static int FewestLegs(Stretch stretch) =>
        Math.Clamp((int)Math.Ceiling(stretch.OutlineAt(stretch.Start).Web / WidestBetweenLegs), 2, MostLegs - 2);

    /// <summary>Bars of one diameter, the lightest first, up to as many as could lie in the width.</summary>
    /// <param name="thinnest">A bound of the caller's own.</param>
    public static List<Bars> BarsFor(Stretch stretch, int sign, RebarClass rebar, double thinnest)
    {
        thinnest = Math.Max(thinnest, BeamWeb.IsSlab(stretch) ? 6 : 10);
        Outline outline = stretch.OutlineAt(stretch.Start);
        double width = sign > 0 ? outline.BottomWidth : outline.TopWidth;
        int fewest = BeamWeb.IsSlab(stretch) ? 2 : DetailingRules.FewestBars(outline.Web);
        int Most(double diameter)
        {
            double pitch = diameter + DetailingRules.ClearGap(diameter, sign < 0, row: 1);
            int inRow = (int)(width / (BeamWeb.IsSlab(stretch) ? Math.Max(pitch, ClosestInSlab) : pitch));
            return Math.Min(MostBars, inRow * MostRows(stretch, diameter));
        }

        IEnumerable<(int Count, double Diameter)> all =
            from diameter in Diameters(rebar, thinnest, thickest: 40)
            from count in Enumerable.Range(fewest, Math.Max(0, Most(diameter) - fewest + 1))
            orderby count * diameter * diameter, count
            select (count, diameter);
        return [.. all.Select(each => Bars.Of(each.Count, each.Diameter))];
    }

    /// <summary>The lightest first, starting with none, each with its steel for unit length of beam, in mm².</summary>
    public static (Stirrups, double)[] StirrupsFor(Stretch stretch, RebarClass rebar, double? cover)
    {
        LocalSection section = stretch.At((stretch.Start + stretch.End) / 2);
        double web = section.Outline.Web;
        int fewest = FewestLegs(stretch);
        IEnumerable<(Stirrups, double)> all =
            from legs in web >= LeastWebForMoreLegs ? [fewest, fewest + 2] : (int[])[fewest]
            from diameter in Diameters(rebar, DetailingRules.ThinnestStirrup, thickest: 16)
            from spacing in Spacings
            let stirrups = new Stirrups(legs, diameter, spacing)
            let steel = Math.Round(stirrups.Area / legs * Takeoff.LengthOfSet(stirrups, section, cover) / spacing, 6)
            orderby steel, spacing descending
            select (stirrups, steel);
        return [(Stirrups.None, 0), .. all];
    }

    /// <summary>Cold-worked wire is made only in thin sizes.</summary>
    private static IEnumerable<double> Diameters(RebarClass rebar, double thinnest, double thickest)
    {
        (double least, double most) = rebar.Name switch
        {
            "Bp500" => (3, 5),
            "B500" => (thinnest, 12),
            _ => (thinnest, thickest),
        };
        return DetailingRules.RolledDiameters.Where(diameter => diameter >= least && diameter <= most);
    }
}
