using BeamReports.Core.Model;
using BeamReports.Core.Report;

namespace BeamReports.Pdf.Tests.Diagrams;

/// <summary>Beams and charts that between them use every symbol and every crowded case.</summary>
internal static class Samples
{
    public static Beam Simple { get; } = new()
    {
        Mark = "simple",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Section = new() { Width = 300, Height = 600, BottomBars = Bars.Of(3, 20), BottomBarOffset = 50, Stirrups = new(2, 8, 150) },
        Permanent = 12.5,
        LongTerm = 5,
        ShortTerm = 3,
    };

    public static Beam Bare { get; } = new() { Mark = "bare", Spans = [6000], Section = new() { Inertia = 1e8 } };

    public static Beam[] Beams =>
    [
        Simple,
        Bare with { Mark = "cantilever", Spans = [2500], LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free, Loads = [Force(2500, 15), Moment(1200, -8)] },
        Simple with
        {
            Mark = "mixed",
            Spans = [1500, 6000, 4500],
            LeftEnd = EndCondition.Free,
            RightEnd = EndCondition.Fixed,
            Loads = [Force(0, 10), Force(4000, 40), Force(4000, 12), Force(4400, -20), Moment(9000, 25), Spread(1500, 5500, 0, 14), Spread(8000, 11000, -6, -6), Spread(5000, 9000, 8, -4)],
        },
        Simple with
        {
            Mark = "pitched",
            Spans = [12000],
            Segments = [Taper(0, 6000, 790, 1290), Taper(6000, 12000, 1290, 790)],
            Loads = [.. Enumerable.Range(1, 7).Select(i => Force(1500 * i, 45))],
        },
        Simple with { Mark = "haunched", Spans = [6000, 6000], Segments = [Taper(4500, 6000, 600, 950), Taper(6000, 7500, 950, 600)] },
        Bare with
        {
            Mark = "founded",
            Spans = [12000],
            LeftEnd = EndCondition.Free,
            RightEnd = EndCondition.Free,
            Foundation = 20,
            Segments = [new(8000, 9500) { Foundation = 0 }],
            Joints = [new(JointType.Hinge, 4000, 5e9), new(JointType.Hinge, 7000, 0)],
            Loads = [Force(2000, 100), Force(4000, 250), Force(11800, 80)],
        },
        Bare with
        {
            Mark = "sprung",
            Spans = [5000, 5000, 4000],
            Permanent = 10,
            ShortTerm = -4,
            Joints = [new(JointType.RotationalSpring, 0, 2e10), new(JointType.Spring, 5000, 5000), new(JointType.Settlement, 5000, 4), new(JointType.Settlement, 10000, 10), new(JointType.Hinge, 11000, 0), new(JointType.Spring, 12500, 800)],
        },
        Simple with { Mark = "50 spans", Spans = [.. Enumerable.Repeat(6000.0, 50)] },
        Bare with { Mark = "close forces", Loads = [.. Enumerable.Range(0, 6).Select(i => Force(2500 + (200 * i), 10 + i))] },
        Bare with { Mark = "1000 loads", Loads = [.. Enumerable.Range(0, 1000).Select(i => i % 25 == 0 ? Force(6 * i, 1 + i) : Spread(5 * i, (5 * i) + 900, i % 90, 20))] },
    ];

    public static Beam[] Sections =>
    [
        Simple,
        Sized(s => s with { BottomBars = new([new(2, 25), new(1, 20)]), TopBars = Bars.Of(2, 12), TopBarOffset = 40, Width = 250, Height = 500 }),
        Sized(s => s with { Width = 1000, Height = 200, BottomBars = Bars.Of(10, 12), BottomBarOffset = 30, TopBars = Bars.Of(5, 10), TopBarOffset = 30, Stirrups = null }),
        Sized(s => s with { Width = 200, Height = 450, TopFlangeWidth = 1400, TopFlangeThickness = 80, TopBars = Bars.Of(6, 10), TopBarOffset = 30 }),
        Sized(s => s with { Width = 100, Height = 1200, TopFlangeWidth = 400, TopFlangeThickness = 160, BottomFlangeWidth = 280, BottomFlangeThickness = 180, BottomBars = Bars.Of(4, 28), BottomBarOffset = 80 }),
        Sized(s => s with { BottomFlangeWidth = 550, BottomFlangeThickness = 220, BottomBars = Bars.Of(6, 25), TopBars = Bars.Of(4, 16), TopBarOffset = 45, Stirrups = new(4, 10, 100) }),
        Sized(s => s with { Width = 600, Height = 800, Wall = 120, BottomBars = Bars.Of(5, 25) }) with { IsBox = true },
        Bare with { Profile = RolledProfile.Named("30") },
        Bare with { Profile = RolledProfile.Named("30Б1") },
        Bare with { Profile = RolledProfile.Named("20П") },
        Bare with { Section = new() { Width = 8, Height = 900, TopFlangeWidth = 300, TopFlangeThickness = 20, BottomFlangeWidth = 220, BottomFlangeThickness = 12.5 } },
        Bare with { IsBox = true, Section = new() { Width = 200, Height = 300, Wall = 6 } },
        Bare with { Section = new() { Width = 50, Height = 200 } },
        Sized(s => s with { Width = 3000, Height = 120, BottomBars = Bars.Of(30, 8), BottomBarOffset = 25, TopBars = Bars.Of(15, 8), TopBarOffset = 25, Stirrups = null }),
        Sized(s => s with { Width = 200, Height = 400, TopFlangeWidth = 600, TopFlangeThickness = 100 }),
    ];

