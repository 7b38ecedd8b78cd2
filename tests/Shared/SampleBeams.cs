using BeamReports.Core.Model;

namespace BeamReports.Tests;

/// <summary>Ordinary beams that tests vary, and short ways to write loads. Units are N, mm and MPa.</summary>
internal static class SampleBeams
{
    public const double Stiffness = 2e5 * 2e8;

    /// <summary>An unloaded simple span whose E·I is <see cref="Stiffness"/>.</summary>
    public static Beam Elastic { get; } = new() { Mark = "E-1", Spans = [6000], ElasticModulus = 2e5, Section = new() { Inertia = 2e8 } };

    /// <summary>A cracked simple span that passes every check.</summary>
    public static Beam Concrete { get; } = new()
    {
        Mark = "B-1",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Section = new() { Width = 300, Height = 500, BottomBars = Bars.Of(4, 22), BottomBarOffset = 50, TopBars = Bars.Of(2, 12), TopBarOffset = 40, Stirrups = new(2, 8, 150) },
        Permanent = 14,
        LongTerm = 5,
        ShortTerm = 6,
    };

    /// <summary>The same with enough top bars for hogging.</summary>
    public static Beam Continuous { get; } = Concrete.With(s => s with { TopBars = Bars.Of(4, 22), TopBarOffset = 50 }) with { Spans = [6000, 7200, 5400] };

    public static Beam Cantilever { get; } = Continuous with { Spans = [2600], LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free, Loads = [Force(2600, 12e3)] };

    public static Beam Rolled { get; } = new() { Mark = "S-1", Spans = [6000], Steel = SteelGrade.Named("С245"), Profile = RolledProfile.Named("30Б1"), Permanent = 7, ShortTerm = 5 };

    public static Beam Prestressed { get; } = Rolled with
    {
        Spans = [12000],
        Profile = null,
        Section = new() { Width = 8, Height = 700, TopFlangeWidth = 260, TopFlangeThickness = 16, BottomFlangeWidth = 220, BottomFlangeThickness = 14 },
        PrestressForce = 40e3,
        PrestressDistance = 4000,
        Permanent = 18,
    };

    public static Beam With(this Beam beam, Func<Section, Section> change) => beam with { Section = change(beam.Section) };

    public static Load Force(double x, double value, LoadCase loadCase = LoadCase.Permanent) => new(loadCase, LoadType.Force, value) { X = x };

    public static Load Couple(double x, double value, LoadCase loadCase = LoadCase.Permanent) => new(loadCase, LoadType.Moment, value) { X = x };

    public static Load Spread(double from, double to, double value, double endValue, LoadCase loadCase = LoadCase.Permanent) =>
        new(loadCase, LoadType.Distributed, value) { X = from, EndX = to, EndValue = endValue };
}
