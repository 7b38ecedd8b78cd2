using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

/// <summary>Shear strength against plain statics and the code's formulas, written out again here.</summary>
public class ShearTests
{
    private const double Span = 6000, Web = 300, Offset = 50, Rbt = 1.05, Rsw = 170, Step = 20, Hair = 1e-6;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(24);

    private static Beam Plain { get; } = SampleBeams.Concrete with
    {
        SelfWeight = false,
        Permanent = 0,
        LongTerm = 0,
        ShortTerm = 0,
        PermanentFactor = 1,
        ShortTermFactor = 1,
    };

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_search_is_never_below_a_brute_force_one(int seed)
    {
        var random = new RandomBeams(seed);
        double OnGrid(double low, double high) => Step * Math.Round(random.Between(low, high) / Step);
        Stirrups AnyStirrups() => new(2, random.OneOf(6, 8, 10), random.OneOf(100, 150, 250, 400));
        double load = random.Between(3, 40);
        double rightHeight = random.OneOf(500, 500, 750);
        (double X, double P)[] forces =
            [.. Enumerable.Range(0, seed % 4).Select(_ => (OnGrid(200, 5800), random.Between(10e3, 90e3)))];
        Stirrups usual = AnyStirrups();
        Stirrups atLeft = seed % 3 == 0 ? usual : AnyStirrups();
        double change = OnGrid(300, 2500);
        Beam beam = Plain.With(section => section with { EndHeight = rightHeight, Stirrups = usual }) with
        {
            ShortTerm = load,
            Loads = [.. forces.Select(force => SampleBeams.Force(force.X, force.P, LoadCase.ShortTerm))],
            Segments = atLeft == usual ? [] : [new(0, change) { Section = new() { Stirrups = atLeft } }],
        };

        // Each temporary load acts only where it does harm.
        double Shear(double x, int way, double putBack) =>
            Math.Max(0, (way * load * ((Span / 2) - x)) + putBack)
            + forces.Sum(force => Math.Max(0, way * force.P * ((force.X < x ? 0 : 1) - (force.X / Span))));
        double Depth(double x) => 500 + ((rightHeight - 500) * x / Span) - Offset;
        double Utilization(double start, double end)
        {
            int way = Math.Sign(end - start);
            double c = Math.Abs(end - start);
            double h0 = Math.Min(Depth(start), Depth(end));
            double crossing = Math.Min(c, 2 * h0);
            double overLeft = Math.Clamp(change - Math.Min(end, end - (way * crossing)), 0, crossing) / crossing;
            double qsw = Rsw * double.Lerp(usual.Area / usual.Spacing, atLeft.Area / atLeft.Spacing, overLeft);
            double spacing = Math.Max(
                Math.Min(start, end) < change ? atLeft.Spacing : 0, Math.Max(start, end) > change ? usual.Spacing : 0);
            double largest = Shear(start + (way * Hair), way, 0);
            double share = Math.Clamp(1.5 * h0 / c, 0.5, 2.5) * h0;
            double withStirrups = (share * Math.Min(Rbt * Web, 4 * qsw)) + (0.75 * qsw * Math.Clamp(c, h0, 2 * h0));
            bool count = spacing * largest <= Rbt * Web * h0 * h0;
            double demand = Shear(end - (way * Hair), way, 0.5 * load * c);
            return demand / Math.Max(share * Rbt * Web, count ? withStirrups : 0);
        }

        double[] grid = [.. Enumerable.Range(0, (int)(Span / Step) + 1).Select(i => i * Step)];
        double brute = grid.Max(start => grid
            .Where(end => end != start && Math.Abs(end - start) <= 3 * Depth(start))
            .Max(end => Utilization(start, end)));

        InclinedSection found = InclinedSearch.Weakest(new AnalysedBeam(beam), Stirrups.None);
        Check check = Inclined(beam.Result());
        double from = check.X!.Value;

        Assert.InRange(check.Utilization / brute, 0.9995, 1.05);
        Near.Equal(Utilization(from, from + (found.Sign * found.Projection)), check.Utilization, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_better_class_or_more_stirrups_never_raise_the_utilization(int seed)
    {
        var random = new RandomBeams(seed);

        // With springs, settlements or soil, the stiffness of a class would change the forces themselves.
        Beam beam = random.Scheme(SampleBeams.Continuous) with { Joints = [], Foundation = 0 };
        beam = beam with { Loads = random.Loads(beam.Length, LoadCase.Permanent, LoadCase.ShortTerm) };
        var stirrups = new Stirrups(2, random.OneOf(6, 8), random.OneOf(150, 200, 300, 450));
        double Utilization(string concrete, Stirrups given)
        {
            Beam varied = beam.With(s => s with { Stirrups = given }) with { Concrete = ConcreteClass.Named(concrete) };
            return varied.Result().Worst("strength.shear").Utilization;
        }

        double usual = Utilization("B25", stirrups);
        double[] better =
        [
            Utilization("B30", stirrups),
            Utilization("B45", stirrups),
            Utilization("B25", stirrups with { Legs = 3 }),
            Utilization("B25", stirrups with { Spacing = stirrups.Spacing - 50 }),
        ];

        Assert.All(better, utilization => Assert.InRange(utilization, 0, usual * 1.0005));
        Assert.InRange(usual, 0, Utilization("B25", Stirrups.None) * 1.0005);
    }

    // A uniform beam is searched from its supports alone, and one with an axial force from everywhere.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_vanishing_axial_force_changes_nothing(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.Scheme(SampleBeams.Continuous) with { Foundation = 0 };
        Load force = SampleBeams.Force(random.Between(0, beam.Length), 80e3, LoadCase.ShortTerm);
        Load axial = new(LoadCase.Permanent, LoadType.Axial, random.OneOf(-0.1, 0.1));

        double Utilization(params Load[] loads) =>
            InclinedSearch.Weakest(new AnalysedBeam(beam with { Loads = loads }), Stirrups.None).Utilization;

        Near.Equal(Utilization(force), Utilization(force, axial), 1e-3);
    }

    [Fact]
    public void Unknown_stirrups_that_are_needed_leave_the_check_open_and_those_named_pass()
    {
        Beam beam = Plain.With(section => section with { Stirrups = null }) with { Permanent = 45 };

        MemberResult result = beam.Result();

        string message = Assert.Single(result.Incomplete, item => item.Id == "strength.shear").Message.English;
        Assert.DoesNotContain(result.Checks, check => check.Detail == CheckDetails.Inclined);
        GroupCollection named = Regex.Match(message, @"2Ø(\d+)/(\d+) would carry it").Groups;
        var stirrups = new Stirrups(2, Number(named[1]), Number(named[2]));
        Assert.True(Inclined(beam.With(section => section with { Stirrups = stirrups }).Result()).Passes);

        static double Number(Group group) => double.Parse(group.Value, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Unknown_stirrups_that_are_not_needed_pass_with_the_figures_of_none()
    {
        Beam beam = Plain.With(section => section with { Stirrups = null }) with { Permanent = 10 };

        // At C = 3·h0, Q = 10·(3000 − 1350) against 0.5·0.945·300·450; the worst C is 1350 as Q·C still rises.
        Near.Equal(16500 / 63787.5, Inclined(beam.Result()).Utilization, 1e-4);
    }

    [Theory]
    [InlineData(195.75e3, 1.1)]
    [InlineData(783e3, 1.25)]
    [InlineData(1566e3, 0.5)]
    [InlineData(-70.875e3, 0.75)]
    public void An_axial_force_multiplies_the_concrete_and_the_strut(double force, double factor)
    {
        Beam plain = Plain.With(section => section with { Stirrups = Stirrups.None }) with { Permanent = 10 };
        Beam loaded = plain with { Loads = [new Load(LoadCase.Permanent, LoadType.Axial, force)] };
        Beam section = plain with { Permanent = 0, Forces = [new ForceRow(null) { Shear = 30e3, Axial = force }] };

        double[] Capacities(Beam beam) =>
            [.. beam.Result().Checks.Where(check => check.Id == "strength.shear").Select(check => check.Capacity)];

        // 0.3·13.05·300·450 and 0.5·0.945·300·450, in kN.
        double[] expected = [factor * 528.525, factor * 63.7875];
        Assert.Equal(expected, Capacities(section), (one, other) => Math.Abs((one / other) - 1) < 1e-6);
        Assert.InRange(Capacities(loaded)[1] / expected[1], 0.99, 1.001);
    }

    [Fact]
    public void Tension_that_cracks_the_section_through_fails_it_in_shear()
    {
        Beam beam = Plain with { Permanent = 10, Loads = [new Load(LoadCase.Permanent, LoadType.Axial, -300e3)] };

        Assert.Contains(beam.Result().Failures, text => text.English.Contains("φn = 0", StringComparison.Ordinal));
    }

    private static Check Inclined(MemberResult result) =>
        result.Checks.Single(check => check.Id == "strength.shear" && check.Detail == CheckDetails.Inclined);
}
