using BeamReports.Core.Model;

namespace BeamReports.Sheets.Rules;

/// <summary>The concrete beams among the <see cref="Specimens"/>.</summary>
internal static class ConcreteSpecimens
{
    private static readonly Beam Plain = new()
    {
        Mark = "B",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Section = new()
        {
            Width = 300,
            Height = 500,
            BottomBars = Bars.Of(4, 22),
            BottomBarOffset = 50,
            TopBars = Bars.Of(2, 12),
            TopBarOffset = 40,
            Stirrups = new(2, 8, 150),
        },
        Permanent = 14,
        LongTerm = 5,
        ShortTerm = 6,
    };

    private static readonly Beam Light = Plain with { Permanent = 0.5, LongTerm = 0, ShortTerm = 0.5 };

    private static readonly Beam Symmetric = Plain.Shaped(section => section with { TopBars = Bars.Of(4, 22) });

    /// <summary>A sound simple span.</summary>
    public static Beam Ordinary => Plain;

    public static IEnumerable<Beam> All() => [.. Shapes(), .. Methods(), .. Reinforcing(), .. Forces()];

    private static Beam Tee(Beam beam, double width, double thickness) =>
        beam.Shaped(section => section with { TopFlangeWidth = width, TopFlangeThickness = thickness });

    private static Beam Footed(Beam beam) =>
        beam.Shaped(section => section with { BottomFlangeWidth = 600, BottomFlangeThickness = 120 });

    private static Beam Barred(Beam beam, Bars bottom, Bars? top = null) =>
        beam.Shaped(section => section with { BottomBars = bottom, TopBars = top ?? section.TopBars });

    private static Beam Tied(Beam beam, Stirrups? stirrups) =>
        beam.Shaped(section => section with { Stirrups = stirrups });

    private static IEnumerable<Beam> Shapes()
    {
        Beam narrowTee = Tee(Plain, 400, 60);
        Beam[] outlines = [Plain, narrowTee, Tee(Plain, 1500, 150), Footed(Plain), Footed(narrowTee)];
        return
        [
            .. outlines,
            .. outlines.Select(beam => Barred(beam, Bars.Of(6, 36))),
            .. outlines.Select(beam => Barred(beam, Bars.Of(2, 10), Bars.None)),
            Barred(Footed(Tee(Plain, 1500, 150)), Bars.Of(2, 16), Bars.Of(3, 25)),
            .. Enum.GetValues<FlangeKind>().Select(kind => Tee(Plain, 3000, 40) with { Flange = kind }),
            Tee(Plain, 3000, 100),
            .. Enum.GetValues<Exposure>().Select(exposure => Light with { Exposure = exposure }),
            Plain with { Concrete = ConcreteClass.Named("B80"), Rebar = RebarClass.Named("A800"), Humidity = 30 },
            Plain.Shaped(section => section with { EndHeight = 700 }),
            Tied(Light.Shaped(section => section with { Width = 1000, Height = 140 }), null) with { Spans = [3000] },
        ];
    }

    private static IEnumerable<Beam> Methods() =>
    [
        .. Enum.GetValues<DeflectionMethod>().SelectMany(method => new Beam[]
        {
            Plain with { Method = method },
            Light with { Method = method },
            Footed(Tee(Plain, 400, 60)) with { Method = method, Camber = 10 },
            Plain with { Method = method, Spans = [3600], Permanent = 70 },
            Symmetric with { Method = method, Spans = [6000, 7200] },
            Plain.Under(LoadType.Axial, 200e3) with { Method = method },
        }),
        .. Specimens.WithEachEnd(Symmetric),
        Plain.Under(LoadType.Force, 30e3, 0.3),
        Plain.Under(LoadType.Force, 30e3, 0.5),
        Symmetric with { Spans = [3600], Permanent = 70, Joints = [new(JointType.Settlement, 3600, 5)] },
        Plain with { Spans = [3600], Permanent = 70, Joints = [new(JointType.Spring, 3600, 2e4)] },
        Symmetric with { Spans = [3600, 3600], Permanent = 70, Joints = [new(JointType.Spring, 3600, 2e4)] },
        Plain with
        {
            Use = FloorUse.Office,
            TributaryWidth = 3000,
            Live = 6,
            LiveLimit = DeflectionLimit.SpanOver(500),
        },
        Plain with { CrackLimit = new(0.2, 0.3), Limit = DeflectionLimit.SpanOver(300), Responsibility = 1.1 },
    ];

