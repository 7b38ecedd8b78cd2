using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

/// <summary>B25 and A400, short-term: Rb·b = 2.9 kN/mm, 1000 mm² carry 340 kN, and ξR·h0 = 242.31 mm.</summary>
public class EccentricStrengthTests
{
    private static readonly DesignStrengths Strengths = new(Material(), Duration.Short);

    // With 1000 mm² at 50 mm from each face, under 100 kN·m.
    [Theory]
    [InlineData(580, 216, 339, "Block")] // x = 200
    [InlineData(290, 158, 252, "Block")] // x = 2a′
    [InlineData(100, 120, 176, "AtCompressedBars")] // 440·0.4
    [InlineData(-100, 120.86, 138.93, "AboutBlock")] // x = 82.76 without the compressed bars
    [InlineData(-400, 180, 136, "AtCompressedBars")]
    [InlineData(-600, 220, 136, "AtCompressedBars")] // between the bars
    [InlineData(1000, 300, 392.72, "DeepBlock")] // x = 1793.3/6.1741 = 290.46
    [InlineData(2050, 510, 428.9, "DeepBlock")] // all bars yield: x = 1370/2.9
    [InlineData(2500, 600, 426, "DeepBlock")] // x = h
    public void A_rectangle(double axial, double demand, double capacity, string mode)
    {
        var section = new EccentricCapacity(Strengths, Rectangle(1000, 1000, 50), 250);
        EccentricBalance balance = section.Against(1e8, 1e3 * axial);

        Same(demand * 1e6, balance.Demand);
        Same(capacity * 1e6, balance.Capacity);
        Assert.Equal(mode, balance.Mode.ToString());
    }

    // The axis at 400 gives a block of 320 mm and 104 000 mm², and σs = 87.5 MPa: N = 1508 + 340 − 87.5.
    // At 900 the block is the whole section and the bars yield in compression.
    [Theory]
    [InlineData(1760.5, 637.12)]
    [InlineData(2900, 658)]
    public void A_tee_whose_bars_do_not_yield(double axial, double capacity)
    {
        var section = new EccentricCapacity(Strengths, Tee(1000, 1000, 50), 192.86);
        EccentricBalance balance = section.Against(1e8, 1e3 * axial);

        Same(capacity * 1e6, balance.Capacity);
        Assert.Equal(EccentricMode.PlaneSections, balance.Mode);
    }

    [Theory]
    [InlineData(-10, 0)]
    [InlineData(80, 40)]
    [InlineData(200, 75)]
    public void The_centre_of_a_block(double depth, double centre) =>
        Same(centre, new EccentricStrength<Real>(Strengths.Bending(Tee(1000)), 0, 0, 0).BlockCentre(depth));

    // A tee with a tension flange of 400×100 too. The moment of inertia is about the compressed face.
    [Theory]
    [InlineData(50, 30_000, 0.75e6, 25e6)]
    [InlineData(200, 80_000, 6e6, 666.67e6)]
    [InlineData(450, 140_000, 26.5e6, 8016.7e6)]
    public void The_compressed_zone(double depth, double area, double moment, double inertia)
    {
        var zone = new CompressedZone<Real>(Tee(1000) with { TensionFlange = Flange(400, 100) }, depth);

        Same(area, zone.Area);
        Same(moment, zone.Moment);
        Same(inertia, zone.Inertia(0));
    }

    [Fact]
    public void The_transformed_section_in_a_crack()
    {
        var cracked = new EccentricCrackedSection<Real>(Rectangle(1000, 1000, 50), 100, 10, 20);

        Same(50_000, cracked.Area);
        Same(210, cracked.Centroid(50_000));
        Same(1936.67e6, cracked.Inertia(210));
    }
}
