using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using static BeamReports.Core.Tests.Codes.Concrete.HandSections;

namespace BeamReports.Core.Tests.Codes.Concrete;

/// <summary>The tables of SP 63 and what follows from them.</summary>
public class MaterialTests
{
    [Theory]
    [InlineData("B10", 7.5, 0.85, 6, 0.56, 19000, 2.8, 3.9, 5.6)]
    [InlineData("B12.5", 9.5, 1, 7.5, 0.66, 21500, 2.8, 3.9, 5.6)]
    [InlineData("B15", 11, 1.1, 8.5, 0.75, 24000, 2.4, 3.4, 4.8)]
    [InlineData("B20", 15, 1.35, 11.5, 0.9, 27500, 2, 2.8, 4)]
    [InlineData("B25", 18.5, 1.55, 14.5, 1.05, 30000, 1.8, 2.5, 3.6)]
    [InlineData("B30", 22, 1.75, 17, 1.15, 32500, 1.6, 2.3, 3.2)]
    [InlineData("B35", 25.5, 1.95, 19.5, 1.3, 34500, 1.5, 2.1, 3)]
    [InlineData("B40", 29, 2.1, 22, 1.4, 36000, 1.4, 1.9, 2.8)]
    [InlineData("B45", 32, 2.25, 25, 1.5, 37000, 1.3, 1.8, 2.6)]
    [InlineData("B50", 36, 2.45, 27.5, 1.6, 38000, 1.2, 1.6, 2.4)]
    [InlineData("B55", 39.5, 2.6, 30, 1.7, 39000, 1.1, 1.5, 2.2)]
    [InlineData("B60", 43, 2.75, 33, 1.8, 39500, 1, 1.4, 2)]
    [InlineData("B70", 50, 3, 37, 1.9, 41000, 1, 1.4, 2)]
    [InlineData("B80", 57, 3.3, 41, 2.1, 42000, 1, 1.4, 2)]
    [InlineData("B90", 64, 3.6, 44, 2.15, 42500, 1, 1.4, 2)]
    [InlineData("B100", 71, 3.8, 47.5, 2.2, 43000, 1, 1.4, 2)]
    public void A_class_of_concrete(
        string name, double rbSer, double rbtSer, double rb, double rbt, double eb, double wet, double mid, double dry)
    {
        double[] figures = [rbSer, rbtSer, rb, rbt, eb, wet, mid, dry];
        var concrete = ConcreteClass.Named(name);
        double[] creep = [Material(name, humidity: 76).Creep, Material(name).Creep, Material(name, humidity: 39).Creep];
        double[] found = [concrete.RbSer, concrete.RbtSer, concrete.Rb, concrete.Rbt, concrete.Eb, .. creep];

        Assert.Equal(figures, found);
    }

    [Theory]
    [InlineData("A240", 240, 210, 210, 210, 170.0)]
    [InlineData("A400", 390, 340, 340, 340, 280.0)]
    [InlineData("A500", 500, 435, 435, 400, 300.0)]
    [InlineData("A600", 600, 520, 470, 400, null)]
    [InlineData("A800", 800, 695, 500, 400, null)]
    [InlineData("A1000", 1000, 870, 500, 400, null)]
    [InlineData("B500", 500, 415, 415, 380, 300.0)]
    [InlineData("Bp500", 500, 415, 390, 360, null)]
    public void A_class_of_bars(string name, double service, double rs, double rscLong, double rscShort, double? rsw)
    {
        var rebar = RebarClass.Named(name);
        var sustained = new DesignStrengths(Material(rebar: name), Duration.Long);

        Assert.Equal((service, rs, rsw), (rebar.RsSer, sustained.Rs, rebar.Rsw));
        Assert.Equal((rscLong, rscShort), (sustained.Rsc, (sustained with { Duration = Duration.Short }).Rsc));
    }

    [Theory]
    [InlineData("B25", 60, false, 0.002, 0.0035, 0.0015, 0.0001, 0.00015)]
    [InlineData("B25", 75.1, true, 0.003, 0.0042, 0.0024, 0.00021, 0.00027)]
    [InlineData("B25", 75, true, 0.0034, 0.0048, 0.0028, 0.00024, 0.00031)]
    [InlineData("B60", 40, true, 0.0034, 0.0048, 0.0028, 0.00024, 0.00031)]
    [InlineData("B25", 39.9, true, 0.004, 0.0056, 0.0034, 0.00028, 0.00036)]
    [InlineData("B60", 60, false, 0.002, 0.0035, 0.0015, 0.0001, 0.00015)]
    [InlineData("B70", 60, false, 0.002, 0.0033, 0.0015, 0.0001, 0.00015)]
    [InlineData("B100", 60, false, 0.002, 0.0028, 0.0015, 0.0001, 0.00015)]
    [InlineData("B90", 80, true, 0.0025714, 0.0036, 0.0020571, 0.00018, 0.00023143)] // times 180/210
    public void The_strains_of_concrete(string name, double humidity, bool isLong, params double[] expected)
    {
        Strains found = Material(name, humidity: humidity).StrainsFor(isLong ? Duration.Long : Duration.Short);
        double[] actual = [found.Peak, found.Ultimate, found.Reduced, found.TensionPeak, found.TensionUltimate];

        Assert.All(expected.Zip(actual), pair => Same(pair.First, pair.Second));
    }

    [Theory]
    [InlineData(false, 14.5, 1.05)]
    [InlineData(true, 13.05, 0.945)]
    public void Sustained_loads_weaken_concrete(bool isLong, double rb, double rbt)
    {
        var strengths = new DesignStrengths(Material(), isLong ? Duration.Long : Duration.Short);

        Same(rb, strengths.Rb);
        Same(rbt, strengths.Rbt);
    }

    [Theory]
    [InlineData("B25", 242.31)] // 0.8·450/(1 + 0.0017/0.0035)
    [InlineData("B70", 207.9)] // 0.7·450/(1 + 0.0017/0.0033)
    public void The_limit_of_the_compressed_depth(string name, double expected)
    {
        var strengths = new DesignStrengths(Material(name), Duration.Long);

        Same(expected, strengths.LimitDepth(strengths.Bending(Rectangle(1000))));
    }

    // Through (0.0004, 12) and (0.002, 20).
    [Theory]
    [InlineData(0.0002, 6, 6e-4, 8e-8)]
    [InlineData(0.0012, 16, 0.0136, 9.8133e-6)]
    [InlineData(0.003, 20, 0.048, 8.3067e-5)]
    public void A_trilinear_diagram(double strain, double stress, double area, double moment)
    {
        var diagram = StressStrainDiagram.Trilinear(20, 30000, 0.002);

        Same(stress, diagram.Stress(strain));
        Same(area, diagram.Integrals(strain).Area);
        Same(moment, diagram.Integrals(strain).Moment);
    }

    [Fact]
    public void A_knee_past_the_peak_is_dropped() =>
        Assert.Equal(StressStrainDiagram.Bilinear(20, 0.002), StressStrainDiagram.Trilinear(20, 5000, 0.002));
}
