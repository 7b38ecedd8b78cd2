using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Steel;

public class SteelAdviceTests
{
    [Fact]
    public void A_beam_that_buckles_is_offered_bracing_and_a_profile()
    {
        string[] advice = AdviceFor(SteelBeams.Rolled("30", 6000) with { Permanent = 15, Bracing = Bracing.None });

        Assert.Equal(2, advice.Length);
        Assert.Contains("restraints every 3 m", advice[0], StringComparison.Ordinal);
        Assert.StartsWith("Profile 36 to GOST 8239", advice[1], StringComparison.Ordinal);
    }

    /// <summary>It needs W = 563 cm³, which 35Б1 gives with less steel than any of the series К.</summary>
    [Fact]
    public void The_profile_is_of_the_users_series()
    {
        Beam beam = SteelBeams.Rolled("20К1", 3000) with { Permanent = 120, Bracing = Bracing.Deck };

        Assert.Matches(@"^Profile \d+К", Assert.Single(AdviceFor(beam)));
    }

    [Fact]
    public void A_crushed_web_is_offered_stiffeners()
    {
        Beam beam = SteelBeams.Rolled("40Б1", 2400) with
        {
            Permanent = 200,
            Bracing = Bracing.Deck,
            Stiffeners = Stiffeners.None,
            Bearing = 60,
        };

        Assert.StartsWith("Stiffeners at the supports", AdviceFor(beam)[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_thin_flange_is_offered_a_thicker_one()
    {
        Beam beam = SteelBeams.Welded(500, 8, 400, 10, 6000) with { Permanent = 100, Bracing = Bracing.Deck };

        Assert.Contains("Both flanges thicker by 2 mm", AdviceFor(beam));
    }

    [Fact]
    public void A_higher_girder_comes_with_the_deck_and_the_stiffeners_that_it_needs()
    {
        Beam beam = SteelBeams.Welded(600, 8, 200, 12, 9000) with { Permanent = 48 };

        Assert.Matches("^Height 700 mm.*deck.*Stiffeners", Assert.Single(AdviceFor(beam)));
    }

    private static string[] AdviceFor(Beam beam)
    {
        MemberResult result = Checker.Check(beam);
        Assert.Equal(Status.Fail, result.Status);
        return [.. result.Advice.Select(advice => advice.Description.Plain())];
    }
}
