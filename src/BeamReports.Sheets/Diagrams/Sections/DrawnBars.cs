using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Sheets.Diagrams.Sections;

/// <summary>The bars of one face in the rows that the check of fit found, in the section's mm.</summary>
internal sealed class DrawnBars
{
    private const int MostInARow = 60;
    private const int MostRows = 8;

    private readonly BarLayout layout;

    public DrawnBars(in LocalSection section, int sign, Exposure exposure, bool stirrupsWork)
    {
        IsTop = sign < 0;
        Bars = IsTop ? section.TopBars : section.BottomBars;
        Offset = (IsTop ? section.Given.TopBarOffset : section.Given.BottomBarOffset) ?? 0;
        layout = BarLayout.Of(Bars, section, sign, exposure, stirrupsWork);
        Fits = layout.FitsAt(Offset);
        Cover = Fits ? layout.CoverAt(Offset) : Math.Min(layout.LeastCover, Offset - (layout.Thickest / 2));
        SideCover = layout.SideCover(Cover);
    }

    public bool IsTop { get; }

    public Bars Bars { get; }

    public double Offset { get; }

    /// <summary>If they do not, they are drawn in the rows that they would need.</summary>
    public bool Fits { get; }

    public double Cover { get; }

    public double SideCover { get; }

    /// <summary>For each row, each bar's place from the middle of the width and from its face.</summary>
    public IEnumerable<(double X, double Depth, double Diameter)[]> Rows(SectionView view, double sideCover) =>
        layout.Rows.Take(MostRows).Select(row => Row(view, row, sideCover));

    /// <summary>The thickest bars go to the corners, and the rest pair off toward the middle.</summary>
    private static double[] Arranged(LaidRow row)
    {
        double[] sorted =
        [
            .. row.Diameters.Take(MostInARow).GroupBy(diameter => diameter)
                .OrderBy(alike => alike.Count() % 2)
                .SelectMany(alike => alike),
        ];
        return [.. sorted.Where((_, i) => i % 2 == 0), .. sorted.Where((_, i) => i % 2 == 1).Reverse()];
    }

    private static double Spread(int index, int count, double from, double to) =>
        count == 1 || to < from ? (from + to) / 2 : double.Lerp(from, to, (double)index / (count - 1));

    private (double X, double Depth, double Diameter)[] Row(SectionView view, LaidRow row, double sideCover)
    {
        double[] diameters = Arranged(row);
        double depth = Math.Min(Cover + (layout.Thickest / 2) + row.Rise, view.Section.Outline.Height - row.Thickest);
        double inset = sideCover + (row.Thickest / 2);
        (double From, double To)[] bands = row.InFlange ? [(-row.Width / 2, row.Width / 2)] : view.Webs;
        int inBand = (diameters.Length + bands.Length - 1) / bands.Length;
        double X(int index)
        {
            (double from, double to) = bands[index / inBand];
            return Spread(index % inBand, inBand, from + inset, to - inset);
        }

        return [.. diameters.Select((diameter, index) => (X(index), depth, diameter))];
    }
}
