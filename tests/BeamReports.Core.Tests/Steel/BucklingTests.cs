using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Steel;

/// <summary>Lateral-torsional buckling. Ry is 240 MPa and E is 206 000.</summary>
public class BucklingTests
{
    private const string Id = "stability.lateral";
    private const double E = 206_000;
    private const double G = E / 2.6;

    /// <summary>I 30 over 6 m: M = 45 kN·m, W = 472 cm³, α = 18.54 and φb = 0.442.</summary>
    private static readonly Beam Unbraced =
        SteelBeams.Rolled("30", 6000) with { Permanent = 10, Bracing = Bracing.None };

    /// <summary>The elastic critical moment, with the factors C1 and C2 of the load, against φ1.</summary>
    [Theory]
    [InlineData(false, LoadLevel.Top, 1.127, 0.454)]
    [InlineData(false, LoadLevel.Bottom, 1.127, -0.454)]
    [InlineData(true, LoadLevel.Top, 1.365, 0.553)]
    [InlineData(true, LoadLevel.Bottom, 1.365, -0.553)]
    public void The_factor_agrees_with_the_classical_critical_moment(
        bool isForce, LoadLevel level, double c1, double c2)
    {
        int compared = 0;
        foreach (RolledProfile profile in RolledProfile.All.Where(profile => profile.IsIBeam))
        {
            foreach (double span in ((double[])[15, 30, 60]).Select(heights => heights * profile.Height))
            {
                // The strength is so high that every beam buckles while it is elastic, and then φb is φ1.
                const double Strength = 20_000;
                double moment = Strength * profile.SectionModulus;
                Beam beam = SteelBeams.Rolled(profile.Name, span) with
                {
                    Strength = Strength,
                    Bracing = Bracing.None,
                    LoadLevel = level,
                    Permanent = isForce ? 0 : 8 * moment / (span * span),
                    Loads = isForce ? [Force(span / 2, 4 * moment / span)] : [],
                };
                double ratio = moment / beam.CheckOf(Id).Utilization / CriticalMoment(profile, span, c1, c2);
                Assert.True(Math.Abs(ratio - 1) <= 0.07, $"{profile} over {span} mm: {ratio}");
                compared++;
            }
        }

        Assert.Equal(3 * (17 + 227 + 5), compared);
    }

    [Fact]
    public void A_rolled_beam_under_a_uniform_load() =>
        Near.Equal(45e6 / (0.442 * 472e3), Unbraced.CheckOf(Id).Demand, 2e-3);

    [Fact]
    public void The_service_factor_lowers_the_capacity() =>
        Near.Equal(216, (Unbraced with { ServiceFactor = 0.9 }).CheckOf(Id).Capacity, 1e-9);

    /// <summary>α = 1.54·(15.62/337)·10² = 7.138; ψ = 1.14·2.750; φ1 = 1.281; φb = 0.949.</summary>
    [Fact]
    public void One_restraint_at_midspan()
    {
        Beam beam = Unbraced with { Permanent = 24, Bracing = Bracing.Every(3000) };

        Near.Equal(108e6 / (0.949 * 472e3), beam.CheckOf(Id).Demand, 2e-3);
    }

    [Fact]
    public void A_spacing_over_half_the_span_counts_as_none() =>
        Assert.Equal(Unbraced.CheckOf(Id).Demand, (Unbraced with { Bracing = Bracing.Every(3100) }).CheckOf(Id).Demand);

    [Fact]
    public void A_deck_or_close_restraints_or_a_tube_need_no_check()
    {
        (Unbraced with { Bracing = Bracing.Deck }).NeedsNo(Id);
        (Unbraced with { Bracing = Bracing.Every(1500) }).NeedsNo(Id);
        (Unbraced with { Profile = RolledProfile.Named("200x100x6") }).NeedsNo(Id);
    }

    [Fact]
    public void Unknown_bracing_is_open_and_names_a_spacing_that_passes()
    {
        Beam beam = Unbraced with { Permanent = 18, Bracing = null };
        Beam braced = beam with { Bracing = Bracing.Every(3000) };

        Assert.Contains("restraints every 3 m", beam.OpenItemOf(Id), StringComparison.Ordinal);
        Assert.True(Checker.Check(braced) is { Status: Status.Pass, Incomplete: [] });
    }

    [Fact]
    public void A_deck_on_top_does_not_hold_the_bottom_flange_under_uplift()
    {
        Beam lifted = Unbraced with { Permanent = -10, Bracing = Bracing.Deck, BottomBracing = Bracing.None };

        Near.Equal(Unbraced.CheckOf(Id).Demand, lifted.CheckOf(Id).Demand, 1e-9);
        Assert.Equal(CheckDetails.Bottom, lifted.CheckOf(Id).Detail);
    }

