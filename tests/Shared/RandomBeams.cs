using BeamReports.Core.Model;

namespace BeamReports.Tests;

/// <summary>Seeded beams for property tests. They are valid and stable, but need not pass.</summary>
internal sealed class RandomBeams(int seed)
{
    private readonly Random random = new(seed);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public double Between(double low, double high) => low + ((high - low) * random.NextDouble());

    public T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public Load[] Loads(double length, params LoadCase[] cases) => [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ =>
    {
        (double x, LoadCase loadCase) = (Math.Round(Between(0, 0.9 * length)) + 0.5, OneOf(cases));
        return OneOf(
            SampleBeams.Force(x, Between(-10e3, 60e3), loadCase),
            SampleBeams.Couple(x, Between(-30e6, 30e6), loadCase),
            SampleBeams.Spread(x, Between(x + 50, length), Between(-5, 25), Between(0, 25), loadCase));
    })];

    /// <summary>Spans, ends, and at times a spring, an elastic hinge, a settlement or a foundation.</summary>
    public Beam Scheme(Beam beam)
    {
        double[] spans = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => 100 * Math.Round(Between(25, 75)))];
        EndCondition End(bool mayBeFree) => mayBeFree ? OneOf(Enum.GetValues<EndCondition>()) : OneOf(EndCondition.Pinned, EndCondition.Fixed);
        beam = beam with { Spans = spans, LeftEnd = End(spans.Length > 2), RightEnd = End(spans.Length > 1), Foundation = OneOf(0, 0, 0, Between(0.5, 30)) };
        Joint[] joints =
        [
            new(JointType.Hinge, Math.Round(Between(0.1, 0.4) * spans[0]), Between(2e9, 2e11)),
            new(JointType.Spring, Math.Round(Between(0.6, 0.9) * spans[0]), Between(500, 5e4)),
            new(JointType.Settlement, spans[0], Between(1, 4)),
        ];
        return beam with { Joints = [.. joints.Where(_ => random.Next(5) == 0)] };
    }

    /// <summary>An elastic beam, perhaps tapered, under asymmetric permanent loads.</summary>
    public Beam Elastic()
    {
        Beam beam = Scheme(SampleBeams.Elastic with { ElasticModulus = 3e4, Section = new() { Width = 250, Height = 500, EndHeight = OneOf(500, Between(300, 900)) } });
        return beam with { Loads = Loads(beam.Length, LoadCase.Permanent) };
    }

    /// <summary>A concrete simple span of any shape under uniform loads.</summary>
    public Beam SimpleConcrete()
    {
        (double b, double h) = (50 * random.Next(4, 9), 50 * random.Next(8, 17));
        (bool top, bool bottom) = (random.Next(3) == 0, random.Next(5) == 0);
        return SampleBeams.Concrete with
        {
            Spans = [100 * Math.Round(Between(0.07, 0.16) * h)],
            Concrete = ConcreteClass.Named(OneOf("B15", "B25", "B30", "B45", "B70")),
            Rebar = RebarClass.Named(OneOf("A400", "A500")),
            Humidity = OneOf(30, 60, 85),
            Section = SampleBeams.Concrete.Section with
            {
                Width = b,
                Height = h,
                TopFlangeWidth = top ? b * random.Next(2, 6) : null,
                TopFlangeThickness = top ? OneOf(60, 120) : null,
                BottomFlangeWidth = bottom ? b * random.Next(2, 4) : null,
                BottomFlangeThickness = bottom ? 120 : null,
                BottomBars = new([new(2, OneOf(16, 20, 25, 32)), .. OneOf<BarGroup[]>([], [new(1, 20)])]),
                TopBars = OneOf(Bars.None, Bars.Of(2, 12), Bars.Of(3, 20)),
            },
            Permanent = Between(1, 18),
            LongTerm = Between(0, 6),
            ShortTerm = Between(0, 10),
        };
    }

    /// <summary>Concrete or steel, by any method, with any scheme, sections and loads.</summary>
    public Beam Any()
    {
        Beam beam = OneOf(
            SimpleConcrete(), SimpleConcrete(), SimpleConcrete(), SampleBeams.Rolled, SampleBeams.Prestressed with { PrestressForce = null, PrestressDistance = null, Spans = [7000] });
        beam = random.Next(4) == 0 ? beam : Scheme(beam);
        if (beam.Concrete is not null)
        {
            beam = beam.With(s => s with { TopBars = OneOf(s.TopBars, Bars.Of(3, 25), Bars.Of(3, 25)), Stirrups = OneOf(s.Stirrups, s.Stirrups, null, Stirrups.None, new(2, 6, 300)) }) with
            {
                Method = OneOf(DeflectionMethod.Refined, DeflectionMethod.Refined, DeflectionMethod.Simplified, DeflectionMethod.PsiOne, beam.Spans.Count < 3 ? DeflectionMethod.Ndm : default),
                Segments = OneOf<Segment[]>([], [], [new(0, 0.3 * beam.Length) { Section = new() { BottomBars = Bars.Of(2, 16), Stirrups = new(2, 10, 100) } }]),
            };
        }

        beam = beam.Profile is null && random.Next(5) == 0 ? beam.With(s => s with { EndHeight = s.Height * Between(0.8, 1.6) }) : beam;
        return beam with
        {
            Loads = random.Next(2) == 0 ? [] : Loads(beam.Length, [.. Enum.GetValues<LoadCase>().Except([LoadCase.Wind])]),
            Camber = OneOf(0, 0, 0, 10),
            Limit = OneOf(null, null, DeflectionLimit.SpanOver(400), DeflectionLimit.FromMillimetres(15)),
        };
    }
}
