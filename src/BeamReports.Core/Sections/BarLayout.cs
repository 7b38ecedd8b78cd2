using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>One row of bars, in mm.</summary>
/// <param name="Diameters">The thickest first.</param>
/// <param name="Rise">From the axis of the row at the face to its own.</param>
/// <param name="Gap">The least clear distance between its bars.</param>
/// <param name="Width">Of the concrete that it lies in: the web, the walls of a box, or a flange.</param>
internal readonly record struct LaidRow(
    ArraySegment<double> Diameters, double Rise, double Gap, double Width, bool InFlange)
{
    public double Thickest => Diameters[0];
}

/// <summary>The bars of one face in the fewest rows that fit the width, with the least covers and gaps.</summary>
internal sealed class BarLayout
{
    private const double Slack = 1e-6;

    private BarLayout(List<LaidRow> rows, double leastCover, bool fitsWidth)
    {
        Rows = rows;
        LeastCover = leastCover;
        FitsWidth = fitsWidth;
        double area = 0;
        double moment = 0;
        foreach (LaidRow row in rows)
        {
            foreach (double diameter in row.Diameters)
            {
                area += diameter * diameter;
                moment += diameter * diameter * row.Rise;
            }
        }

        CentroidRise = moment / area;
    }

    /// <summary>From the face inward.</summary>
    public IReadOnlyList<LaidRow> Rows { get; }

    /// <summary>To the longitudinal bars, at the face and at the sides. It leaves the stirrups their own.</summary>
    public double LeastCover { get; }

    /// <summary>False if the concrete is too narrow for even one bar with its cover.</summary>
    public bool FitsWidth { get; }

    /// <summary>From the axis of the row at the face to the centroid of all the bars.</summary>
    public double CentroidRise { get; }

    public double Thickest => Rows[0].Thickest;

    /// <summary>From that centroid to the far side of the last row.</summary>
    public double BeyondCentroid => Rows[^1].Rise + (Rows[^1].Thickest / 2) - CentroidRise;

    /// <summary>The least a at which these bars can be built.</summary>
    public double LeastOffset => OffsetAt(LeastCover);

    /// <summary>Lays out the bottom bars (sign +1) or the top ones (−1). There must be some.</summary>
    /// <param name="stirrupsWork">Stirrups that the calculation does not need may have a thinner cover.</param>
    public static BarLayout Of(
        Bars bars, in LocalSection section, int sign, Exposure exposure, bool stirrupsWork = true)
    {
        double[] diameters = ThickestFirst(bars);
        double stirrup = section.Given.Stirrups is { Legs: > 0 } stirrups ? stirrups.Diameter : 0;
        double cover = DetailingRules.LeastCover<Real>(DetailingRules.CoverFor(exposure), diameters[0]).Value;
        cover = Math.Max(cover, stirrup + LeastStirrupCover(stirrup, exposure, stirrupsWork));

        Outline outline = sign > 0 ? section.Outline : section.Outline.UpsideDown;
        int webs = section.IsBox ? 2 : 1;
        List<LaidRow> rows = [];
        bool fitsWidth = true;
        for (int laid = 0; laid < diameters.Length; laid += rows[^1].Diameters.Count)
        {
            double thickest = diameters[laid];
            double gap = DetailingRules.ClearGap(diameters[0], sign < 0, rows.Count + 1);
            double rise = rows is [.., var last] ? last.Rise + (last.Thickest / 2) + gap + (thickest / 2) : 0;
            ReadOnlySpan<double> left = diameters.AsSpan(laid);
            int inWeb = Math.Min(left.Length, webs * CountWithin(left, (outline.Web / webs) - (2 * cover), gap));

            double reach = cover + (diameters[0] / 2) + rise + (thickest / 2);
            bool flangeHoldsIt = reach + DetailingRules.CoverFor(exposure) <= outline.BottomThickness + Slack;
            int inFlange = flangeHoldsIt ? CountWithin(left, outline.BottomWidth - (2 * cover), gap) : 0;
            bool usesFlange = inFlange > inWeb || (section.IsBox && inFlange == inWeb && inFlange > 0);

            int count = Math.Max(inWeb, inFlange);
            fitsWidth &= count > 0;
            var taken = new ArraySegment<double>(diameters, laid, count > 0 ? count : left.Length);
            rows.Add(new LaidRow(taken, rise, gap, usesFlange ? outline.BottomWidth : outline.Web, usesFlange));
        }

        return new BarLayout(rows, cover, fitsWidth);
    }

    public static double LeastStirrupCover(double diameter, Exposure exposure, bool stirrupsWork)
    {
        double ofTable = stirrupsWork ? DetailingRules.CoverFor(exposure) : DetailingRules.NominalCoverFor(exposure);
        return DetailingRules.LeastCover<Real>(ofTable, diameter).Value;
    }

    /// <summary>The a of these bars under a given cover.</summary>
    public double OffsetAt(double cover) => cover + (Thickest / 2) + CentroidRise;

    /// <summary>Their cover when their centroid is at a given a.</summary>
    public double CoverAt(double offset) => offset - CentroidRise - (Thickest / 2);

    /// <summary>At the sides: as at the face, where the first row leaves room for that.</summary>
    public double SideCover(double cover)
    {
        LaidRow row = Rows[0];
        double packed = row.Diameters.Sum() + ((row.Diameters.Count - 1) * row.Gap);
        return Math.Min(cover, Math.Max(LeastCover, (row.Width - packed) / 2));
    }

    /// <summary>Whether they can be built with their centroid at this a.</summary>
    public bool FitsAt(double offset) => FitsWidth && LeastOffset <= offset + Slack;

    private static double[] ThickestFirst(Bars bars)
    {
        double[] diameters = [.. bars.Groups.SelectMany(group => Enumerable.Repeat(group.Diameter, group.Count))];
        Array.Sort(diameters);
        Array.Reverse(diameters);
        return diameters;
    }

    private static int CountWithin(ReadOnlySpan<double> diameters, double room, double gap)
    {
        int count = 0;
        double used = -gap;
        while (count < diameters.Length && used + gap + diameters[count] <= room + Slack)
        {
            used += gap + diameters[count];
            count++;
        }

        return count;
    }
}
