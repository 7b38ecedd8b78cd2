using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Mechanics;

public class LimitCaseTests
{
    private const double L = 6000, Q = 12, P = 40e3, EI = Stiffness, Exact = 1e-6;
    private const double SimpleSpan = 5 * Q * L * L * L * L / (384 * EI);

    private static readonly Beam Floating = Elastic with { LeftEnd = EndCondition.Free, RightEnd = EndCondition.Free };

    [Fact]
    public void A_slope_of_a_billionth_equals_the_prismatic_beam()
    {
        var beam = new Solved(Elastic with { Section = new() { Width = 300, Height = 200, EndHeight = 200 + (1e-9 * L) }, Permanent = Q });

        Near.Equal(SimpleSpan, beam.W(L / 2), Exact);
    }

    [Fact]
    public void A_vanishing_foundation_equals_none() => Near.Equal(SimpleSpan, new Solved(Elastic with { Foundation = 1e-12, Permanent = Q }).W(L / 2), Exact);

    [Fact]
    public void A_very_stiff_hinge_equals_none() => Near.Equal(SimpleSpan, new Solved(Elastic with { Joints = [new(JointType.Hinge, 2000, 1e22)], Permanent = Q }).W(L / 2), Exact);

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.5)]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(200)]
    public void A_free_beam_on_a_foundation_meets_Hetenyis_solution(double al)
    {
        double alpha = al / L, k = 4 * EI * Math.Pow(alpha, 4);
        var beam = new Solved(Floating with { Foundation = k, Loads = [Force(L / 2, P)] });

        Near.Equal(P * alpha / (2 * k) * (Math.Cosh(al) + Math.Cos(al) + 2) / (Math.Sinh(al) + Math.Sin(al)), beam.W(L / 2), Exact);
        Near.Equal(P / (4 * alpha) * (Math.Cosh(al) - Math.Cos(al)) / (Math.Sinh(al) + Math.Sin(al)), beam.M(L / 2), Exact);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(100)]
    [InlineData(200)]
    public void A_long_beam_equals_the_infinite_one(double al)
    {
        const double K = 20;
        double alpha = Math.Pow(K / (4 * EI), 0.25), length = al / alpha;
        MemberResult result = (Floating with { Spans = [length], Foundation = K, Loads = [Force(length / 2, P)] }).Result();

        Near.Equal(P * alpha / (2 * K), result.Values["deflection_total_mm"], Exact);
        Near.Equal(P / (4 * alpha) / 1e6, result.Values["moment_max_kNm"], Exact);
        Assert.Contains(result.Problems, problem => problem.Message.English.Contains("tensile", StringComparison.Ordinal));
        Assert.Empty(result.Checks);
        Assert.Contains(result.NotChecked, item => item.English.Contains("no supports to measure from", StringComparison.Ordinal));
    }

    [Fact]
    public void A_force_on_an_ideal_hinge_goes_to_the_cantilever()
    {
        const double A = 2000;
        var beam = new Solved(Elastic with { LeftEnd = EndCondition.Fixed, Joints = [new(JointType.Hinge, A, 0)], Loads = [Force(A, P)] });

        Near.Equal(P * A * A * A / (3 * EI), beam.W(A), Exact);
        Near.Equal(0, beam.Reactions[1].Force, Exact, P);
    }

    [Fact]
    public void A_force_on_a_support_bends_nothing()
    {
        var beam = new Solved(Elastic with { Spans = [4100, 1300, 3000], Loads = [Force(5400, P), Force(0, P)] });

        Assert.Equal([P, 0, P, 0], beam.Reactions.Select(reaction => Math.Round(reaction.Force, 3)));
        Near.Equal(0, beam.M(4100), Exact, P);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(-1e-4)]
    public void A_force_on_or_beside_a_segments_edge(double miss)
    {
        var beam = new Solved(Elastic with { Segments = [new(0, L / 2) { Section = new() { Inertia = 4e8 } }], Loads = [Force((L / 2) + miss, P)] });

        Near.Equal(P * L * L * L / 96 * ((1 / EI) + (1 / (2 * EI))), beam.W(L / 2), Exact);
    }

    [Theory]
    [InlineData(EndCondition.Pinned, EndCondition.Free, new[] { 6000.0 }, new double[0])]
    [InlineData(EndCondition.Free, EndCondition.Free, new[] { 3000.0, 3000 }, new double[0])]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, new[] { 6000.0 }, new[] { 3000.0 })]
    [InlineData(EndCondition.Fixed, EndCondition.Fixed, new[] { 6000.0 }, new[] { 1000.0, 3000, 5000 })]
    [InlineData(EndCondition.Pinned, EndCondition.Fixed, new[] { 6000.0, 6000, 6000 }, new[] { 2000.0, 4000 })]
    public void A_mechanism_is_refused_with_its_reason(EndCondition left, EndCondition right, double[] spans, double[] hinges)
    {
        MemberResult result = Checker.Check(Hinged(left, right, spans, hinges));

        Assert.Equal(Status.Error, result.Status);
        Assert.Contains("mechanism", Assert.Single(result.Problems).Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void The_hinge_that_makes_a_mechanism_is_named_by_its_cell()
    {
        var row = new Origin("Joints", 4, new Dictionary<Field, int> { [Field.Mark] = 1, [Field.X] = 2 }, new FieldSet(Field.All));
        MemberResult result = Checker.Check(Elastic with { Joints = [new(JointType.Hinge, 2000, 0) { Origin = row }], Permanent = Q });

        Assert.Equal("Joints!B4", Assert.Single(result.Problems).Cell!.ToString());
    }

    [Theory]
    [InlineData(EndCondition.Fixed, EndCondition.Fixed, new[] { 6000.0 }, new[] { 2000.0, 4000 }, 0)]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, new[] { 6000.0, 6000, 6000 }, new[] { 7000.0, 11000 }, 0)]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, new[] { 6000.0, 6000 }, new[] { 6000.0 }, 0)]
    [InlineData(EndCondition.Free, EndCondition.Free, new[] { 6000.0 }, new[] { 2000.0, 4000 }, 10)]
    public void A_stable_beam_that_looks_like_a_mechanism_is_solved(EndCondition left, EndCondition right, double[] spans, double[] hinges, double foundation)
    {
        Beam beam = Hinged(left, right, spans, hinges) with { Foundation = foundation };

        Assert.All(hinges, x => Near.Equal(0, new Solved(beam).M(x), Exact, Q * L * L));
        Near.Equal(foundation > 0 ? 0 : Q * beam.Length / 1000, beam.Result().Reactions.Sum(), Exact);
    }

    private static Beam Hinged(EndCondition left, EndCondition right, double[] spans, double[] hinges) =>
        Elastic with { LeftEnd = left, RightEnd = right, Spans = spans, Joints = [.. hinges.Select(x => new Joint(JointType.Hinge, x, 0))], Permanent = Q };
}
