using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Verification;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Torsion;

public class InvariantTests
{
    private const double Exact = 1e-6;

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Without_a_crack_any_length_has_the_uncracked_stiffness(int seed)
    {
        var section = new HollowSection(Generate(seed));
        double length = section.Block.CrackSpacing;

        var whole = new CrackedBlock(StripLayout.Standard(section.Walls, -1e6, 30000, 0.2), length);

        Near.Equal(section.UncrackedStiffness, whole.Stiffness * length, 1e-8);
    }

    [Fact]
    public void An_uncracked_polygon_with_no_symmetry_meets_Bredt()
    {
        (double Y, double Z, double T)[] corners = [(300, 0, 50), (-200, 0, 30), (-260, -240, 40), (-50, -500, 60), (220, -380, 35)];
        (double area, double flexibility, double own) = (0, 0, 0);
        foreach (((double y, double z, double t), (double nextY, double nextZ, _)) in corners.Zip([.. corners[1..], corners[0]]))
        {
            double side = double.Hypot(nextY - y, nextZ - z);
            (area, flexibility, own) = (area + (((y * nextZ) - (nextY * z)) / 2), flexibility + (side / t), own + (side * t * t * t / 3));
        }

        Wall[] walls = [.. corners.Select(c => new Wall(new(c.Y, c.Z), c.T, RigidityFactors.Intact))];
        var whole = new CrackedBlock(StripLayout.Standard(walls, -1000, 30000, 0.2), 700);
        var cracked = new CrackedBlock(StripLayout.Standard(walls, -100, 30000, 0.2), 700);

        Near.Equal(12500 * ((4 * area * area / flexibility) + own), whole.Stiffness * 700, 1e-8);
        Near.Equal(1e6, (-2 * area * cracked.Cuts(1e6)[3].At(700).Total / 700) + cracked.StripTorque(1e6), Exact);
    }

    [Fact]
    public void Far_from_the_cracks_a_long_block_is_uncracked()
    {
        TorsionBlock shorter = ReferenceBlocks.Named("F");
        TorsionBlock longer = shorter with { CrackSpacing = 24000 };
        const double Bredt = 6.5926e13;
        double uncracked = Bredt + (12500 * 1680 * Math.Pow(80, 3) / 3);

        Near.Equal(uncracked, 1e7 * 12000 / (longer.Twist() - shorter.Twist()), 1e-3);
        Assert.All(longer.Solve().Cuts(1e7), cut => Near.Equal(-1e7 / (2 * 320 * 520) * Bredt / uncracked, cut.At(12000).Forces.Flow, 0.01));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Cracks_and_lower_rigidities_only_add_twist(int seed)
    {
        TorsionBlock block = Generate(seed);
        double twist = block.Twist();
        TorsionBlock[] weaker =
        [
            block with { BendingFactor = 0.5 }, block with { TorsionFactor = 0.5 }, block with { ShearFactor = 0.5 }, block with { ExtensionFactor = 0.5 },
            block with { UncrackedDepth = null },
        ];

        Assert.True(block.Torque * block.CrackSpacing / twist < new HollowSection(block).UncrackedStiffness);
        Assert.All(weaker, other => Assert.True(other.Twist() > twist));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Twist_follows_torque_over_modulus_and_forces_follow_torque(int seed)
    {
        TorsionBlock block = Generate(seed);
        TorsionBlock scaled = block with { Torque = 3 * block.Torque, ElasticModulus = 21000 };
        EdgeForces Forces(TorsionBlock of) => of.Solve().Cuts(of.Torque)[1].At(0.3 * of.CrackSpacing).Forces;

        Near.Equal(block.Twist() * 3 / 0.7, scaled.Twist(), Exact);
        AssertScaled(Forces(block), Forces(scaled), 3, 3, 3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_forces_balance_the_torque_and_mirror_about_mid_block(int seed)
    {
        TorsionBlock block = Generate(seed) with { ShearFactor = 0.6, TorsionFactor = 0.4 };
        (CrackedBlock solution, double length) = (block.Solve(), block.CrackSpacing);

        Assert.All(solution.Cuts(block.Torque), cut =>
        {
            Assert.Equal(0, cut.At(0).Total);
            Near.Equal(block.Torque, (-2 * new HollowSection(block).EnclosedArea * cut.At(length).Total / length) + solution.StripTorque(block.Torque), Exact);
            AssertScaled(cut.At(0.2 * length).Forces, cut.At(0.8 * length).Forces, 1, -1, -1);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mirror_cuts_have_equal_flow_and_S_and_opposite_H_and_m(int seed)
    {
        TorsionBlock block = Generate(seed);
        EdgeForces[] at = [.. block.Solve().Cuts(block.Torque).Select(cut => cut.At(0.3 * block.CrackSpacing).Forces)];

        AssertScaled(at[0], at[1], 1, 1, -1);

        // A triangle's apex is its own mirror image, so there H = m = 0.
        AssertScaled(at[2], at[^1], 1, 1, -1);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_origin_of_the_section_does_not_matter(int seed)
    {
        var section = new HollowSection(Generate(seed));
        Wall[] moved = [.. section.Walls.Select(wall => wall with { Start = new(wall.Start.Y + 370, wall.Start.Z - 910) })];
        StripLayout layout = StripLayout.Standard(moved, (section.TopWall / 2) - section.UncrackedDepth - 910, 30000, 0.2);

        Near.Equal(section.Block.Solve().Stiffness, new CrackedBlock(layout, section.Block.CrackSpacing).Stiffness, Exact);
    }

    private static void AssertScaled(EdgeForces first, EdgeForces second, double flow, double vertical, double rest)
    {
        double scale = Math.Abs(first.Flow) + Math.Abs(first.Vertical);
        Near.Equal(flow * first.Flow, second.Flow, 1e-5, scale);
        Near.Equal(vertical * first.Vertical, second.Vertical, 1e-5, scale);
        Near.Equal(rest * first.Horizontal, second.Horizontal, 1e-5, scale);
        Near.Equal(rest * first.Moment, second.Moment, 1e-5, 100 * scale);
    }

    private static TorsionBlock Generate(int seed)
    {
        var random = new Random(seed);
        return ReferenceBlocks.Named(seed % 2 == 0 ? "C" : "D") with
        {
            Width = random.Next(400, 900),
            Height = random.Next(500, 1000),
            Wall = random.Next(20, 60),
            TopWall = random.Next(30, 80),
            UncrackedDepth = random.Next(100, 250),
            CrackSpacing = random.Next(200, 1500),
        };
    }
}
