using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Bending;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.RandomAxialBeams;

namespace BeamReports.Core.Tests.AxialForce;

/// <summary>300×600 of B25 with 3Ø22 of A500 at each face: As = 1140.4 mm², Rs·As = 496.07 kN.</summary>
public class AxialForceTests
{
    private static readonly Beam Bare = SampleBeams.Continuous.With(s => s with
    {
        Height = 600,
        BottomBars = Bars.Of(3, 22),
        TopBars = Bars.Of(3, 22),
    }) with
    {
        Spans = [6000],
        SelfWeight = false,
        Permanent = 0,
        LongTerm = 0,
        ShortTerm = 0,
    };

    // Rb·b = 3915 N/mm. l = 2.4 m: λ = 13.9, so η = 1, and ea = 20 mm.
    [Theory]
    [InlineData(2400, 295, 1000, 565.0, 670.32)] // x = 255.4: 1000·0.565 against 1000·0.4223 + 248.04
    [InlineData(2400, 100, 200, 154.0, 348.04)] // x < 2a′: (200 + 496.07)·0.5
    [InlineData(2400, 190, 2800, 946.0, 836.00)] // x = 503.8 by the second formula
    [InlineData(9000, 200, 1000, 530.24, 670.32)] // kb = 0.1125, D = 38 180 kN·m², Ncr = 4652 kN, η = 1.274
    [InlineData(2400, 200, -420, 321.92, 268.02)] // about a block of 19.43 mm, without the compressed bars
    [InlineData(2400, 0, -700, 175.0, 248.04)] // between the bars
    public void One_section_has_the_strength_worked_by_hand(
        double span, double moment, double axial, double demand, double capacity)
    {
        Check check = Bending(Section(moment, axial) with { Spans = [span] });

        Near.Equal(demand, check.Demand, 5e-4);
        Near.Equal(capacity, check.Capacity, 5e-4);
    }

    [Fact]
    public void A_vanishing_spring_does_not_ease_the_accidental_eccentricity()
    {
        Beam beam = Bare with { Permanent = 20, Loads = [new(LoadCase.Permanent, LoadType.Axial, 1e6)] };
        Beam sprung = beam with { Joints = [new(JointType.Spring, 1000, 1e-3)] };

        Near.Equal(Bending(beam).Utilization, Bending(sprung).Utilization, 1e-4);
    }

    [Fact]
    public void A_force_of_unknown_sign_keeps_the_conditions_of_both_signs()
    {
        ForceRow At(double x) => new(LoadCase.Permanent) { X = x, Axial = 300e3 };
        Beam beam = Bare.With(section => section with { Stirrups = new(2, 8, 150) }) with
        {
            Spans = [20_000],
            Forces = [At(0), At(20_000)],
            IsAxialSignKnown = false,
        };

        string[] ids = [.. Checker.Check(beam).Conditions.Select(condition => condition.Id)];

        Assert.Contains("anchorage", ids);
        Assert.Contains("lateral-restraint", ids);
    }

    // e0 = 33.3 mm, δe = 0.15, kb = 1/6, D = 46 957 kN·m².
    [Fact]
    public void A_force_over_the_critical_one_fails()
    {
        Check check = Bending(Section(0, 1500) with { Spans = [20000] });

        Assert.False(check.Passes);
        Near.Equal(1158.6, check.Capacity, 5e-4);
    }

    // l0/h = 10 gives φ = 0.9: 0.9·(13.05·180 000 + 435·2280.8) = 3007 kN.
    [Fact]
    public void Central_compression_never_gives_less_than_its_own_formula() =>
        Assert.InRange(Bending(Section(0, 2900)).Utilization, 0.9, 2900 / 3007.0);

    [Fact]
    public void Compression_with_no_span_is_open_unless_it_fails_anyway()
    {
        MemberResult holding = Checker.Check(Section(100, 500) with { Spans = [] });
        MemberResult crushed = Checker.Check(Section(100, 4000) with { Spans = [] });

        Assert.Contains(holding.Incomplete, item => item.Id == CheckIds.StrengthBending);
        Assert.DoesNotContain(holding.Checks, check => check.Id == CheckIds.StrengthBending);
        Assert.Equal(Status.Fail, crushed.Status);
    }

    [Fact]
    public void Compression_of_a_beam_with_a_hinge_is_open()
    {
        Beam beam = Bare with { Spans = [6000, 6000], Joints = [new(JointType.Hinge, 7000, 0)], Permanent = 10 };
        MemberResult result = Checker.Check(beam with { Loads = [Axial(1e5)] });

        Assert.Contains(result.Incomplete, item => item.Id == CheckIds.StrengthBending);
    }

