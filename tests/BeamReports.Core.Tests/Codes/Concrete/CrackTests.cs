using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

public class CrackTests
{
    // Flanges are given as multiples of the web's width, and are thin under 100 mm.
    [Theory]
    [InlineData(0, 0, 99, 1.3)]
    [InlineData(0, 5, 99, 1.3)]
    [InlineData(2, 0, 99, 1.25)]
    [InlineData(2.1, 0, 99, 1.2)]
    [InlineData(2.1, 0, 100, 1.25)]
    [InlineData(2, 2, 99, 1.3)]
    [InlineData(2.1, 2.1, 99, 1.25)]
    [InlineData(6, 6, 99, 1.25)]
    [InlineData(6.1, 6.1, 99, 1.2)]
    [InlineData(6.1, 6.1, 100, 1.25)]
    [InlineData(14.9, 14.9, 99, 1.2)]
    [InlineData(15, 15, 99, 1.15)]
    [InlineData(2, 3, 99, 1.3)]
    [InlineData(2.1, 3, 99, 1.25)]
    [InlineData(2, 3.1, 99, 1.25)]
    [InlineData(5, 8, 99, 1.3)]
    [InlineData(5, 7.9, 99, 1.2)]
    [InlineData(4, 5, 99, 1.25)]
    [InlineData(4.1, 5, 99, 1.2)]
    [InlineData(4.1, 5, 100, 1.25)]
    public void The_plastic_factor(double tensile, double compressed, double thickness, double gamma)
    {
        SectionTerms<Real> section = Rectangle(1000) with
        {
            TensionFlange = Flange(200 * tensile, thickness),
            CompressedFlange = Flange(200 * compressed, thickness),
        };

        Assert.Equal(gamma, Cracking.PlasticFactor(section));
    }

    [Fact]
    public void The_forces_that_crack_a_section()
    {
        Same(19.5e6, Cracking.Moment<Real>(1.5, 1.3, 2.5e9, 250));
        Same(100, Cracking.CoreDistance<Real>(2.5e9, 250, 1e5));
        Same(30e6, Cracking.MomentWithAxial<Real>(20e6, 1e5, 100));
        Same(1.5e5, Cracking.Force<Real>(1.5, 1e5));
    }

    [Theory]
    [InlineData("A240", 0.8, 0.3, 0.4)]
    [InlineData("A600", 0.5, 0.3, 0.4)]
    [InlineData("A800", 0.5, 0.2, 0.3)]
    [InlineData("A1000", 0.5, 0.2, 0.3)]
    public void The_bond_and_the_limits(string name, double bond, double longTerm, double shortTerm)
    {
        var rebar = RebarClass.Named(name);

        Assert.Equal(bond, CrackWidth.BondFactor(rebar));
        Assert.Equal(longTerm, CrackWidth.Limit(rebar, Duration.Long));
        Assert.Equal(shortTerm, CrackWidth.Limit(rebar, Duration.Short));
    }

    [Theory]
    [InlineData(-1, 1.2)]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    public void Tension_widens_cracks(double axial, double factor) =>
        Assert.Equal(factor, CrackWidth.LoadingFactor(axial));

    [Theory]
    [InlineData(80, 100, 40_000)]
    [InlineData(200, 200, 60_000)]
    [InlineData(300, 250, 70_000)]
    public void The_concrete_in_tension(double centroid, double depth, double area)
    {
        SectionTerms<Real> section = Rectangle(1000) with { TensionFlange = Flange(400, 100) };

        Same(depth, CrackWidth.TensionDepth(section, centroid));
        Same(area, CrackWidth.TensionArea(section, depth));
    }

    [Theory]
    [InlineData(10, 8, 100)]
    [InlineData(10, 16, 160)]
    [InlineData(40, 12, 240)]
    [InlineData(200, 8, 320)]
    [InlineData(200, 20, 400)]
    public void The_spacing_of_cracks(double concreteOverBars, double diameter, double spacing) =>
        Same(spacing, CrackWidth.Spacing<Real>(1000 * concreteOverBars, 1000, diameter));

    [Fact]
    public void The_width_of_a_crack()
    {
        Same(18, CrackWidth.MeanDiameter<Real>(new Bars([new(2, 20), new(1, 10)])));
        Same(240, CrackWidth.BarStress<Real>(16, 1e8, 450, 150, 2e9));
        Same(208, CrackWidth.BarStressWithAxial<Real>(16, 1e8, 1e5, 300, 5e4, 2e9));
        Same(0.224, CrackWidth.Width<Real>(CrackWidth.LongTermFactor * 0.5, 0.8, 200, 2e5, 400));
        Same(0.3, CrackWidth.ShortTermWidth<Real>(0.21, 0.24, 0.15));
    }
}