    /// <summary>C1 = 1 and C2 = 0.46, for the moment of 45 kN·m over the support.</summary>
    [Fact]
    public void Nor_over_an_inner_support()
    {
        Beam beam = Unbraced with { Spans = [6000, 6000], Bracing = Bracing.Deck, BottomBracing = Bracing.None };

        Near.Equal(1.13 * 45e6 / (0.442 * 472e3), beam.CheckOf(Id).Demand, 2e-3);
    }

    /// <summary>α = 1.54·18.54 = 28.55; ψ = 4 + 0.05·α = 5.428; φb = 0.5544.</summary>
    [Fact]
    public void A_cantilever_takes_its_own_table_and_an_overhang_is_open()
    {
        Beam cantilever = Unbraced with
        {
            LeftEnd = EndCondition.Fixed,
            RightEnd = EndCondition.Free,
            Permanent = 0,
            Loads = [Force(6000, 10e3)],
            BottomBracing = Bracing.None,
        };
        Beam overhang = cantilever with { LeftEnd = default, Spans = [1500, 6000], Loads = [Force(7500, 10e3)] };

        Near.Equal(60e6 / (0.5544 * 472e3), cantilever.CheckOf(Id).Demand, 2e-3);
        Assert.Contains("overhang", overhang.OpenItemOf(Id), StringComparison.Ordinal);
    }

    [Fact]
    public void A_pair_is_one_channel_with_half_the_load()
    {
        Beam one = SteelBeams.Rolled("20П", 5000) with { Permanent = 5, Bracing = Bracing.None };
        Beam pair = one with { Profile = RolledProfile.Named("2[20П"), Permanent = 10 };

        Near.Equal(one.CheckOf(Id).Demand, pair.CheckOf(Id).Demand, 1e-9);
    }

    /// <summary>
    /// Under a constant moment Mcr = Pe·(β/2 + √(β²/4 + Iw/Iy + G·It/Pe)), with Kitipornchai and Trahair's
    /// β = 0.9·h·(2ρ − 1), ρ being the compressed flange's share of Iy. The annex has 4.315 where theory has
    /// π²/2, and takes the stress at the flange's axis, so it gives 0.86 of that.
    /// </summary>
    [Theory]
    [InlineData(240, 160)]
    [InlineData(200, 240)]
    public void Unequal_flanges_keep_a_margin_to_the_classical_critical_moment(double top, double bottom)
    {
        const double Span = 12_000;
        Beam beam = SteelBeams.Welded(612, 8, top, 12, Span).With(s => s with { BottomFlangeWidth = bottom }) with
        {
            Loads = [Couple(0, 100e6), Couple(Span, -100e6)],
            Bracing = Bracing.None,
        };
        double lateral = Math.Pow(top, 3) + Math.Pow(bottom, 3);
        double share = Math.Pow(top, 3) / lateral;
        double torsion = 1.25 * (((top + bottom) * 1728) + (588 * 512)) / 3;
        double euler = Math.PI * Math.PI * E * lateral / (Span * Span);
        double half = 0.45 * 600 * ((2 * share) - 1);
        double warping = share * (1 - share) * 600 * 600;
        double critical = euler * (half + Math.Sqrt((half * half) + warping + (G * torsion / euler)));

        Near.Equal(0.86 * critical, 100e6 / beam.CheckOf(Id).Utilization, 0.01);
    }

    [Fact]
    public void Given_forces_buckle_a_beam_as_its_loads_would()
    {
        ForceRow Row(double x, double shear) => new(LoadCase.Permanent) { X = x, Moment = 0, Shear = shear };
        Beam beam = Unbraced with { Permanent = 0, Forces = [Row(0, 30e3), Row(6000, -30e3)] };

        Near.Equal(Unbraced.CheckOf(Id).Demand, beam.CheckOf(Id).Demand, 1e-6);
    }

    private static double CriticalMoment(RolledProfile profile, double span, double c1, double c2)
    {
        (double height, double flange) = (profile.Height, profile.FlangeThickness);
        double plates = (2 * profile.FlangeWidth * Math.Pow(flange, 3))
            + ((height - (2 * flange)) * Math.Pow(profile.WebThickness, 3));
        double euler = Math.PI * Math.PI * E * profile.Row.LateralInertia / (span * span);
        double warping = Math.Pow(height - flange, 2) / 4;
        double level = c2 * height / 2;
        return c1 * euler * (Math.Sqrt(warping + (G * 1.29 * plates / 3 / euler) + (level * level)) - level);
    }
}
