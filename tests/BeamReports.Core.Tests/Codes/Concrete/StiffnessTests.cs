using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

/// <summary>The properties of sections, with α = 10, are sums over slices of 0.01 mm.</summary>
public class StiffnessTests
{
    [Theory]
    [InlineData(1000, 400, false, 0, 114_000, 239.825, 2647.93)]
    [InlineData(3000, 400, true, 0, 174_000, 266.322, 5046.71)]
    [InlineData(1000, 400, true, 100, 174_000, 266.322, 5063.38)]
    public void The_whole_section(
        double bars, double other, bool isTee, double tensionFlange, double area, double centroid, double inertia)
    {
        SectionTerms<Real> section = Section(bars, other, isTee, tensionFlange);

        Same(area, TransformedSection.Area(section, 10));
        Same(centroid, TransformedSection.Properties(section, 10).Centroid);
        Same(inertia * 1e6, TransformedSection.Properties(section, 10).Inertia);
    }

    [Theory]
    [InlineData(1000, 400, false, 0, 156.936, 1171.24, "Web")]
    [InlineData(850, 0, true, 0, 99.634, 1241.24, "CompressedFlange")]
    [InlineData(870, 0, true, 0, 100.654, 1265.72, "Web")]
    [InlineData(3000, 400, true, 0, 171.756, 3356.13, "Web")]
    [InlineData(1000, 400, true, 100, 103.497, 1438.49, "Web")]
    [InlineData(9000, 0, true, 300, 268.077, 6219.67, "TensionFlange")]
    public void The_cracked_section(
        double bars, double other, bool isTee, double tensionFlange, double depth, double inertia, string axis)
    {
        var cracked = new CrackedSection<Real>(Section(bars, other, isTee, tensionFlange), 10, 10);

        Same(depth, cracked.Solve().Depth);
        Same(inertia * 1e6, cracked.Solve().Inertia);
        Assert.Equal(axis, cracked.Position.ToString());
    }

    [Fact]
    public void Moduli_and_stiffness()
    {
        Same(25_500, Stiffness.UncrackedModulus<Real>(30_000, 2, Duration.Short));
        Same(10_000, Stiffness.UncrackedModulus<Real>(30_000, 2, Duration.Long));
        Same(10_000, Stiffness.ReducedModulus<Real>(15, 0.0015));
        Same(2e13, Stiffness.Cracked<Real>(1e4, 2e9, 3e13));
        Same(1e13, Stiffness.Cracked<Real>(1e4, 2e9, 1e13));
        Same(11e6, Stiffness.MomentAboutCentroid<Real>(10e6, 1e5, 10));
    }

    [Theory]
    [InlineData(25, 100, 0.8, 0.8)]
    [InlineData(25, 20, 0.2, 0.2)]
    [InlineData(25, 0, 0.2, 0.2)]
    [InlineData(0, -5, 0.2, 1)]
    public void The_concrete_between_cracks(double atCracking, double acting, double plain, double withAxial)
    {
        Same(plain, Stiffness.Psi<Real>(atCracking, acting));
        Same(withAxial, Stiffness.PsiWithAxial<Real>(atCracking, acting));
    }

    [Fact]
    public void Shear_deformation()
    {
        Assert.Equal((10, 4), (ShearDeformation.Slenderness, ShearDeformation.InclinedCrackFactor));
        Same(75_000, ShearDeformation.InclinedCrackingShear<Real>(1.5, 200, 500));
        Same(9, ShearDeformation.NormalCrackFactor<Real>(3e4, 2e9, 2e13));
        Same(220, ShearDeformation.WithCreep<Real>(100, 60, 60, 2));
        Same(4e-4, ShearDeformation.Strain<Real>(1e5, 4, 3e4, 200, 500));
    }

    // 0.6·18.5 over 30 000, and over 30 000/3.5.
    [Theory]
    [InlineData(false, 0.00037)]
    [InlineData(true, 0.001295)]
    public void The_knee_of_whole_concrete(bool isLong, double strain)
    {
        var model = DeformationModel.Uncracked(Rectangle(1000), Material(), isLong ? Duration.Long : Duration.Short);

        Same(strain, model.Compression.KneeStrain);
    }

    // The top is at 0.0004 and 4.9333 MPa, the bars at 0.00024 and −0.0014. Rs,ser is 390 MPa.
    [Theory]
    [InlineData(0, 280)]
    [InlineData(0.0005, 360)]
    [InlineData(0.001, 390)]
    public void The_forces_of_a_cracked_plane(double crackStrain, double barStress)
    {
        var model = DeformationModel.Cracked(Rectangle(1000, 400), Material(), Duration.Short, crackStrain);
        var plane = new StrainPlane(4e-6, 100);

        Same(49_333, model.CompressedConcrete(plane).Force);
        Same(19_200, model.CompressedBars(plane).Force);
        Same(-1000 * barStress, model.TensionBars(plane).Force);
        Same(3.2889e6 + 1.152e6 + (350_000 * barStress), model.Moment(plane));
    }

    // The bottom is at 0.000025 and 0.75 MPa.
    [Fact]
    public void The_tension_of_a_whole_plane()
    {
        var model = DeformationModel.Uncracked(Rectangle(1000), Material(), Duration.Short);
        Resultant tension = model.TensionConcrete(new StrainPlane(1e-7, 250));

        Same(-18_750, tension.Force);
        Same(3.125e6, tension.Moment);
    }

    [Theory]
    [InlineData(0.001, 0.71429)]
    [InlineData(0.00005, 0.2)]
    public void Psi_of_the_deformation_model(double strain, double psi) =>
        Same(psi, DeformationModel.Psi<Real>(0.0005, strain));

    private static SectionTerms<Real> Section(double bars, double other, bool isTee, double tensionFlange) =>
        (isTee ? Tee(bars, other) : Rectangle(bars, other)) with
        {
            TensionFlange = tensionFlange > 0 ? Flange(400, tensionFlange) : default,
        };
}
