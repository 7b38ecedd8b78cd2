using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Steel;

/// <summary>Axial force, torque, γc and the plastic reserve.</summary>
public class SteelStressTests
{
    private const string Id = "strength.stress";
    private const double Modulus = ((200 * 432.0 * 432 * 432) - (192 * 400.0 * 400 * 400)) / 12 / 216;

    /// <summary>M = 45 kN·m; W = 472 cm³; A = 46.5 cm².</summary>
    private static readonly Beam Decked = SteelBeams.Rolled("30", 6000) with { Permanent = 10, Bracing = Bracing.Deck };

    /// <summary>Af = Aw, so cx = 1.07. Under M = 367.5 kN·m its elastic utilization is 1.03.</summary>
    private static readonly Beam Yielding = SteelBeams.Welded(432, 8, 200, 16, 7000) with
    {
        Permanent = 60,
        Plastic = true,
        Bracing = Bracing.Deck,
        Stiffeners = Stiffeners.Every(800),
    };

    public static TheoryData<string> Routes => ["loads", "forces", "section", "elastic"];

    [Theory]
    [MemberData(nameof(Routes))]
    public void Tension_adds_to_the_stress(string route) =>
        Near.Equal((45e6 / 472e3) + (200e3 / 4650), Acted(route, -200e3, 0).CheckOf(Id).Demand, 1e-9);

    [Theory]
    [MemberData(nameof(Routes))]
    public void Compression_is_open_unless_the_stress_alone_fails(string route)
    {
        Assert.Contains("compressed by up to 200 kN", Acted(route, 200e3, 0).OpenItemOf(Id), StringComparison.Ordinal);
        Assert.False(Acted(route, 800e3, 0).CheckOf(Id).Passes);
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public void Torsion_is_open(string route) =>
        Assert.Contains("2 kN·m", Acted(route, 0, 2e6).OpenItemOf("strength.torsion"), StringComparison.Ordinal);

    [Fact]
    public void Tension_on_an_unknown_area_is_open()
    {
        Beam beam = Elastic.With(section => section with { SectionModulus = 1e6 }) with
        {
            Strength = 200,
            Loads = [new(LoadCase.Permanent, LoadType.Axial, -1e4)],
        };

        Assert.Contains("area", beam.OpenItemOf(Id), StringComparison.Ordinal);
    }

    [Fact]
    public void Tension_adds_to_the_stress_of_a_prestressed_beam()
    {
        const double Area = (260 * 16) + (220 * 14) + (670 * 8);
        Beam pulled = Prestressed with { Loads = [new(LoadCase.Permanent, LoadType.Axial, -1e5)] };

        Near.Equal(1.2e5 / Area, pulled.CheckOf(Id).Demand - Prestressed.CheckOf(Id).Demand, 1e-6);
    }

    [Fact]
    public void The_service_factor_scales_both_strengths_and_above_one_is_a_condition()
    {
        Beam beam = Decked with { ServiceFactor = 1.1 };

        Near.Equal(264, beam.CheckOf(Id).Capacity, 1e-9);
        Near.Equal(0.58 * 264, beam.CheckOf("strength.shear").Capacity, 1e-9);
        Assert.Contains(Checker.Check(beam).Conditions, condition => condition.Id == "service-factor");
    }

    [Fact]
    public void The_reserve_lowers_the_stress() =>
        Near.Equal(367.5e6 / (1.07 * Modulus), Yielding.CheckOf(Id).Demand, 1e-6);

    [Fact]
    public void Pure_bending_halves_the_reserve()
    {
        Beam beam = Yielding with { Permanent = 0, Loads = [Force(3000, 100e3), Force(4000, 100e3)] };

        Near.Equal(300e6 / (1.035 * Modulus), beam.CheckOf(Id).Demand, 1e-6);
    }

    /// <summary>τ = 93.75 MPa is 0.6735 of Rs, so β = 1 − 0.16·0.6735⁴.</summary>
    [Fact]
    public void Shear_takes_some_of_the_reserve()
    {
        Beam beam = Yielding with { Spans = [2000], Permanent = 0, Loads = [Force(1000, 600e3)] };

        Near.Equal(300e6 / (1.07 * 0.96708 * Modulus), beam.CheckOf(Id).Demand, 1e-4);
    }

    [Fact]
    public void There_is_no_reserve_where_a_condition_is_broken()
    {
        Beam[] broken =
        [
            Yielding with { Bracing = Bracing.Every(2000) },
            Yielding with { Stiffeners = Stiffeners.None },
            Yielding with { Stiffeners = Stiffeners.Every(1100) },
            Yielding with { Spans = [7000, 7000] },
            Yielding with { Loads = [new(LoadCase.Permanent, LoadType.Axial, -1e3)] },
            Yielding.With(section => section with { TopFlangeWidth = 210 }),
            Yielding.With(section => section with { TopFlangeThickness = 10, BottomFlangeThickness = 10 }),
        ];

        Assert.All(broken, beam => Assert.Equal((beam with { Plastic = false }).CheckOf(Id), beam.CheckOf(Id)));
    }

    [Fact]
    public void Close_restraints_allow_it_as_a_deck_does() =>
        Assert.Equal(Yielding.CheckOf(Id), (Yielding with { Bracing = Bracing.Every(1000) }).CheckOf(Id));

    [Fact]
    public void A_reserve_that_rests_on_an_empty_cell_is_open()
    {
        Assert.Contains("Stiffeners", (Yielding with { Stiffeners = null }).OpenItemOf(Id), StringComparison.Ordinal);
        Assert.Contains("Bracing", (Yielding with { Bracing = null }).OpenItemOf(Id), StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_checked_is_not_listed_as_unchecked() => Assert.DoesNotContain(
        Checker.Check(Decked).NotChecked, line => line.English.Contains("buckling", StringComparison.Ordinal)
            || line.English.Contains("stress", StringComparison.Ordinal));

    private static Beam Acted(string route, double axial, double torque)
    {
        ForceRow row = new(LoadCase.Permanent) { Moment = 0, Axial = axial, Torque = torque };
        Load twist = new(LoadCase.Permanent, LoadType.Torque, 2 * torque) { X = 3000 };
        Load[] loads = [new(LoadCase.Permanent, LoadType.Axial, axial), twist];
        Beam loaded = Decked with { Loads = [.. loads.Where(load => load.Value != 0)] };
        ForceRow[] ends = [row with { X = 0, Shear = 30e3 }, row with { X = 6000, Shear = -30e3 }];
        return route switch
        {
            "loads" => loaded,
            "elastic" => loaded with { Steel = null, Bracing = null, ElasticModulus = 2e5, Strength = 240 },
            "forces" => Decked with { Permanent = 0, Forces = ends },
            _ => Decked with { Permanent = 0, Spans = [], Forces = [row with { Case = null, Moment = 45e6 }] },
        };
    }
}
