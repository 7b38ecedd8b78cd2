using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Steel;

public class SteelPropertyTests
{
    private const int BeamCount = 150;

    private static readonly Bracing[] Bracings = [Bracing.None, Bracing.Every(900), Bracing.Every(2500)];

    private static IEnumerable<Beam> Beams => Enumerable.Range(1, BeamCount).Select(SteelBeams.Any);

    [Fact]
    public void A_deck_never_raises_a_utilization() => Assert.All(Beams, beam =>
    {
        foreach (Bracing? bracing in Bracings.Append(null))
        {
            Beam braced = beam with { Bracing = bracing, BottomBracing = bracing };
            IsNoWorse(braced with { Bracing = Bracing.Deck }, braced);
        }
    });

    [Fact]
    public void A_load_on_the_bottom_flange_never_buckles_a_beam_sooner() => Assert.All(Beams, beam =>
    {
        foreach (Bracing bracing in Bracings)
        {
            // Stiffeners keep the forces off the web, whose two edges may differ.
            Beam top = beam with { Bracing = bracing, BottomBracing = bracing, Stiffeners = Stiffeners.Every(400) };
            IsNoWorse(top with { LoadLevel = LoadLevel.Bottom }, top);
        }
    });

    [Fact]
    public void A_beam_that_passes_with_its_bracing_unknown_passes_with_any()
    {
        Beam[] passing = [.. Beams.Where(beam => Rank(Check(beam)) == 0)];

        Assert.InRange(passing.Length, 20, BeamCount - 20);
        Assert.All(passing, beam => Assert.All([.. Bracings, Bracing.Every(beam.Spans[0] / 2), Bracing.Deck], bracing =>
            Assert.Equal(0, Rank(Check(beam with { Bracing = bracing, BottomBracing = bracing })))));
    }

    [Fact]
    public void Unknown_stiffeners_pass_only_if_none_do_and_fail_only_if_any_do() => Assert.All(Beams, beam =>
    {
        int RankWith(Stiffeners? stiffeners) => Rank(Check(beam with { Stiffeners = stiffeners }));
        int unknown = RankWith(null);

        Assert.True(unknown != 0 || RankWith(Stiffeners.None) == 0);
        Assert.True(unknown != 2 || RankWith(Stiffeners.Every(300)) == 2);
    });

    /// <summary>0 passes, 1 is incomplete and 2 fails.</summary>
    private static int Rank(MemberResult result) => result.Status == Status.Fail ? 2 : result.IsIncomplete ? 1 : 0;

    private static MemberResult Check(Beam beam)
    {
        MemberResult result = BeamCheck.Run(beam).Result;
        Assert.NotEqual(Status.Error, result.Status);
        return result;
    }

    private static void IsNoWorse(Beam better, Beam worse)
    {
        (MemberResult after, MemberResult before) = (Check(better), Check(worse));
        Assert.InRange(Rank(after), 0, Rank(before));
        foreach (Check check in after.Checks.Where(check => before.Incomplete.All(item => item.Id != check.Id)))
        {
            IEnumerable<double> alike = before.Checks.Where(other => other.Id == check.Id).Select(c => c.Utilization);
            Assert.True(check.Utilization <= alike.DefaultIfEmpty().Max() + 1e-9, $"{check.Id} rose");
        }
    }
}
