using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Steel;

/// <summary>The stability of webs and flanges, and the stresses in a web.</summary>
public class PlateTests
{
    private const string Web = "stability.web";
    private const string Flange = "stability.flange";
    private const string Combined = "strength.combined";
    private const string Local = "strength.local";
    private const double Inertia = ((260 * 700.0 * 700 * 700) - (252 * 676.0 * 676 * 676)) / 12;

    private static readonly double Strain = Math.Sqrt(240 / 206e3);

    /// <summary>M = 405 kN·m.</summary>
    private static readonly Beam Girder = SteelBeams.Welded(700, 8, 260, 12, 9000) with
    {
        Permanent = 40,
        Bracing = Bracing.Deck,
        Stiffeners = Stiffeners.Every(1300),
    };

    /// <summary>Its reactions are 240 kN; tw = 7 and tf + r = 27 mm.</summary>
    private static readonly Beam Stocky = SteelBeams.Rolled("40Б1", 2400) with
    {
        Permanent = 200,
        Bracing = Bracing.Deck,
        Stiffeners = Stiffeners.None,
    };

    [Fact]
    public void A_slender_plate_with_no_flanges_is_open_even_under_a_deck()
    {
        Beam plate = Girder with { Section = new() { Width = 4, Height = 1500 }, Permanent = 20 };

        Assert.Contains("12.8, above 3.2", plate.OpenItemOf(Web), StringComparison.Ordinal);
        (plate with { Section = new() { Width = 20, Height = 400 } }).NeedsNo(Web);
    }

    [Fact]
    public void The_overall_sizes_of_a_section_given_by_I_and_W_are_not_taken_for_a_solid_bar()
    {
        Section outline = new() { Width = 135, Height = 300, Inertia = 7080e4, SectionModulus = 472e3 };
        Beam beam = Girder with { Section = outline, Strength = 240, Permanent = 5 };

        Assert.Contains("solid bar", beam.OpenItemOf(CheckIds.StrengthShear), StringComparison.Ordinal);
    }

    [Fact]
    public void The_bearing_serves_the_supports_of_a_beam_with_overhangs()
    {
        Beam beam = Stocky with
        {
            Spans = [600, 1200, 600],
            LeftEnd = EndCondition.Free,
            RightEnd = EndCondition.Free,
            Bearing = 40,
        };

        // Each reaction is 240 kN, and 12·0.3/1.2 = 3 kN more where the far overhang takes 0.9 of its load.
        Near.Equal(243e3 / (7 * (40 + 54)), beam.CheckOf(Local).Demand, 1e-6);
    }

    [Fact]
    public void A_web_is_measured_between_its_flanges_or_its_fillets()
    {
        Near.Equal(676 / 8.0 * Strain / 3.2, Girder.CheckOf(Web).Utilization, 1e-9);
        Near.Equal((396 - 54) / 7.0 * Strain / 2.5, Stocky.CheckOf(Web).Utilization, 1e-9);
    }

    [Fact]
    public void A_slender_web_is_open_and_says_what_would_pass()
    {
        Beam thin = Girder.With(section => section with { Height = 1500, Width = 4 });

        Assert.Contains("16 mm thick", thin.OpenItemOf(Web), StringComparison.Ordinal);
        Assert.Contains("every 1.65 m", (Girder with { Stiffeners = null }).OpenItemOf(Web), StringComparison.Ordinal);
    }

    [Fact]
    public void The_compressed_stem_of_a_tee_is_open()
    {
        Beam tee = Girder.With(s => s with { Height = 300, TopFlangeWidth = null, TopFlangeThickness = null });

        Assert.Contains("above 0.5", (tee with { Permanent = 1 }).OpenItemOf(Web), StringComparison.Ordinal);
    }

    [Fact]
    public void A_flange_is_held_against_the_limit_of_its_stress()
    {
        Check check = Girder.CheckOf(Flange);

        Near.Equal(126 / 12.0 * Strain, check.Demand, 1e-9);
        Near.Equal(0.5 * Math.Sqrt(240 / (405e6 * 350 / Inertia)), check.Capacity, 1e-9);
    }

    [Theory]
    [InlineData("20П", (76 - 5.2 - 9.5) / 9, 0.5)]
    [InlineData("2[20П", (76 - 5.2 - 9.5) / 9, 0.5)]
    [InlineData("200x100x6", (100 - 12 - 12) / 6.0, 1.5)]
    public void Channels_and_tubes_have_their_own_widths(string profile, double thinness, double limit)
    {
        Check check = (Stocky with { Profile = RolledProfile.Named(profile) }).CheckOf(Flange);

        Near.Equal(thinness * Strain, check.Demand, 1e-9);
        Near.Equal(limit, check.Capacity, 1e-9);
    }

    /// <summary>Over the inner support M = ql²/8 and Q = 5ql/8.</summary>
    [Fact]
    public void The_combined_stress_is_at_the_edge_of_the_web()
    {
        double along = 405e6 * 338 / Inertia;
        double shear = 225e3 * (260 * 12 * 344) / (Inertia * 8);
        Check check = (Girder with { Spans = [9000, 9000] }).CheckOf(Combined);

        Near.Equal(0.87 * Math.Sqrt((along * along) + (3 * shear * shear)), check.Demand, 1e-6);
    }

    [Fact]
    public void A_short_bearing_fails_and_stiffeners_cure_it()
    {
        Beam beam = Stocky with { Bearing = 60 };

        Near.Equal(240e3 / (114 * 7), beam.CheckOf(Local).Demand, 1e-9);
        Assert.True(beam.CheckOf(Combined).Demand > 0.87 * 240e3 / (114 * 7));
        Assert.Contains("Stiffeners", (beam with { Stiffeners = null }).OpenItemOf(Local), StringComparison.Ordinal);
        (beam with { Stiffeners = Stiffeners.Every(600) }).NeedsNo(Local);
    }

    [Fact]
    public void The_length_that_a_condition_asks_for_is_the_least_that_passes()
    {
        double length = Assert.Single(Checker.Check(Stocky).Conditions).Value;

        Assert.Equal(Status.Pass, Checker.Check(Stocky with { Bearing = length }).Status);
        Assert.Equal(Status.Fail, Checker.Check(Stocky with { Bearing = length - 5 }).Status);
    }

    /// <summary>On either flange σy has the sign of σx, so b = 300 000/(240·7) − 54.</summary>
    [Theory]
    [InlineData(LoadLevel.Top)]
    [InlineData(LoadLevel.Bottom)]
    public void A_force_asks_for_its_own_length(LoadLevel level)
    {
        Beam beam = Stocky with { Permanent = 0, Bearing = 200, Loads = [Force(1200, 300e3)], LoadLevel = level };

        Assert.Equal(125, Assert.Single(Checker.Check(beam).Conditions).Value);
    }

    [Fact]
    public void A_prestressed_beam_gets_the_same_checks()
    {
        Beam beam = Prestressed with { Bracing = Bracing.None, Stiffeners = Stiffeners.Every(1000) };
        Beam plain = beam with { PrestressForce = null, PrestressDistance = null };

        Assert.All(
            ["stability.lateral", Web, Flange],
            id => Near.Equal(plain.CheckOf(id).Demand, beam.CheckOf(id).Demand, 1e-6));
        Assert.NotEqual(plain.CheckOf(Combined).Demand, beam.CheckOf(Combined).Demand, 1.0);
    }
}
