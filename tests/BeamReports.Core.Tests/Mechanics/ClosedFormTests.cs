using BeamReports.Core.Analysis;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Verification;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Mechanics;

public class ClosedFormTests
{
    private const double L = 6000, Q = 12, P = 40e3, EI = Stiffness, Exact = 1e-6;

    [Theory]
    [InlineData(EndCondition.Pinned, EndCondition.Pinned, 0.5, 5.0 / 384, 0, 0.5)]
    [InlineData(EndCondition.Fixed, EndCondition.Fixed, 0.5, 1.0 / 384, -1.0 / 12, 0.5)]
    [InlineData(EndCondition.Fixed, EndCondition.Pinned, 0.5, 1.0 / 192, -1.0 / 8, 5.0 / 8)]
    [InlineData(EndCondition.Fixed, EndCondition.Free, 1, 1.0 / 8, -0.5, 1)]
    public void A_uniform_load_on_one_span(EndCondition left, EndCondition right, double at, double deflection, double endMoment, double reaction)
    {
        var beam = new Solved(Elastic with { LeftEnd = left, RightEnd = right, Permanent = Q });

        Near.Equal(deflection * Q * Math.Pow(L, 4) / EI, beam.W(at * L), Exact);
        Near.Equal(endMoment * Q * L * L, beam.M(0), Exact, Q * L * L / 8);
        Near.Equal(reaction * Q * L, beam.Reactions[0].Force, Exact);
    }

    [Fact]
    public void An_off_centre_force_has_its_largest_deflection_found_and_not_sampled()
    {
        const double B = 1700;
        Beam beam = Elastic with { Loads = [Force(L - B, P)] };
        IReadOnlyDictionary<string, double> values = beam.Result().Values;

        Near.Equal(P * B * Math.Pow((L * L) - (B * B), 1.5) / (9 * Math.Sqrt(3) * L * EI), values["deflection_total_mm"], Exact);
        Near.Equal(Math.Sqrt(((L * L) - (B * B)) / 3) / 1000, values["deflection_x_m"], Exact);
        Near.Equal(P * B / L, new Solved(beam).Q(L - B, left: true), Exact);
        Near.Equal(-P * (L - B) / L, new Solved(beam).Q(L - B), Exact);
    }

    [Fact]
    public void A_triangular_load()
    {
        Beam beam = Elastic with { Loads = [Spread(0, L, 0, Q)] };

        Near.Equal(Q * L * L / (9 * Math.Sqrt(3)) / 1e6, beam.Result().Values["moment_max_kNm"], Exact);
        Near.Equal(7 * Q * L * L * L / (360 * EI), new Solved(beam).Theta(0), Exact);
    }

    [Fact]
    public void A_load_on_part_of_a_cantilever()
    {
        const double A = 2500;
        var beam = new Solved(Elastic with { LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free, Loads = [Spread(0, A, Q, Q)] });

        Near.Equal(Q * A * A * A * ((4 * L) - A) / (24 * EI), beam.W(L), Exact);
    }

    [Fact]
    public void A_clockwise_couple_raises_the_moment_to_its_right()
    {
        const double C = 30e6, A = 2000;
        var beam = new Solved(Elastic with { Loads = [Couple(A, C)] });

        Near.Equal(-C * A / L, beam.M(A, left: true), Exact);
        Near.Equal(C * (L - A) / L, beam.M(A), Exact);
        Near.Equal(C * A * (L - A) * (L - (2 * A)) / (3 * L * EI), beam.W(A), Exact);
    }

    [Fact]
    public void A_force_at_the_tip_of_an_overhang()
    {
        const double A = 1500;
        var beam = new Solved(Elastic with { Spans = [L, A], RightEnd = EndCondition.Free, Loads = [Force(L + A, P)] });

        Near.Equal(P * A * A * (L + A) / (3 * EI), beam.W(L + A), Exact);
        Near.Equal(-P * A / L, beam.Reactions[0].Force, Exact);
    }

    [Fact]
    public void Unequal_spans_meet_the_equation_of_three_moments()
    {
        const double Short = 4100;
        var beam = new Solved(Elastic with { Spans = [L, Short], Permanent = Q });

        Near.Equal(-Q * ((L * L * L) + (Short * Short * Short)) / (8 * (L + Short)), beam.M(L), Exact);
    }

    [Fact]
    public void A_settlement_of_the_middle_support()
    {
        var beam = new Solved(Elastic with { Spans = [L, L], Joints = [new(JointType.Settlement, L, 10)] });

        Near.Equal(3 * EI * 10 / (L * L), beam.M(L), Exact);
    }

    [Fact]
    public void A_spring_under_the_middle_of_a_span()
    {
        const double K = 4000, Flexibility = L * L * L / (48 * EI);
        var beam = new Solved(Elastic with { Joints = [new(JointType.Spring, L / 2, K)], Loads = [Force(L / 2, P)] });

        Near.Equal(P / (K + (1 / Flexibility)), beam.W(L / 2), Exact);
    }

    [Fact]
    public void A_rotational_spring_at_one_end()
    {
        const double K = 1e10;
        var beam = new Solved(Elastic with { Joints = [new(JointType.RotationalSpring, 0, K)], Permanent = Q });

        Near.Equal(-Q * L * L / 8 / (1 + (3 * EI / (K * L))), beam.M(0), Exact);
    }

    [Fact]
    public void An_elastic_hinge_adds_its_own_rotation()
    {
        const double K = 5e9;
        var beam = new Solved(Elastic with { Joints = [new(JointType.Hinge, L / 2, K)], Loads = [Force(L / 2, P)] });

        Near.Equal((P * L * L * L / (48 * EI)) + (P * L * L / (16 * K)), beam.W(L / 2), Exact);
    }

    [Fact]
    public void A_stepped_cantilever()
    {
        var beam = new Solved(Elastic with
        {
            LeftEnd = EndCondition.Fixed,
            RightEnd = EndCondition.Free,
            Segments = [new(0, L / 2) { Section = new() { Inertia = 4e8 } }],
            Loads = [Force(L, P)],
        });

        Near.Equal(3 * P * L * L * L / (16 * EI), beam.W(L), Exact);
    }

    [Theory]
    [InlineData(1300)]
    [InlineData(7480)]
    [InlineData(16000)]
    public void A_taper_meets_Yanins_closed_form(double x)
    {
        Real apex = ClosedForms.TaperApex<Real>(18000, 900, 2400);

        Near.Equal(ClosedForms.TaperDeflection(30, 30000, 300, 900, 18000, apex, x).Value, new Solved(PaperExamples.Tapered).W(x), Exact);
    }

    [Fact]
    public void Temporary_loads_are_placed_span_by_span()
    {
        Beam beam = Elastic with { Spans = [L, L, L], ShortTerm = Q };
        IReadOnlyDictionary<string, double> patterned = beam.Result().Values, together = (beam with { Pattern = false }).Result().Values;

        Near.Equal(0.45 * 0.45 / 2 * Q * L * L / 1e6, patterned["moment_max_kNm"], Exact);
        Near.Equal(-7.0 / 60 * Q * L * L / 1e6, patterned["moment_min_kNm"], Exact);
        Near.Equal(0.08 * Q * L * L / 1e6, together["moment_max_kNm"], Exact);
        Near.Equal(-0.1 * Q * L * L / 1e6, together["moment_min_kNm"], Exact);
    }
}
