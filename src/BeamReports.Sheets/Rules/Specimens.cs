using BeamReports.Core.Model;
using BeamReports.Core.Verification;

namespace BeamReports.Sheets.Rules;

/// <summary>Members that together make the modules print every formula. They need not pass. N, mm and MPa.</summary>
internal static class Specimens
{
    private static readonly double[] Spans = [900, 2000, 3000, 9000, 12000, 18000, 30000];

    public static IEnumerable<Member> All =>
        [.. ConcreteSpecimens.All(), .. SteelSpecimens.All(), .. Elastic(), .. Blocks()];

    /// <summary>A span with each pair of ends that has formulas of its own.</summary>
    public static IEnumerable<Beam> WithEachEnd(Beam beam) =>
    [
        beam,
        beam with { LeftEnd = EndCondition.Fixed },
        beam with { LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Fixed },
        Cantilever(beam),
    ];

    public static Beam Cantilever(Beam beam) =>
        beam with { Spans = [beam.Spans[0] / 2.5], LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free };

    public static Beam Shaped(this Beam beam, Func<Section, Section> change) =>
        beam with { Section = change(beam.Section) };

    /// <summary>With one more permanent load, at a share of its length.</summary>
    public static Beam Under(this Beam beam, LoadType type, double value, double? share = null) =>
        beam with { Loads = [.. beam.Loads, new(LoadCase.Permanent, type, value) { X = share * beam.Length }] };

    /// <summary>Under one force alone.</summary>
    public static Beam OnlyUnder(this Beam beam, double force, double share)
    {
        Beam unloaded = beam with { Permanent = 0, LongTerm = 0, ShortTerm = 0, SelfWeight = false };
        return unloaded.Under(LoadType.Force, force, share);
    }

    public static Beam OneSection(this Beam beam, ForceRow forces) =>
        beam with { Permanent = 0, LongTerm = 0, ShortTerm = 0, Forces = [forces] };

    private static IEnumerable<Beam> Elastic()
    {
        var beam = new Beam
        {
            Mark = "E",
            Spans = [6000],
            ElasticModulus = 1e4,
            Strength = 14,
            Section = new() { Width = 150, Height = 400 },
            Permanent = 4,
            ShortTerm = 2,
        };
        return
        [
            .. WithEachEnd(beam),
            .. WithEachEnd(beam).Select(each => each.OnlyUnder(1e4, each.RightEnd == EndCondition.Free ? 1 : 0.5)),
            beam.Shaped(section => section with { EndHeight = 600 }),
            beam with { Section = new() { Inertia = 8e8, SectionModulus = 4e6 } },
            beam with { Foundation = 5 },
            beam with { Spans = [4500], Camber = 5, LiveLimit = DeflectionLimit.SpanOver(400) },
            beam with { Spans = [15000], RoomHeight = 8000, Limit = DeflectionLimit.SpanOver(300) },
            .. Spans.Select(span => beam with { Spans = [span], Permanent = 0.01, ShortTerm = 0 }),
            beam with { Spans = [30000], RoomHeight = 8000 },
            .. Limited(beam with { Camber = 5 }),
            .. Limited(beam with { Permanent = -4, ShortTerm = -2 }),
            .. Limited(Cantilever(beam)),
            .. Limited(beam with { Spans = [6000, 6000], Joints = [new(JointType.Spring, 6000, 500)] }),
            beam.Under(LoadType.Force, 5e3, 0.3),
            beam with { Joints = [new(JointType.Spring, 6000, 500)] },
            .. Enum.GetValues<FloorUse>().Select(use => beam with { Use = use, TributaryWidth = 3000, Live = 4 }),
        ];
    }

    private static Beam[] Limited(Beam beam) =>
        [beam, beam with { Limit = DeflectionLimit.SpanOver(300), LiveLimit = DeflectionLimit.SpanOver(400) }];

    private static IEnumerable<TorsionBlock> Blocks()
    {
        TorsionBlock box = ReferenceBlocks.Named("C") with { Length = 6000, TwistLimit = 0.01 };
        return
        [
            box,
            box with { Shape = HollowShape.Triangle },
            box with { Concrete = ConcreteClass.Named("B25"), ElasticModulus = null, TopWall = 2 * box.Wall },
        ];
    }
}
