using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Checks;

/// <summary>A section of 300 × 600 in B25, with h0 = 550 and γb1 = 0.9, under design forces.</summary>
public class OneSectionTests
{
    private const double RbtTimesWidth = 0.9 * 1.05 * 300;
    private const double ConcreteAlone = 0.5 * RbtTimesWidth * 550 / 1e3;

    /// <summary>Rs·As·(h0 − a′) of 3Ø22 at each face, in kN·m.</summary>
    private const double Ultimate = 435 * 3 * Math.PI * 121 * 500 / 1e6;

    private static readonly Beam Section = GivenForcesTests.Unloaded(Concrete) with
    {
        Spans = [],
        Section = new()
        {
            Width = 300,
            Height = 600,
            BottomBars = Bars.Of(3, 22),
            BottomBarOffset = 50,
            TopBars = Bars.Of(3, 22),
            TopBarOffset = 50,
            Stirrups = new(2, 8, 150),
        },
    };

    [Fact]
    public void Forces_that_are_called_characteristic_get_a_warning()
    {
        Beam beam = Section with { Forces = [Row(170, 90)], TypedAs = LoadBasis.Characteristic };

        MemberResult result = Checker.Check(beam);

        Assert.Contains("design values", Assert.Single(result.Problems).Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void It_needs_no_span_and_its_verdict_names_its_scope()
    {
        MemberResult result = Checker.Check(Section with { Forces = [Row(170, 90)], Scope = CheckScope.Deflection });

        Assert.True(result is { Status: Status.Pass, Incomplete: [], Problems: [], Reactions: [] });
        Assert.Contains("one section", result.Scope!.English, StringComparison.Ordinal);
        Near.Equal(170 / Ultimate, Worst(result, CheckIds.StrengthBending).Utilization, 1e-9);
        Assert.All(result.Checks, check => Assert.Matches(@"^(strength\.(bending|shear)|reinforcement|detailing)", check.Id));
        Assert.Equal(2, result.Checks.Count(check => check.Id == CheckIds.StrengthShear));
    }

    [Theory]
    [InlineData(8, 150, 100, ConcreteAlone + (170 * 2 * Math.PI * 16 / 150 * 0.55))]
    [InlineData(6, 150, 100, 3 * 170 * 2 * Math.PI * 9 / 150 * 0.55)]
    [InlineData(6, 250, 100, ConcreteAlone)]
    [InlineData(14, 350, 240, ConcreteAlone + (170 * 2 * Math.PI * 49 / 350 * 0.55))]
    [InlineData(14, 350, 250, ConcreteAlone)]
    public void Stirrups_count_in_full_when_weak_or_not_at_all(double diameter, double spacing, double q, double capacity)
    {
        Beam beam = Section.With(section => section with { Stirrups = new(2, diameter, spacing) });

        Check shear = Worst(Checker.Check(beam with { Forces = [Row(50, -q)] }), CheckIds.StrengthShear);

        Near.Equal(q, shear.Demand, 1e-9);
        Near.Equal(capacity, shear.Capacity, 1e-9);
    }

    [Theory]
    [InlineData(77, Status.Pass, false)]
    [InlineData(79, Status.Pass, true)]
    [InlineData(650, Status.Fail, false)]
    public void Unknown_stirrups_are_tried_at_both_ends(double q, Status status, bool isOpen)
    {
        Beam beam = Section.With(section => section with { Stirrups = null });

        MemberResult result = Checker.Check(beam with { Forces = [Row(50, q)] });

        Assert.Equal((status, isOpen), (result.Status, result.Incomplete.Any(item => item.Id == CheckIds.StrengthShear)));
    }

    [Fact]
    public void Each_check_is_that_of_its_worst_row_and_advice_holds_for_all_rows()
    {
        Beam beam = Section with { Forces = [Row(200, 20), Row(-90, 160), Row(30, 150)], Responsibility = 1.1 };

        MemberResult result = Checker.Check(beam);

        Near.Equal(220, Worst(result, CheckIds.StrengthBending).Demand, 1e-9);
        Near.Equal(176, Worst(result, CheckIds.StrengthShear).Demand, 1e-9);
        Assert.NotEmpty(result.Advice);
        Assert.All(result.Advice, advice => Assert.InRange(advice.Utilization, 0.5, 1));
    }

    [Fact]
    public void Where_the_bars_change_both_sides_are_checked()
    {
        Beam beam = Section with
        {
            Spans = [6000],
            Segments = [new(2000, 4000) { Section = new() { BottomBars = Bars.Of(3, 28) } }],
        };
        Status At(double x) => Checker.Check(beam with { Forces = [Row(300, 10) with { X = x }] }).Status;

        Assert.Equal([Status.Fail, Status.Pass, Status.Fail], [At(2000), At(3000), At(4000)]);
        Assert.Equal(Status.Error, Checker.Check(beam with { Forces = [Row(300, 10)] }).Status);
    }

    [Fact]
    public void A_steel_section_is_checked_by_its_stresses()
    {
        Beam beam = GivenForcesTests.Unloaded(Rolled) with { Spans = [], Forces = [Row(60, 80)] };

        MemberResult result = Checker.Check(beam);

        RolledProfile profile = beam.Profile!;
        Near.Equal(60e6 / profile.SectionModulus, Worst(result, CheckIds.StrengthStress).Demand, 1e-9);
        double shearStress = 80e3 * profile.FirstMoment / (profile.Inertia * profile.WebThickness);
        Near.Equal(shearStress, Worst(result, CheckIds.StrengthShear).Demand, 1e-9);
    }

    private static ForceRow Row(double moment, double shear) => new(null) { Moment = 1e6 * moment, Shear = 1e3 * shear };

    private static Check Worst(MemberResult result, string id) =>
        result.Checks.Where(check => check.Id == id).MaxBy(check => check.Utilization)!;
}
