using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests.Checks;

/// <summary>Cover, fit, spacing, stirrups and the flange, against values worked by hand.</summary>
public class DetailingTests
{
    private static readonly Beam Ordinary = new()
    {
        Mark = "B",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Permanent = 7,
        ShortTerm = 3,
        Section = new()
        {
            Width = 300,
            Height = 600,
            BottomBars = Bars.Of(3, 22),
            BottomBarOffset = 50,
            Stirrups = new(2, 8, 150),
        },
    };

    private static readonly Beam Slab = With(section => section with
    {
        Width = 1000,
        Height = 200,
        BottomBars = Bars.Of(7, 12),
        BottomBarOffset = 35,
        Stirrups = Stirrups.None,
    }) with
    { Spans = [3600], Permanent = 2 };

    [Fact]
    public void A_rule_that_holds_never_governs()
    {
        MemberResult result = Checker.Check(With(section => section with { Stirrups = new(2, 6, 400) }));

        Assert.Equal((Status.Pass, false), (result.Status, result.IsIncomplete));
        Assert.Equal(1, Worst(result, "detailing.stirrups"));
        Assert.InRange(result.Utilization!.Value, 0.1, 0.7);
    }

    [Theory]
    [InlineData(Exposure.Indoor, 35, 20 / 29.0)]
    [InlineData(Exposure.Indoor, 20, 20 / 14.0)]
    [InlineData(Exposure.Outdoor, 35, 30 / 29.0)]
    public void Cover_follows_the_exposure(Exposure exposure, double offset, double utilization)
    {
        Beam beam = Slab with { Exposure = exposure, Section = Slab.Section with { BottomBarOffset = offset } };
        Assert.Equal(utilization, Worst(Checker.Check(beam), "detailing.cover"), 6);
    }

    [Theory]
    [InlineData(7, 15 / 17.0)]
    [InlineData(25, 20 / 17.0)]
    public void Stirrups_have_their_own_cover_which_is_less_while_they_are_nominal(double load, double utilization)
    {
        Beam beam = With(section => section with { BottomBars = Bars.Of(4, 20), BottomBarOffset = 35 });
        Assert.Equal(utilization, Worst(Checker.Check(beam with { Permanent = load }), "detailing.cover"), 6);
    }

    [Theory]
    [InlineData(11)]
    [InlineData(19)]
    public void Bars_or_stirrups_with_no_cover_fail(double offset)
    {
        MemberResult result = Checker.Check(With(section => section with { BottomBarOffset = offset }));
        Assert.Contains(result.Failures, failure => failure.English.Contains("no cover", StringComparison.Ordinal));
    }

    [Fact]
    public void A_generous_a_does_not_hide_a_thin_typed_cover() =>
        Assert.Equal(15 / 7.0, Worst(Checker.Check(Ordinary with { Cover = 15 }), "detailing.cover"), 6);

    // Four Ø32 fit 300 − 2·32 with gaps of 32, and three with gaps of 50. The rows lie at 48, 112, 194 and 276 mm.
    [Theory]
    [InlineData(4, 48)]
    [InlineData(8, 80)]
    [InlineData(12, ((4 * 48) + (4 * 112) + (3 * 194) + 276) / 12.0)]
    public void Bars_lie_in_the_fewest_rows(int count, double leastOffset)
    {
        MemberResult result = Checker.Check(With(section => section with { BottomBars = Bars.Of(count, 32) }));
        Assert.Equal(leastOffset / 50, Worst(result, "detailing.fit"), 6);
    }

    [Fact]
    public void The_cover_gives_the_a_of_the_rows()
    {
        Beam beam = With(section => section with { BottomBars = Bars.Of(8, 32), BottomBarOffset = null });
        Check fit = Checker.Check(beam with { Cover = 40 }).Checks.Single(check => check.Id == "detailing.fit");
        Assert.Equal(40 + 16 + 32, fit.Capacity, 6);
    }

    [Fact]
    public void The_rows_of_two_faces_must_not_meet()
    {
        Section section = Slab.Section with { Height = 100, TopBars = Bars.Of(7, 12), TopBarOffset = 35 };
        Assert.Equal((41 + 25 + 41) / 100.0, Worst(Checker.Check(Slab with { Section = section }), "detailing.fit"), 6);
    }

