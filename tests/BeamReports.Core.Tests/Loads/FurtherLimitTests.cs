using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Loads;

/// <summary>The physiological limit, and the user's limit under temporary loads.</summary>
public class FurtherLimitTests
{
    private static readonly double SagForUnitLoad = 5 * Math.Pow(6000, 4) / (384 * Stiffness);

    // 3 kPa of weight and 2 kPa of live load on beams 2 m apart: A = 12 m², so φ1 = 0.9196.
    private static readonly Beam Floor = LoadRuleTests.Stressed with { TributaryWidth = 2000, Permanent = 6, Live = 4 };

    [Theory]
    [InlineData(FloorUse.Office, (0.9196 * 0.25) + 3.7, 28.938)]
    [InlineData(FloorUse.Public, (0.9196 * 0.5) + 3.7, 23.015)]
    [InlineData(FloorUse.Dance, (0.9196 * 1.5) + 3.2, 4.913)]
    public void The_physiological_limit_follows_the_use(FloorUse use, double pressure, double limit)
    {
        Check check = Checker.Check(Floor with { Use = use }).Worst("deflection.comfort");

        Near.Equal(2 * pressure * SagForUnitLoad, check.Demand, 1e-4);
        Near.Equal(limit, check.Capacity, 1e-3);
    }

    [Fact]
    public void A_weight_over_a_support_does_not_raise_the_physiological_limit()
    {
        Beam floor = Floor with { Use = FloorUse.Office };

        Assert.Equal(
            Checker.Check(floor).Worst("deflection.comfort").Capacity,
            Checker.Check(floor with { Loads = [Force(1, 1e6)] }).Worst("deflection.comfort").Capacity);
    }

    [Fact]
    public void A_use_with_no_spacing_leaves_the_beam_incomplete()
    {
        MemberResult result = Checker.Check(Floor with { Use = FloorUse.Office, TributaryWidth = null });

        Assert.Equal("deflection.comfort", Assert.Single(result.Incomplete).Id);
    }

    [Fact]
    public void The_live_limit_takes_every_temporary_load_and_no_camber()
    {
        Beam beam = Floor with { LongTerm = 3, Camber = 20, LiveLimit = DeflectionLimit.SpanOver(400) };
        Check check = Checker.Check(beam).Worst("deflection.live");

        Near.Equal(7 * SagForUnitLoad, check.Demand, 1e-9);
        Near.Equal(15, check.Capacity, 1e-12);
    }

    [Fact]
    public void For_concrete_it_is_what_the_temporary_loads_add_to_the_cracked_beam()
    {
        static double Sag(Beam beam) => Checker.Check(beam).Values["deflection_total_mm"];
        Check check = Checker.Check(Concrete with { LiveLimit = DeflectionLimit.SpanOver(400) }).Worst("deflection.live");

        Near.Equal(Sag(Concrete) - Sag(Concrete with { LongTerm = 0, ShortTerm = 0 }), check.Demand, 1e-6);
    }

    [Fact]
    public void No_camber_is_advised_against_a_limit_that_it_cannot_help()
    {
        static bool AdvisesCamber(Beam beam) =>
            Checker.Check(beam).Advice.Any(advice => advice.Edits[0].Column.English == "Camber");
        Beam sagging = Floor with { Limit = DeflectionLimit.FromMillimetres(4), Live = 0, Permanent = 12 };

        Assert.True(AdvisesCamber(sagging));
        Assert.False(AdvisesCamber(Floor with { LiveLimit = DeflectionLimit.FromMillimetres(1) }));
        Assert.False(AdvisesCamber(sagging with { Permanent = -12 }));
    }
}
