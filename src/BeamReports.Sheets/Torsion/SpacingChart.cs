using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Torsion;

/// <summary>Shows how much the stiffness hangs on the crack spacing, which is seldom known well.</summary>
internal static class SpacingChart
{
    private const int Intervals = 10;

    public static Chart Of(SheetWriter sheet, TorsionCalculation calculation)
    {
        (CrackedBlock given, HollowSection section) = (calculation.Solution, calculation.Section);
        double shortest = Math.Min(2 * Math.Max(section.TopWall, calculation.Block.Wall), given.Length);
        double ofInterest = Math.Max(2 * given.Length, 4 * calculation.Block.Height);
        double longest = Math.Min(ofInterest, CrackedBlock.LongestBlock(given.Layout.ThinnestWall));
        Point PointOf(CrackedBlock block) => new(block.Length, Unit.KNm2.FromModel(block.Stiffness * block.Length));

        // Closer together at short spacings, where the curve bends most and a solution costs least.
        CrackedBlock BlockAt(int i)
        {
            double share = Math.Pow((double)i / Intervals, 2);
            return new CrackedBlock(given.Layout, Math.Min(double.Lerp(shortest, longest, share), longest));
        }

        IEnumerable<CrackedBlock> blocks = Enumerable.Range(0, Intervals + 1).Select(BlockAt).Append(given);
        Point[] points = [.. blocks.Select(PointOf).OrderBy(point => point.X)];
        double uncracked = Unit.KNm2.FromModel(section.UncrackedStiffness);
        Point[] level = [new(0, uncracked), new(points[^1].X, uncracked)];
        Curve[] curves =
        [
            new(points, CurveStyle.Solid, sheet.Say("with cracks, $GJ_eff$", "с трещинами, $GJ_eff$")),
            new(level, CurveStyle.Limit, sheet.Say("uncracked, $GJ_0$", "без трещин, $GJ_0$")),
        ];
        Callout AtOwnSpacing(double value) => new(given.Length, value, sheet.Number(value));
        var panel = new Panel(sheet.Header("GJ", Unit.KNm2), curves, Height: 48)
        {
            Callouts = [AtOwnSpacing(PointOf(given).Y), AtOwnSpacing(uncracked)],
        };
        return new Chart(sheet.Header("L", Unit.Mm), [panel]) { Guides = [given.Length] };
    }
}