    [Fact]
    public void Bars_must_not_be_far_apart_or_alone()
    {
        Beam strip = Slab with { Section = Slab.Section with { BottomBars = Bars.Of(3, 14) } };
        Beam wide = With(section => section with { Width = 600, BottomBars = Bars.Of(2, 22) });
        Beam alone = With(section => section with { BottomBars = Bars.Of(1, 28) });

        Assert.Equal(1000 / 3.0 / 300, Worst(Checker.Check(strip), "detailing.spacing"), 6);
        Assert.Equal(500 / 400.0, Worst(Checker.Check(wide), "detailing.spacing"), 6);
        Assert.Equal(2, Worst(Checker.Check(alone), "detailing.spacing"));
    }

    [Fact]
    public void Half_of_the_bars_reach_a_support()
    {
        Segment end = new(0, 400) { Section = new() { BottomBars = Bars.Of(2, 16) } };
        MemberResult result = Checker.Check(Ordinary with { Segments = [end] });
        Assert.Equal(1.5 * 22 * 22 / (2 * 16 * 16), Worst(result, "detailing.spacing"), 6);
    }

    // Qb1 = 0.5·1.05·300·550 = 86.6 kN, against a Q of 51.8 and 116.6 kN.
    [Theory]
    [InlineData(7, 475 / 412.5)]
    [InlineData(25, 475 / 275.0)]
    public void Working_stirrups_are_closer_than_nominal_ones(double load, double utilization)
    {
        Beam beam = With(section => section with { Stirrups = new(2, 14, 475) }) with { Permanent = load };
        Assert.Equal(utilization, Worst(Checker.Check(beam), "detailing.stirrups"), 6);
    }

    [Fact]
    public void A_beam_needs_stirrups_and_a_slab_only_under_shear()
    {
        MemberResult unknown = Checker.Check(With(section => section with { Stirrups = null }));

        Assert.Equal(Status.Fail, Checker.Check(With(section => section with { Stirrups = Stirrups.None })).Status);
        Assert.Equal("detailing.stirrups", Assert.Single(unknown.Incomplete).Id);
        Assert.Equal(Status.Pass, Checker.Check(Slab).Status);
        Assert.NotEmpty(Checker.Check(Slab with { Permanent = 40 }).Failures);
    }

    // Without its top bars the section carries 435·1140·(550 − 57) = 244.5 kN·m.
    [Theory]
    [InlineData(30, 6 / 8.0)]
    [InlineData(39, 200 / 180.0)]
    public void Compressed_bars_need_ties_only_where_the_strength_needs_them(double load, double utilization)
    {
        Beam beam = With(section => section with
        {
            TopBars = Bars.Of(2, 12),
            TopBarOffset = 40,
            Stirrups = new(2, 8, 200),
        });
        Assert.Equal(utilization, Worst(Checker.Check(beam with { Permanent = load }), "detailing.stirrups"), 6);
    }

    [Fact]
    public void A_diameter_that_is_not_rolled_gets_a_warning()
    {
        MemberResult result = Checker.Check(With(section => section with { BottomBars = Bars.Of(3, 21) }));
        Assert.Contains("Ø20 and Ø22", Assert.Single(result.Problems).Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, 2300)]
    [InlineData(FlangeKind.Rib, 780)]
    [InlineData(FlangeKind.Free, 540)]
    public void A_wide_flange_counts_in_part_and_weighs_in_full(FlangeKind? kind, double counted)
    {
        Beam Tee(double width) => With(section => section with { TopFlangeWidth = width, TopFlangeThickness = 40 });

        double weight = 25e-6 * (6000 - counted) * 40;
        Load cutOff = new(LoadCase.Permanent, LoadType.Distributed, weight) { LoadFactor = 1.1 };
        MemberResult wide = Checker.Check(Tee(6000) with { Flange = kind });
        MemberResult narrow = Checker.Check(Tee(counted) with { Loads = [cutOff] });

        Assert.Equal(Worst(narrow, "strength.bending"), Worst(wide, "strength.bending"), 6);
        Assert.Equal(narrow.Values["deflection_total_mm"], wide.Values["deflection_total_mm"], 4);
    }

    [Fact]
    public void Each_span_has_its_own_width_of_flange()
    {
        Beam beam = With(section => section with { TopFlangeWidth = 4000, TopFlangeThickness = 80 }) with
        {
            Spans = [1000, 6000, 3000],
            LeftEnd = EndCondition.Free,
        };
        Assert.Equal(
            [(7000, 2300), (10000, 1300)],
            new Analysis.Scheme(beam).Stretches.Select(each => (each.End, each.Given.TopFlangeWidth!.Value)));
    }

    private static Beam With(Func<Section, Section> change) => Ordinary with { Section = change(Ordinary.Section) };

    private static double Worst(MemberResult result, string id) =>
        result.Checks.Where(check => check.Id == id).Max(check => check.Utilization);
}
