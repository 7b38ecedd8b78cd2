using BeamReports.Core.Model;

namespace BeamReports.Sheets.Rules;

/// <summary>The steel beams among the <see cref="Specimens"/>.</summary>
internal static class SteelSpecimens
{
    private static readonly Beam Rolled = new()
    {
        Mark = "S",
        Spans = [6000],
        Steel = SteelGrade.Named("С245"),
        Profile = RolledProfile.Named("30Б1"),
        Bracing = Bracing.None,
        BottomBracing = Bracing.None,
        Stiffeners = Stiffeners.None,
        Permanent = 7,
        ShortTerm = 5,
    };

    private static readonly Beam Welded = Plated(260, 260);

    public static IEnumerable<Beam> All() => [.. Buckling(), .. Strength()];

    private static Beam Plated(double top, double bottom) => Rolled with
    {
        Spans = [9000],
        Profile = null,
        Section = new()
        {
            Width = 8,
            Height = 700,
            TopFlangeWidth = top,
            TopFlangeThickness = 16,
            BottomFlangeWidth = bottom > 0 ? bottom : null,
            BottomFlangeThickness = bottom > 0 ? 16 : null,
        },
        Permanent = 30,
    };

    private static Beam Of(string profile) => Rolled with { Profile = RolledProfile.Named(profile) };

    private static IEnumerable<Beam> Buckling()
    {
        Beam[] unequal = [Plated(300, 200), Plated(200, 300), Plated(400, 150), Plated(300, 0)];
        Beam[] free =
        [
            .. Specimens.WithEachEnd(Rolled),
            .. unequal,
            .. unequal.Select(beam => beam.OnlyUnder(150e3, 0.5)),
            Rolled.OnlyUnder(50e3, 0.5),
            Specimens.Cantilever(Rolled).OnlyUnder(40e3, 1),
            Specimens.Cantilever(Rolled with { Spans = [15000] }).OnlyUnder(15e3, 1),
            Welded,
            Specimens.Cantilever(Welded with { Spans = [18000] }),
        ];
        return
        [
            .. free,
            .. free.Select(beam => beam with { LoadLevel = LoadLevel.Bottom }),
            .. unequal.Select(beam => beam with { Spans = [4000], Permanent = 170 }),
            Specimens.Cantilever(Of("30") with { Spans = [12000] }),
            .. Enum.GetValues<LoadLevel>().Select(level =>
                (Specimens.Cantilever(Of("20") with { Spans = [15000] }) with { LoadLevel = level }).OnlyUnder(6e3, 1)),
            Rolled with { Spans = [2500], LoadLevel = LoadLevel.Bottom },
            Of("60Б1") with { Spans = [12000], Permanent = 26, Bracing = Bracing.Every(6000) },
            Of("60Б1") with { Spans = [18000], Permanent = 10, Bracing = Bracing.Every(6000) },
            Rolled with { Bracing = Bracing.Every(3000) },
            Rolled with { Bracing = Bracing.Every(2900), Permanent = 12 },
            Rolled with { Bracing = Bracing.Every(1000) },
            Of("20Ш1") with { Spans = [21000], Bracing = Bracing.Every(7000) },
            Welded with { Spans = [15000], Bracing = Bracing.Every(7500), Permanent = 15 },
            Welded with { Bracing = Bracing.Every(4400), Permanent = 60 },
            Specimens.Cantilever(Rolled with { Spans = [15000], BottomBracing = Bracing.Every(3000) })
                .OnlyUnder(15e3, 1),
            Rolled with { Spans = [6000, 7000] },
            Of("20П"),
            Of("2[20П"),
        ];
    }

    private static IEnumerable<Beam> Strength()
    {
        Beam decked = Rolled with { Bracing = Bracing.Deck };
        Beam plastic = decked with { Plastic = true, Permanent = 12, Stiffeners = Stiffeners.Every(600) };
        Beam stressed = Plated(260, 220) with { PrestressForce = 40e3, PrestressDistance = 3000 };
        return
        [
            decked with { Bearing = 150, ServiceFactor = 0.9 },
            decked.Under(LoadType.Force, 60e3, 0.4),
            decked with { Spans = [6000, 6000], Bearing = 100 },
            decked with { Spans = [1500], Permanent = 200, Bearing = 100 },
            decked.Under(LoadType.Axial, -100e3),
            decked.OneSection(new(null) { Moment = 80e6, Shear = 100e3, Axial = -50e3 }),
            plastic,
            plastic with { Bracing = Bracing.Every(600) },
            (plastic with { Spans = [2400] }).OnlyUnder(190e3, 0.2),
            plastic.OnlyUnder(45e3, 1 / 3.0).Under(LoadType.Force, 45e3, 2 / 3.0),
            Welded with { Bearing = 200, Bracing = Bracing.Deck },
            Welded with { Stiffeners = Stiffeners.Every(1200), Plastic = true, Bracing = Bracing.Deck, Permanent = 65 },
            Welded.Shaped(section => section with { EndHeight = 900 }),
            Rolled with { Profile = null, IsBox = true, Section = new() { Width = 200, Height = 400, Wall = 10 } },
            Of("200x100x6"),
            stressed,
            stressed with { Bracing = Bracing.Deck },
        ];
    }
}
