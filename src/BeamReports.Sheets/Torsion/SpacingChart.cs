using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Diagrams;

namespace BeamReports.Sheets.Torsion;

/// <summary>Shows how much the stiffness hangs on the crack spacing, which is seldom known well.</summary>
internal static class SpacingChart
{
    private const int Intervals = 10;

    public static Drawing Draw(SheetWriter sheet, TorsionCalculation calculation)
    {
        (CrackedBlock given, HollowSection section) = (calculation.Solution, calculation.Section);
        double shortest = Math.Min(2 * Math.Max(section.TopWall, calculation.Block.Wall), given.Length);
        double longest = Math.Min(Math.Max(2 * given.Length, 4 * calculation.Block.Height), CrackedBlock.LongestBlock(given.Layout.ThinnestWall));
        Point PointOf(CrackedBlock block) => new(block.Length, Unit.KNm2.FromModel(block.Stiffness * block.Length));

        // Closer together at short spacings, where the curve bends most and a solution costs least.
        Point[] points = [.. Enumerable.Range(0, Intervals + 1)
            .Select(i => Math.Min(double.Lerp(shortest, longest, Math.Pow((double)i / Intervals, 2)), longest))
            .Select(length => new CrackedBlock(given.Layout, length)).Append(given).Select(PointOf).OrderBy(point => point.X)];
        double uncracked = Unit.KNm2.FromModel(section.UncrackedStiffness);
        Point own = PointOf(given);
        var panel = new Panel(
            sheet.Header("GJ", Unit.KNm2),
            [
                new Curve(points, CurveStyle.Solid, sheet.Say("with cracks, $GJ_eff$", "с трещинами, $GJ_eff$")),
                new Curve([new(0, uncracked), new(points[^1].X, uncracked)], CurveStyle.Dashed, sheet.Say("uncracked, $GJ_0$", "без трещин, $GJ_0$")),
            ],
            Height: 48)
        {
            Callouts = [new Callout(own.X, own.Y, sheet.Number(own.Y)), new Callout(own.X, uncracked, sheet.Number(uncracked))],
        };
        return ChartDrawing.Draw(new Chart(sheet.Header("L", Unit.Mm), [panel]) { Guides = [given.Length] }, sheet.Language);
    }
}