    public static Chart[] Charts =>
    [
        new("x, m", [Moments, Shears, Deflections, Stiffness]) { Guides = [0, 3, 6] },
        new("x, m", [Flat(0), Flat(-7.5), Flat(3.2e-11), Flat(4.4e13)], 110),
        new("x, m", [new Panel("M", [Of(x => (40 * Math.Abs(Math.Sin(x * Math.PI / 6))) - 25, 300, 1000, CurveStyle.Filled)])
        {
            PositiveDown = true,
            Callouts = [.. Enumerable.Range(1, 99).Select(i => new Callout(3 * i, i % 2 == 0 ? -25 : 15, i % 2 == 0 ? "−25.04" : "15.02"))],
        }]) { Guides = [.. Enumerable.Range(0, 51).Select(i => 6.0 * i)] },
    ];

    public static Panel Shears => new(RichText.Markup("$Q$, kN"), [new Curve([new(0, 80), new(3, 50), new(3, 20), new(4.5, 5), new(4.5, -45), new(6, -60)], CurveStyle.Filled)])
    {
        Callouts = [new(0, 80, "80"), new(6, -60, "−60"), new(3, 50, "50"), new(3, 20, "20"), new(4.5, 5, "5"), new(4.5, -45, "−45")],
    };

    public static Panel Moments => new(RichText.Markup("$M$, kN·m"), [Of(x => (20 * x * (6 - x)) - (10 * x), style: CurveStyle.Filled), Of(x => (8 * x * (6 - x)) - (15 * x), style: CurveStyle.Filled)])
    {
        PositiveDown = true,
        Callouts = [new(2.75, 151.25, "151.3"), new(6, -90, "−90"), new(6, -60, "−60")],
    };

    private static Panel Deflections => new(
        RichText.Markup("$f$, mm"),
        [
            Of(x => 21 * Math.Sin(x * Math.PI / 6)) with { Legend = "all loads" },
            Of(x => 17 * Math.Sin(x * Math.PI / 6), style: CurveStyle.Dashed) with { Legend = "permanent and long-term loads" },
            Of(_ => 30, style: CurveStyle.Dotted) with { Legend = RichText.Markup("limit $f_u$") },
        ])
    {
        PositiveDown = true,
        Callouts = [new(3, 21, "21"), new(3, 17, "17"), new(3, 30, "30")],
    };

    private static Panel Stiffness => new(RichText.Markup("$D$, kN·m²"), [new Curve([new(0, 150e3), new(1, 150e3), new(1, 70e3), new(3, 52e3), new(5, 70e3), new(5, 150e3), new(6, 150e3)], CurveStyle.Filled)])
    {
        Shaded = [(1, 5)],
        ShadedLegend = "cracked",
        Callouts = [new(3, 52e3, "52000"), new(0, 150e3, "150000")],
    };

    public static Curve Of(Func<double, double> value, double length = 6, int intervals = 200, CurveStyle style = CurveStyle.Solid) =>
        new([.. Enumerable.Range(0, intervals + 1).Select(i => length * i / intervals).Select(x => new Point(x, value(x)))], style);

    public static Load Force(double x, double kilonewtons) => new(LoadCase.Live, LoadType.Force, 1e3 * kilonewtons) { X = x };

    public static Load Moment(double x, double kilonewtonMetres) => new(LoadCase.Permanent, LoadType.Moment, 1e6 * kilonewtonMetres) { X = x };

    public static Load Spread(double from, double to, double start, double end) => new(LoadCase.Snow, LoadType.Distributed, start) { X = from, EndX = to, EndValue = end };

    private static Panel Flat(double value) => new("constant", [Of(_ => value, style: CurveStyle.Filled)], 22) { Callouts = [new(3, value, "value")] };

    private static Segment Taper(double from, double to, double start, double end) => new(from, to) { Section = new() { Height = start, EndHeight = end } };

    private static Beam Sized(Func<Section, Section> change) => Simple with { Section = change(Simple.Section) };
}
