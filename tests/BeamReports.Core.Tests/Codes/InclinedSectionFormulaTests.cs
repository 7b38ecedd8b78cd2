using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Tests.Codes;

/// <summary>The formulas of shear, inclined moment, bond and torsion, against values worked by hand.</summary>
public class InclinedSectionFormulaTests
{
    // Rbt·b·h0 = 100 000 N.
    private static readonly ShearStrength<Real> Web = new(200, 500, 10, 1);

    [Fact]
    public void The_bounds_of_a_web()
    {
        Same(300_000, Web.Strut);
        Same(50, Web.LeastIntensity);
        Same(1500, Web.LongestProjection);
        Same(250, Web.WidestSpacing(200_000));
        Same(170, ShearStrength<Real>.Intensity(170, 100, 100));
        Same(110, ShearStrength<Real>.Demand(100, 20));
    }

    [Theory]
    [InlineData(250, 250_000, 200_000, 15_000)]
    [InlineData(400, 187_500, 150_000, 15_000)]
    [InlineData(750, 100_000, 80_000, 22_500)]
    [InlineData(1250, 60_000, 48_000, 30_000)]
    [InlineData(2000, 50_000, 40_000, 30_000)]
    public void Concrete_and_stirrups_of_40_N_per_mm(double c, double concrete, double besideWeak, double stirrups)
    {
        Same(concrete, Web.Concrete(c));
        Same(besideWeak, Web.ConcreteBesideWeakStirrups(40, c));
        Same(stirrups, Web.Stirrups(40, c));
    }

    [Fact]
    public void A_normal_section()
    {
        Same(50_000, NormalSectionShear.Concrete<Real>(1, 200, 500));
        Same(40_000, NormalSectionShear.ConcreteBesideWeakStirrups<Real>(40, 500));
        Same(20_000, NormalSectionShear.Stirrups<Real>(40, 500));
    }

    [Theory]
    [InlineData(2, 1.2)]
    [InlineData(3, 1.25)]
    [InlineData(4.9, 1.25)]
    [InlineData(5.5, 1.125)]
    [InlineData(11, 0)]
    public void The_factor_of_compression_with_Rb_of_10(double stress, double factor) =>
        Same(factor, AxialShearFactor.InCompression<Real>(stress, 10));

    [Theory]
    [InlineData(0.5, 0.75)]
    [InlineData(2.5, 0)]
    public void The_factor_of_tension_with_Rbt_of_1(double stress, double factor) =>
        Same(factor, AxialShearFactor.InTension<Real>(stress, 1));

    [Theory]
    [InlineData(29, true)]
    [InlineData(31, false)]
    public void Compression_helps_up_to_3_percent_of_bars(double bars, bool helps) =>
        Assert.Equal(helps, AxialShearFactor.AllowsGain(bars, 1000));

    [Fact]
    public void The_moment_of_an_inclined_section()
    {
        Assert.Equal(1000, InclinedMomentStrength.LongestProjection(500));
        Same(45_000, InclinedMomentStrength.OfBars<Real>(100, 500));
        Same(18e6, InclinedMomentStrength.OfStirrups<Real>(100, 600, 0));
        Same(16e6, InclinedMomentStrength.OfStirrups<Real>(100, 600, 200));
        Same(1600, InclinedMomentStrength.Demand<Real>(1000, 3, 200));
        Same(100, InclinedMomentStrength.NeededForce<Real>(50_000, 5000, 500));
        Same(0, InclinedMomentStrength.NeededForce<Real>(4000, 5000, 500));
    }

    [Theory]
    [InlineData("A240", 20, 1.5, true)]
    [InlineData("B500", 8, 2, false)]
    [InlineData("A500", 32, 2.5, false)]
    [InlineData("A400", 36, 2.25, false)]
    public void Bond_strength_with_Rbt_of_1(string name, double diameter, double strength, bool isSmooth)
    {
        RebarClass rebar = RebarClass.Named(name)!;

        Same(strength, Bond.Strength<Real>(Bond.SurfaceFactor(rebar), Bond.SizeFactor(diameter), 1));
        Assert.Equal(isSmooth, Bond.IsSmooth(rebar));
    }

    [Theory]
    [InlineData(1000, 1, 10, 1000)]
    [InlineData(1000, Bond.InCompression, 10, 750)]
    [InlineData(1000, 0.2, 10, 300)]
    [InlineData(1000, 0.2, 25, 375)]
    [InlineData(500, 0.2, 10, 200)]
    public void Anchorage_lengths(double basic, double share, double diameter, double length) =>
        Same(length, Bond.AnchorageLength<Real>(basic, share, diameter));

    [Theory]
    [InlineData(500, Bond.StaggeredLap, 10, 600)]
    [InlineData(500, Bond.FullLap, 10, 1000)]
    [InlineData(500, Bond.CompressedLap, 10, 450)]
    [InlineData(300, 1, 20, 400)]
    [InlineData(200, 1, 10, 250)]
    public void Lap_lengths(double basic, double alpha, double diameter, double length) =>
        Same(length, Bond.LapLength<Real>(basic, alpha, diameter));

    [Fact]
    public void Embedded_bars()
    {
        Same(800, Bond.BasicLength<Real>(400, 20, 2.5));
        Same(10_000, Bond.Force<Real>(400, 100, 200, 800));
        Same(40_000, Bond.Force<Real>(400, 100, 1200, 800));
        Same(100, Bond.PastLightSupport<Real>(20));
    }

    [Theory]
    [InlineData(90_000, 100, 550)]
    [InlineData(110_000, 100, 645.4545454545)]
    [InlineData(90_000, 0, 1100)]
    public void The_run_past_a_cut_off(double shear, double intensity, double length) =>
        Same(length, Bond.Extension<Real>(shear, intensity, 500, 20));

    [Fact]
    public void A_twisted_face()
    {
        var face = new TorsionStrength<Real>(200, 400);

        Same(0.2, face.FaceShare);
        Same(16e6, TorsionStrength<Real>.Strut(10, 200, 400));
        Same(0.25, TorsionStrength<Real>.WithBending(0.3, 0.4));
        Same(100, face.CountedIntensity(100, 20_000));
        Same(150, face.CountedIntensity(200, 20_000));
        Same(30_000, face.CountedBarForce(100, 30_000));
        Same(40_000, face.CountedBarForce(100, 50_000));
        Same(500, face.WorstProjection(100, 25_000, 0.2));
        Same(1000, face.WorstProjection(10, 25_000, 0.2));
        Same(3.6e6 + 3.6e6, face.OfSpatialSection(100, 25_000, 0.2, 500));
        Same(1.6e6 + 5e6, face.OfNormalSection(100, 25_000, 0.2));
    }

    private static void Same(double expected, Real actual) => Assert.Equal(expected, actual.Value, 1e-6);
}