    [Theory]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, 0, 6000)]
    [InlineData(EndCondition.Fixed, EndCondition.Pinned, 0, 4200)]
    [InlineData(EndCondition.Fixed, EndCondition.Fixed, 0, 3000)]
    [InlineData(EndCondition.Fixed, EndCondition.Free, 0, 12000)]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, 2000, 6000)]
    [InlineData(EndCondition.Pinned, EndCondition.Free, 2000, 10000)]
    [InlineData(EndCondition.Pinned, EndCondition.Free, 300, 6000)]
    public void The_buckling_length_of_the_first_span(EndCondition left, EndCondition right, double next, double length)
    {
        Beam beam = Bare with { Spans = next > 0 ? [6000, next] : [6000], LeftEnd = left, RightEnd = right };

        Near.Equal(length, CompressedSpan.AllOf(new AnalysedBeam(beam).Sections)[0].BucklingLength, 1e-9);
    }

    // 1.2·54·4.5 = 292 kN·m is too much for the section in plain bending.
    [Theory]
    [InlineData(LoadCase.Permanent, true)]
    [InlineData(LoadCase.LongTerm, false)]
    [InlineData(LoadCase.Wind, false)]
    public void Only_a_permanent_compression_can_save_a_beam(LoadCase loadCase, bool passes)
    {
        Beam beam = Bare with { Permanent = 54, PermanentFactor = 1.2, Loads = [Axial(800e3, loadCase)] };

        Assert.Equal(passes, Bending(beam).Passes);
    }

    // Ared = 195 205 mm², Ired = 6.3503·10⁹ mm⁴: Mcrc = 42.653 kN·m, ex = 108.44 mm, Ncrc = 302.6 kN.
    [Theory]
    [InlineData(400, 86.029)]
    [InlineData(-70, 35.062)]
    [InlineData(-310, 0)]
    public void The_cracking_moment_includes_the_force(double axial, double expected)
    {
        MemberResult result = Checker.Check(Bare with { Permanent = 5, Loads = [Axial(1e3 * axial)] });

        Near.Equal(expected, result.Values[ValueNames.CrackingMoment], 1e-4, 1);
    }

    // σs = 500 000/2280.8 = 219.2 MPa; ψs = 1 − 0.8·302.6/500 = 0.5159; ls = 400 mm.
    [Theory]
    [InlineData(DeflectionMethod.Refined)]
    [InlineData(DeflectionMethod.Simplified)]
    [InlineData(DeflectionMethod.PsiOne)]
    [InlineData(DeflectionMethod.Ndm)]
    public void A_symmetric_tie_cracks_at_both_faces_and_stays_straight(DeflectionMethod method)
    {
        MemberResult result = Checker.Check(Bare with { Method = method, Loads = [Axial(-500e3)] });
        Check[] widths = [.. result.Checks.Where(check => check.Id == CheckIds.CrackLong)];

        Assert.Equal(2, widths.Length);
        Assert.All(widths, width => Near.Equal(1.4 * 0.5 * 1.2 * 0.5159 * 219.22 / 2e5 * 400, width.Demand, 5e-4));
        Assert.Equal(0, result.Values[ValueNames.DeflectionTotal], 1e-3);
    }

    [Theory]
    [InlineData(-5, true)]
    [InlineData(-70, false)]
    [InlineData(300, true)]
    public void A_face_without_bars_holds_only_a_little_tension(double axial, bool holds)
    {
        Beam beam = Bare.With(s => s with { TopBars = null }) with { Permanent = 10, Loads = [Axial(1e3 * axial)] };

        Assert.Equal(holds, Checker.Check(beam).Failures.Count == 0);
    }

    // λ = 9000/173.2 = 51.96 gives 0.1749 % of 300·550.
    [Fact]
    public void The_least_ratio_rises_with_slenderness()
    {
        MemberResult result = Checker.Check(Section(100, 500) with { Spans = [9000] });

        Near.Equal(288.6, result.Checks.Single(check => check.Id == CheckIds.ReinforcementMinimum).Demand, 5e-4);
    }

    [Theory]
    [InlineData(50, false)]
    [InlineData(1500, true)]
    public void A_large_compression_assumes_a_restraint(double axial, bool assumes) => Assert.Equal(
        assumes, Checker.Check(Section(50, axial)).Conditions.Any(condition => condition.Id == "lateral-restraint"));

    [Theory]
    [InlineData(-1e5)]
    [InlineData(1e5)]
    public void An_elastic_beam_does_not_ignore_its_force(double axial)
    {
        Beam beam = SampleBeams.Elastic.With(s => s with { SectionModulus = 1e6 });
        beam = beam with { Permanent = 5, Strength = 200 };

        Assert.False(Checker.Check(beam).IsIncomplete);
        Assert.True(Checker.Check(beam with { Loads = [Axial(axial)] }).IsIncomplete);
    }

    private static Beam Section(double moment, double axial) =>
        Bare with { Forces = [new(null) { Moment = 1e6 * moment, Axial = 1e3 * axial }] };

    private static Check Bending(Beam beam) => Checker.Check(beam).Checks
        .Where(check => check.Id == CheckIds.StrengthBending)
        .MaxBy(check => check.Utilization)!;
}
