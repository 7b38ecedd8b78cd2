using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Quantities;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests.Quantities;

/// <summary>A metre of bar weighs 0.395 kg at Ø8, 0.888 at Ø12 and 2.466 at Ø20.</summary>
public class TakeoffTests
{
    private static readonly Beam Concrete = new()
    {
        Mark = "C",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Permanent = 10,
        Section = new Section
        {
            Width = 300,
            Height = 500,
            BottomBars = new Bars([new BarGroup(2, 20), new BarGroup(1, 12)]),
            TopBars = Bars.Of(2, 12),
            BottomBarOffset = 50,
            TopBarOffset = 40,
            Stirrups = new Stirrups(2, 8, 200),
        },
    };

    private static readonly Beam Rolled = new()
    {
        Mark = "S",
        Spans = [4000, 2000],
        Steel = SteelGrade.Named("С245"),
        Profile = RolledProfile.Named("30"),
        Permanent = 5,
    };

    [Fact]
    public void A_concrete_beam_lists_its_concrete_its_bars_by_diameter_and_its_stirrups()
    {
        MemberResult result = Checker.Check(Concrete);

        // Thirty stirrups of 2·450 + 2·250 mm.
        Assert.Equal(
            ["Concrete B25 ", "Bars Ø12 A500 18", "Bars Ø20 A500 12", "Stirrups Ø8 A240 42"],
            result.Materials.Select(line => $"{line.Item.Name} {line.Item.Grade} {line.Metres:F0}"));
        Assert.Equal(0.9, result.Values["volume_concrete_m3"], 1e-9);
        Assert.Equal((18 * 0.888) + (12 * 2.466) + (42 * 0.395), result.Values["mass_steel_kg"], 0.05);
    }

    [Fact]
    public void A_segment_and_a_taper_count_over_their_own_lengths()
    {
        var haunch = new Segment(0, 2000)
        {
            Section = new Section { Height = 700, EndHeight = 500, TopBars = Bars.Of(3, 20) },
        };

        IReadOnlyList<MaterialLine> lines = Takeoff.Of(Concrete with { Segments = [haunch] });

        Assert.Equal((0.3 * 0.6 * 2) + (0.3 * 0.5 * 4), lines[0].CubicMetres!.Value, 1e-9);
        Assert.Equal([6 + 8, 12 + 6, (10 * 1.6) + (20 * 1.4)], lines.Skip(1).Select(line => line.Metres!.Value));
    }

    [Fact]
    public void A_steel_beam_weighs_what_its_standard_lists_or_what_its_plates_do()
    {
        var plates = new Section
        {
            Width = 8,
            Height = 600,
            TopFlangeWidth = 200,
            TopFlangeThickness = 12,
            BottomFlangeWidth = 200,
            BottomFlangeThickness = 12,
        };

        MemberResult welded = Checker.Check(Rolled with { Profile = null, Section = plates });

        Assert.Equal(6 * 36.5, Checker.Check(Rolled).Values["mass_steel_kg"], 1e-9);
        Assert.Equal(6 * ((0.008 * 0.576) + (2 * 0.2 * 0.012)) * 7850, welded.Values["mass_steel_kg"], 1e-6);
        Assert.DoesNotContain("volume_concrete_m3", welded.Values.Keys);
    }

    [Fact]
    public void The_bill_sums_like_items_and_says_how_many_members_it_leaves_out()
    {
        Beam[] beams = [Rolled, Concrete, Rolled, Rolled with { Spans = [-1] }];

        var bill = Bill.Of([.. beams.Select(Checker.Check)]);

        Assert.Equal(("I-beam 30, GOST 8239", 12), (bill.Lines[^1].Item.Name.English, bill.Lines[^1].Metres));
        Assert.Equal(5, bill.Lines.Count);
        Assert.StartsWith("Members not counted: 1 ", bill.Notes.Last().English, StringComparison.Ordinal);
    }
}
