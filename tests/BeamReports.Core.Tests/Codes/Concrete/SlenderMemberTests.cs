using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

public class SlenderMemberTests
{
    [Theory]
    [InlineData(false, false, 1)]
    [InlineData(true, false, 0.7)]
    [InlineData(false, true, 0.7)]
    [InlineData(true, true, 0.5)]
    public void The_buckling_length(bool isLeftFixed, bool isRightFixed, double factor) =>
        Assert.Equal(factor, SlenderMember.LengthFactor(isLeftFixed, isRightFixed));

    [Theory]
    [InlineData(14, false)]
    [InlineData(14.1, true)]
    public void Deflection_counts_above_14(double slenderness, bool counts) =>
        Assert.Equal(counts, SlenderMember.IsSlender(slenderness));

    [Theory]
    [InlineData(3000, 240, 10)]
    [InlineData(3000, 600, 20)]
    [InlineData(15000, 600, 25)]
    public void The_accidental_eccentricity(double length, double height, double expected) =>
        Same(expected, SlenderMember.AccidentalEccentricity<Real>(length, height));

    [Theory]
    [InlineData(100, true, 120)]
    [InlineData(-100, true, -80)]
    [InlineData(100, false, 100)]
    [InlineData(10, false, 20)]
    [InlineData(-19, false, 20)]
    [InlineData(-21, false, -21)]
    public void The_eccentricity(double own, bool isDeterminate, double expected) =>
        Same(expected, SlenderMember.Eccentricity<Real>(1000 * own, 1000, 20, isDeterminate));

    [Theory]
    [InlineData(-10, 100, 1)]
    [InlineData(60, 100, 1.6)]
    [InlineData(150, 100, 2)]
    [InlineData(10, -5, 2)]
    public void The_factor_of_duration(double sustained, double total, double expected) =>
        Same(expected, SlenderMember.DurationFactor<Real>(sustained, total));

    [Theory]
    [InlineData(50, 0.15)]
    [InlineData(250, 0.5)]
    [InlineData(1000, 1.5)]
    public void The_relative_eccentricity(double eccentricity, double expected) =>
        Same(expected, SlenderMember.RelativeEccentricity<Real>(eccentricity, 500));

    [Fact]
    public void The_critical_force()
    {
        Same(6000, SlenderMember.CantileverLength(3000));
        Same(30, SlenderMember.Slenderness<Real>(6000, 4e9, 1e5));
        Same(0.1, SlenderMember.ConcreteShare<Real>(1.5, 0.7));
        Same(57.64e6, SlenderMember.BarsInertia(Rectangle(1000, 400), 250));
        Same(13e12, SlenderMember.Rigidity<Real>(0.1, 3e4, 2e9, 2e5, 5e7));
        Same(9.8696e5, SlenderMember.CriticalForce<Real>(1e13, 1e4));
        Same(1.25, SlenderMember.Magnifier<Real>(200, 1000));
        Same(25e6, SlenderMember.Moment<Real>(2e5, 100, 1.25));
        Same(1.62e6, SlenderMember.CentralStrength<Real>(0.9, 10, 1e5, 400, 2000));
    }

    [Theory]
    [InlineData(20, 12000, 20, true)]
    [InlineData(20, 12000, 55, true)]
    [InlineData(20.1, 12000, 25, false)]
    [InlineData(20, 12001, 25, false)]
    [InlineData(20, 12000, 15, false)]
    [InlineData(20, 12000, 60, false)]
    public void When_compression_is_central(double eccentricity, double length, double grade, bool isCentral) =>
        Assert.Equal(isCentral, SlenderMember.IsCentral(eccentricity, 600, length, grade));

    [Theory]
    [InlineData(4, 0.9, 0.92)]
    [InlineData(8, 0.9, 0.91)]
    [InlineData(12.5, 0.8875, 0.865)]
    [InlineData(17.5, 0.8625, 0.765)]
    [InlineData(20, 0.85, 0.7)]
    public void The_factor_of_central_compression(double slenderness, double shortTerm, double longTerm)
    {
        Same(shortTerm, SlenderMember.CentralFactor<Real>(slenderness, Duration.Short));
        Same(longTerm, SlenderMember.CentralFactor<Real>(slenderness, Duration.Long));
    }
}