    private static IEnumerable<Beam> Reinforcing()
    {
        static Segment[] Curtailed(double end) =>
            [new(0, end) { Section = new() { BottomBars = Bars.Of(2, 22), Stirrups = new(2, 10, 100) } }];
        return
        [
            Barred(Plain, new([new(2, 25), new(1, 20)])),
            Barred(Plain with { Cover = 30 }, Bars.Of(8, 25)).Shaped(s => s with { BottomBarOffset = null }),
            Barred(Plain, Bars.Of(12, 32)),
            Barred(Plain, Bars.Of(2, 16), Bars.Of(4, 25)),
            Barred(Plain, Bars.Of(4, 36), Bars.Of(4, 28)) with { Permanent = 70 },
            Barred(Plain, Bars.Of(4, 22), Bars.None) with { Spans = [6000, 200], RightEnd = EndCondition.Free },
            Tied(Plain, new(2, 6, 300)),
            Tied(Plain, new(1, 6, 200)),
            Tied(Plain, Stirrups.None),
            Tied(Plain, null),
            Tied(Plain, null) with { Permanent = 200 },
            Tied(Light, null),
            Plain with { Bearing = 250 },
            Light with { Bearing = 250, Rebar = RebarClass.Named("A240") },
            Plain with { Anchored = true },
            Plain with { Segments = Curtailed(600), Bearing = 400 },
            Plain with { Segments = Curtailed(1200), Permanent = 60 },
            Plain with { Segments = Curtailed(2400) },
            Light with { Segments = Curtailed(1200) },
            Plain with { Segments = [new(0, 1800) { Section = new() { BottomBars = Bars.Of(2, 16) } }] },
            Light with { Segments = Curtailed(3600) },
            Light with { Segments = Curtailed(600), Permanent = 12 },
            Plain.Under(LoadType.Force, 150e3, 0.1),
        ];
    }

    private static IEnumerable<Beam> Forces()
    {
        double[] axials = [-900e3, -60e3, 200e3, 1400e3, 2400e3];
        ForceRow design = new(null) { Moment = 120e6, Shear = 100e3 };
        return
        [
            .. axials.Select(axial => Plain.Under(LoadType.Axial, axial)),
            .. axials.Select(axial => Light.Under(LoadType.Axial, axial)),
            .. axials.Select(axial => Symmetric.OneSection(design with { Axial = axial })),
            .. axials.Select(axial => Symmetric.OneSection(new(null) { Axial = axial })),
            Footed(Tee(Plain, 400, 60)).Under(LoadType.Axial, 200e3),
            Footed(Tee(Plain, 400, 60)).Under(LoadType.Axial, -60e3),
            Footed(Tee(Light, 400, 60)).Under(LoadType.Axial, 200e3),
            Barred(Plain, Bars.Of(4, 22), Bars.None).Under(LoadType.Axial, -60e3),
            Barred(Plain, Bars.Of(3, 16), Bars.Of(3, 20)).Under(LoadType.Axial, -20e3),
            Tied(Plain, new(1, 6, 70)).Under(LoadType.Axial, 200e3),
            Tied(Plain, new(2, 6, 150)).Under(LoadType.Axial, -30e3),
            Tied(Plain, Stirrups.None).OneSection(design),
            Tied(Plain, null).Under(LoadType.Torque, 10e6, 0.5),
            Tied(Plain, null).Under(LoadType.Torque, 200e6, 0.5),
            Barred(Plain, Bars.Of(4, 28)).Under(LoadType.Axial, -60e3),
            .. Specimens.WithEachEnd(Symmetric).Select(beam => beam.Under(LoadType.Axial, 200e3)),
            Plain.Under(LoadType.Torque, 10e6, 0.5),
            Tied(Plain, new(2, 12, 100)).Under(LoadType.Torque, 10e6, 0.3),
            Plain.OneSection(design),
            Plain.OneSection(design with { Torque = 10e6 }),
            Plain.OneSection(new(null) { Torque = 10e6 }),
            Tied(Plain, new(2, 6, 300)).OneSection(design),
        ];
    }
}
