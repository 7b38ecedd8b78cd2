using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

/// <summary>Rb = 10 and Rs = Rsc = 400 MPa, and the limit of the compressed depth is 250 mm.</summary>
public class BendingStrengthTests
{
    [Theory]
    [InlineData(false, 1000, 0, 200, 140, "Block")]
    [InlineData(false, 1500, 0, 300, 162.5, "Block")] // counted at 250
    [InlineData(false, 1000, 400, 120, 159.2, "Block")]
    [InlineData(false, 850, 400, 90, 138.5, "Block")]
    [InlineData(false, 750, 400, 70, 123, "AboutCompressedBars")]
    [InlineData(false, 300, 400, -20, 50.4, "BlockWithoutCompressedBars")]
    [InlineData(true, 1200, 0, 80, 196.8, "Block")]
    [InlineData(true, 1500, 0, 100, 240, "Block")]
    [InlineData(true, 2000, 0, 200, 300, "Block")]
    public void The_ultimate_moment(bool isTee, double bars, double other, double depth, double moment, string mode)
    {
        BendingStrength<Real> strength = Of(isTee ? Tee(bars, other) : Rectangle(bars, other));
        BendingCapacity capacity = strength.Capacity(250);

        Same(depth, strength.CompressedDepth);
        Same(moment * 1e6, capacity.Moment);
        Assert.Equal((mode, depth > 250), (capacity.Mode.ToString(), capacity.OverReinforced));
    }

    // 230 mm² carry 92·0.427 kN·m, and 200 mm² carry 80·0.43.
    [Theory]
    [InlineData(39.2, 39.284, false)]
    [InlineData(39.3, 34.4, true)]
    public void A_section_weaker_than_its_cracking_moment(double cracking, double moment, bool isWeak)
    {
        BendingCapacity capacity = Of(Rectangle(230)).Capacity(250, cracking * 1e6);

        Same(moment * 1e6, capacity.Moment);
        Assert.Equal(isWeak, capacity.IsWeak);
    }

    [Theory]
    [InlineData(10, 0.1)]
    [InlineData(17, 0.1)]
    [InlineData(52, 0.175)]
    [InlineData(87, 0.25)]
    [InlineData(120, 0.25)]
    public void The_least_ratio_under_compression(double slenderness, double percent) =>
        Same(percent, LeastReinforcement.CompressedPercent<Real>(slenderness));

    [Fact]
    public void The_least_area()
    {
        Same(90, LeastReinforcement.Area<Real>(200, 450));
        Same(225, LeastReinforcement.Area<Real>(0.25, 200, 450));
    }

    [Fact]
    public void Plain_concrete()
    {
        Same(9e6, PlainConcrete.Moment<Real>(0.9, 1e7));
        Same(7e6, PlainConcrete.WithTension<Real>(5e6, 2e4, 1e7, 1e5));
    }

    private static BendingStrength<Real> Of(SectionTerms<Real> section) => new(section, 10, 400, 400);
}
