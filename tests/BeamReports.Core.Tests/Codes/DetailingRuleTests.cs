using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Tests.Codes;

/// <summary>The rules of 10.3 and 8.1.11, against values worked by hand.</summary>
public class DetailingRuleTests
{
    [Theory]
    [InlineData(Exposure.Indoor, 20, 15)]
    [InlineData(Exposure.Damp, 25, 20)]
    [InlineData(Exposure.Outdoor, 30, 25)]
    [InlineData(Exposure.Soil, 40, 35)]
    public void CoverFollowsTheExposure(Exposure exposure, double working, double nominal)
    {
        Assert.Equal(working, DetailingRules.CoverFor(exposure));
        Assert.Equal(nominal, DetailingRules.NominalCoverFor(exposure));
    }

    [Theory]
    [InlineData(18, 20)]
    [InlineData(22, 22)]
    public void CoverIsAtLeastTheDiameter(double diameter, double cover) =>
        Assert.Equal(cover, DetailingRules.LeastCover<Real>(20, diameter).Value);

    [Theory]
    [InlineData(20, false, 1, 25)]
    [InlineData(20, false, 2, 25)]
    [InlineData(20, false, 3, 50)]
    [InlineData(28, false, 1, 28)]
    [InlineData(28, true, 1, 30)]
    [InlineData(28, true, 3, 30)]
    [InlineData(32, true, 1, 32)]
    public void ClearGap(double diameter, bool isTop, int row, double gap) =>
        Assert.Equal(gap, DetailingRules.ClearGap(diameter, isTop, row));

    [Theory]
    [InlineData(150, 200)]
    [InlineData(160, 240)]
    [InlineData(260, 390)]
    [InlineData(280, 400)]
    public void LargestBarSpacing(double height, double spacing) =>
        Assert.Equal(spacing, DetailingRules.LargestBarSpacing<Real>(height).Value);

    [Theory]
    [InlineData(150, 1)]
    [InlineData(151, 2)]
    public void FewestBars(double web, int count) => Assert.Equal(count, DetailingRules.FewestBars(web));

    [Theory]
    [InlineData(false, 450)]
    [InlineData(true, 300)]
    public void AreaAtSupport(bool isSlab, double area) =>
        Assert.Equal(area, DetailingRules.AreaAtSupport<Real>(900, isSlab).Value);

    [Theory]
    [InlineData(22, 6)]
    [InlineData(28, 7)]
    public void ThinnestTie(double bar, double tie) => Assert.Equal(tie, DetailingRules.ThinnestTie<Real>(bar).Value);

    [Theory]
    [InlineData(560, 280, 420)]
    [InlineData(640, 300, 480)]
    [InlineData(700, 300, 500)]
    public void StirrupSpacing(double h0, double working, double nominal)
    {
        Assert.Equal(working, DetailingRules.WorkingStirrupSpacing<Real>(h0).Value);
        Assert.Equal(nominal, DetailingRules.NominalStirrupSpacing<Real>(h0).Value);
    }

    [Theory]
    [InlineData(149, false)]
    [InlineData(150, true)]
    public void LowBeamsNeedNoStirrups(double height, bool needs) =>
        Assert.Equal(needs, DetailingRules.NeedsNominalStirrups(height));

    [Theory]
    [InlineData(32, 0.015, 480)]
    [InlineData(36, 0.015, 500)]
    [InlineData(28, 0.016, 280)]
    [InlineData(32, 0.016, 300)]
    public void TieSpacing(double bar, double ratio, double spacing) =>
        Assert.Equal(spacing, DetailingRules.TieSpacing<Real>(bar, ratio).Value);

    [Fact]
    public void RolledDiameters() => Assert.Equal(
        "3 4 5 6 8 10 12 14 16 18 20 22 25 28 32 36 40 45 50 55 60 70 80",
        string.Join(' ', DetailingRules.RolledDiameters));

    [Fact]
    public void OverhangIsASixthOfTheSpan() => Assert.Equal(900, FlangeOverhang.BySpan<Real>(5400).Value);

    [Theory]
    [InlineData(null, 10, null)]
    [InlineData(FlangeKind.Rib, 50, null)]
    [InlineData(FlangeKind.Rib, 49, 6.0)]
    [InlineData(FlangeKind.Free, 50, 6.0)]
    [InlineData(FlangeKind.Free, 49, 3.0)]
    [InlineData(FlangeKind.Free, 25, 3.0)]
    [InlineData(FlangeKind.Free, 24, 0.0)]
    public void OverhangInThicknesses(FlangeKind? kind, double thickness, double? times) =>
        Assert.Equal(times, FlangeOverhang.Thicknesses(kind, thickness, 500));
}
