using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Verification;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Torsion;

public class ReferenceValueTests
{
    [Theory]
    [InlineData("A", 190, 190, 40, 8.5738e11)]
    [InlineData("B", 320, 520, 40, 6.5926e13)]
    [InlineData("D", 400, 450, 32, 1.7547e13)]
    public void Outer_sizes_give_the_centreline_and_Bredts_stiffness(string name, double width, double depth, int strips, double bredt)
    {
        var section = new HollowSection(ReferenceBlocks.Named(name));
        StripLayout layout = section.Layout();

        Near.Equal(width, section.Width, 2e-5);
        Near.Equal(depth, section.Depth, 2e-5);
        Assert.Equal(strips, layout.Strips.Count);
        Near.Equal(bredt, section.UncrackedStiffness - layout.Strips.Sum(strip => strip.Torsion), 1e-4);
    }

    [Fact]
    public void A_thicker_top_flange_lowers_the_centreline_by_half_the_difference()
    {
        var box = new HollowSection(ReferenceBlocks.Named("B") with { TopWall = 120 });
        var triangle = new HollowSection(ReferenceBlocks.Named("D") with { TopWall = 100 });

        Assert.Equal((320, 500), (box.Width, box.Depth));
        Near.Equal(430, triangle.Depth, 2e-5);
        Near.Equal(400 * 430 / 450.0, triangle.Width, 2e-5);
    }

    [Theory]
    [InlineData("A", 3.1282, 3.012, 2.978, 8.5738e11 * 0.01491)]
    [InlineData("B", 0.89982, 0.8406, 0.9471, 6.5926e13 * 0.05057)]
    [InlineData("C", 1.0042, 0.9771, 0.9904, 6.5926e13 * 0.1813)]
    [InlineData("D", 0.73811, 0.7050, 0.6856, 1.7547e13 * 0.3089)]
    [InlineData("F", 2.4938, 2.474, 2.396, 6.5926e13 * 0.7299)]
    public void The_twist_meets_the_strip_shell_and_solid_solutions(string name, double strips, double shell, double solid, double stiffness)
    {
        TorsionBlock block = ReferenceBlocks.Named(name);
        double milliradians = 1000 * block.Twist();

        Near.Equal(strips, milliradians, 1e-4);
        Near.Equal(shell, milliradians, 0.08);
        Near.Equal(solid, milliradians, 0.12);
        Near.Equal(stiffness / 1e9, TorsionCheck.Run(block).Result.Values["torsion_stiffness_kNm2"], 1e-3);
    }

    [Theory]
    [InlineData("A", 20.185)]
    [InlineData("B", 3.2260)]
    [InlineData("C", 4.3167)]
    [InlineData("D", 7.1849)]
    [InlineData("F", 5.8084)]
    public void One_strip_to_a_wall_gives_the_twist_of_the_papers_layout(string name, double milliradians)
    {
        TorsionBlock block = ReferenceBlocks.Named(name);
        IReadOnlyList<Wall> walls = new HollowSection(block).Walls;
        Strip[] strips = [.. walls.Select((wall, j) => new Strip(wall.Start, walls[(j + 1) % walls.Count].Start, wall, 30000, 12500) { IsUncracked = j == 0 })];

        var solution = new CrackedBlock(new StripLayout(strips, [], block.Wall), block.CrackSpacing);

        Near.Equal(milliradians, 1000 * block.Torque / solution.Stiffness, 1e-3);
    }

    [Fact]
    public void Reduced_rigidities_apply_to_every_wall_but_the_top_flange() =>
        Near.Equal(1.8897e-3, (ReferenceBlocks.Named("C") with { BendingFactor = 0.3, TorsionFactor = 0.3 }).Twist(), 1e-4);

    [Theory]
    [InlineData("A", 1, -0.6058, -0.5216, -0.6252, -54.91, -274.2)]
    [InlineData("A", 2, -1.632, 0.6201, -0.6167, 60.16, -274.2)]
    [InlineData("B", 1, -11.94, 50.04, 20.17, -388.9, -4351)]
    [InlineData("B", 2, -31.03, 35.97, -28.75, 2903, -4351)]
    [InlineData("C", 1, -19.05, -7.983, -6.832, -1466, -17347)]
    [InlineData("C", 2, -34.10, 11.57, -5.610, 1893, -17347)]
    [InlineData("D", 1, -30.73, 9.039, -15.55, 136.0, -10057)]
    [InlineData("D", 2, -54.27, 15.13, 0, 0, -10057)]
    public void Joint_forces_meet_the_strip_solution(string name, int cut, double flow, double vertical, double horizontal, double moment, double total)
    {
        TorsionBlock block = ReferenceBlocks.Named(name);
        Cut series = block.Solve().Cuts(block.Torque)[cut];
        EdgeForces quarter = series.At(block.CrackSpacing / 4).Forces;

        Near.Equal(flow, quarter.Flow, 2e-3);
        Near.Equal(vertical, quarter.Vertical, 2e-3);
        Near.Equal(horizontal, quarter.Horizontal, 2e-3, scale: 0.5);
        Near.Equal(moment, quarter.Moment, 2e-3, scale: 0.5);
        Near.Equal(total, series.At(block.CrackSpacing / 2).Total, 2e-3);
    }
}
