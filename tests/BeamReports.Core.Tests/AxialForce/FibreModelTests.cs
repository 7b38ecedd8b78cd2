using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.AxialForce;

public class FibreModelTests
{
    private const double Es = 200_000;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(12);

    /// <summary>
    /// The fibres have the same stress block, but their bars follow plane sections. The closed formulas only estimate
    /// the stress of bars that do not yield, which is worth a few per cent of the section's largest moment.
    /// </summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_curve_of_strength_is_that_of_the_fibres(int seed)
    {
        Beam beam = Sample(seed);
        var sections = new ConcreteSections(new Scheme(beam));
        BendingSection section = sections.At(default, 1);
        var formulas = new EccentricCapacity(new(sections.Material, Duration.Short), section.Terms, section.AxisDepth);
        double Bars(double strain) => Math.Clamp(Es * strain, -340, 340);
        var fibres = new FibreSection(beam.Section)
        {
            Concrete = strain => strain > 0.2 * 0.0035 ? 14.5 : 0,
            TopBars = Bars,
            BottomBars = Bars,
        };
        double tie = 340 * fibres.Bottom.Area;
        double squash = 14.5 * fibres.Area;
        double largest = fibres.MomentAtTopStrain(0.0035, 0.35 * squash);
        double[] shares = [0.05, 0.2, 0.4, 0.6, 0.8];

        Assert.All([-0.9 * tie, -0.4 * tie, .. shares.Select(share => share * squash)], axial =>
            Near.Equal(fibres.MomentAtTopStrain(0.0035, axial), formulas.UltimateMoment(axial), 0.04, largest));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_stress_and_the_curvature_in_a_crack_are_those_of_the_fibres(int seed)
    {
        (Beam beam, double moment, double axial) = Loaded(seed);
        AxialSection section = new ConcreteSections(new Scheme(beam)).At(default, 1, axial);
        FibreSection Elastic(double reducedStrain, double psi) => new(beam.Section)
        {
            Concrete = strain => Math.Max(0, strain) * 18.5 / reducedStrain,
            TopBars = strain => Es * strain / (strain < 0 && section.IsCrackedThrough ? psi : 1),
            BottomBars = strain => Es * strain / (strain < 0 ? psi : 1),
        };
        FibreSection inCrack = Elastic(0.0015, 1);
        (double top, double curvature) = inCrack.Under(moment, axial);

        Near.Equal(Es * ((curvature * inCrack.Bottom.Depth) - top), section.BarStress(moment), 2e-3);
        Near.Equal(
            Elastic(0.0028, 0.8).Under(moment, axial).Curvature,
            section.Cracked(Duration.Long, moment, 0.8).Curvature,
            2e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_curvature_without_cracks_is_that_of_the_fibres(int seed)
    {
        (Beam beam, double moment, double axial) = Loaded(seed);
        AxialSection section = new ConcreteSections(new Scheme(beam)).At(default, 1, axial);
        var fibres = new FibreSection(beam.Section)
        {
            Concrete = strain => strain * 30000 / 3.5,
            TopBars = strain => Es * strain,
            BottomBars = strain => Es * strain,
        };

        Near.Equal(fibres.Under(moment, axial).Curvature, section.Uncracked(Duration.Long, moment).Curvature, 2e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_deformation_model_is_that_of_the_fibres(int seed)
    {
        (Beam beam, double moment, double axial) = Loaded(seed);
        DeformedAxialSection section = new ConcreteSections(new Scheme(beam)).DeformedAt(default, 1, axial);
        double BetweenCracks(double strain) =>
            Es * (strain < 0 ? Math.Max(strain - (0.8 * section.CrackStrain), 5 * strain) : strain);
        var fibres = new FibreSection(beam.Section)
        {
            Concrete = strain => 18.5 * Math.Clamp(strain / 0.0015, 0, 1),
            TopBars = strain => section.IsCrackedThrough ? BetweenCracks(strain) : Es * strain,
            BottomBars = BetweenCracks,
        };

        Near.Equal(
            fibres.Under(moment, axial).Curvature, section.Curve(Duration.Short, true).Flexure(moment).Curvature, 2e-3);
    }

    private static Beam Sample(int seed)
    {
        Beam beam = new RandomBeams(seed).SimpleConcrete().With(s => s with { TopBars = Bars.Of(3, 20) });
        return beam with { Concrete = ConcreteClass.Named("B25"), Rebar = RebarClass.Named("A400"), Humidity = 60 };
    }

    /// <summary>A tension or a compression, with a moment that leaves the bottom bars at about 150 MPa.</summary>
    private static (Beam Beam, double Moment, double Axial) Loaded(int seed)
    {
        Beam beam = Sample(seed);
        double height = beam.Section.Height!.Value;
        double force = 150 * beam.Section.BottomBars!.Area;
        double axial = force * ((seed % 3) switch { 0 => -1.4, 1 => -0.5, _ => 1.5 });
        return (beam, (0.8 * force * height) + (0.2 * axial * height), axial);
    }
}
