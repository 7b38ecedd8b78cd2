using BeamReports.Core.Model;

namespace BeamReports.Tests;

/// <summary>Steel beams that tests vary, and seeded ones of every shape and scheme.</summary>
internal static class SteelBeams
{
    /// <summary>A weightless simple span with no load, whose permanent loads are their design values.</summary>
    public static Beam Rolled(string profile, double span) => new()
    {
        Mark = "S-1",
        Spans = [span],
        Steel = SteelGrade.Named("С245"),
        Profile = RolledProfile.Named(profile),
        SelfWeight = false,
        PermanentFactor = 1,
    };

    /// <summary>The same, of plates.</summary>
    public static Beam Welded(double height, double web, double width, double flange, double span) =>
        Rolled("30", span) with
        {
            Profile = null,
            Section = new()
            {
                Height = height,
                Width = web,
                TopFlangeWidth = width,
                TopFlangeThickness = flange,
                BottomFlangeWidth = width,
                BottomFlangeThickness = flange,
            },
        };

    /// <summary>Its bracing is not known, and its utilization is seldom far from 1.</summary>
    public static Beam Any(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = Shape(random);
        Beam cantilever = beam with { Spans = [3500], LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free };
        beam = random.OneOf(beam, beam, cantilever, random.Scheme(beam), random.Scheme(beam));
        Load[] loads = random.OneOf(
            [],
            [SampleBeams.Force(random.OneOf(0.25, 0.5, 1) * beam.Length, random.Between(5e3, 60e3))],
            [new Load(LoadCase.Wind, LoadType.Distributed, -random.Between(2, 12))],
            [new Load(LoadCase.Permanent, LoadType.Axial, -random.Between(1e4, 2e5))],
            random.Loads(beam.Length, LoadCase.Permanent, LoadCase.ShortTerm));
        return beam with
        {
            Loads = loads,
            SelfWeight = random.OneOf(true, false),
            Permanent = random.Between(0.5, 8),
            ShortTerm = random.OneOf(0, random.Between(0, 8)),
            Stiffeners = random.OneOf(null, Stiffeners.None, Stiffeners.Every(400)),
            Bearing = random.OneOf<double?>(null, 20, 120),
            ServiceFactor = random.OneOf(1, 1, 0.9, 1.1),
            Plastic = random.OneOf(false, true),
        };
    }

    private static Beam Shape(RandomBeams random)
    {
        double span = 100 * Math.Round(random.Between(30, 90));
        Beam rolled = Rolled(random.OneOf("24", "30Б1", "40Б1", "30Ш1", "20К1", "30М", "27П", "2[20У"), span);
        Beam tube = Rolled(random.OneOf("200x100x6", "300x200x6"), span);
        Beam welded = Welded(random.OneOf(400, 600), random.OneOf(6, 8), random.OneOf(160, 300), 12, span);
        Beam unequal = welded.With(section => section with { BottomFlangeWidth = random.OneOf(60, 120, 360) });
        Beam tee = welded.With(section => section with { BottomFlangeWidth = null, BottomFlangeThickness = null });
        Beam tapered = welded.With(section => section with { EndHeight = 500 });
        Beam box = welded with { IsBox = true, Section = new() { Width = 200, Height = 400, Wall = 6 } };
        Beam bar = welded with { Section = new() { Width = 20, Height = random.OneOf(40, 300) } };
        return random.OneOf(rolled, rolled, rolled, rolled, tube, welded, welded, unequal, tee, tapered, box, bar);
    }
}
