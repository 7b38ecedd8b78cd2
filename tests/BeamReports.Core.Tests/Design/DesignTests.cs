using BeamReports.Core.Checks;
using BeamReports.Core.Design;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests.Design;

/// <summary>Generated beams are designed, and the choices are held against a search of every candidate.</summary>
public class DesignTests
{
    private const DesignCells Reinforcement = DesignCells.BottomBars | DesignCells.TopBars | DesignCells.Stirrups;

    private static readonly Beam Plain = new()
    {
        Mark = "B",
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Permanent = 20,
        ShortTerm = 8,
        Section = new() { Width = 300, Height = 600 },
    };

    private static readonly Beam Rolled = new()
    {
        Mark = "S",
        Spans = [6000],
        Steel = SteelGrade.Named("С245"),
        Bracing = Bracing.Deck,
        Permanent = 12,
        ShortTerm = 6,
    };

    [Fact]
    public void Generated_beams_are_designed_and_pass_with_nothing_open()
    {
        var random = new Random(17);
        for (int i = 0; i < 24; i++)
        {
            Beam beam = Generated(random, i);
            DesignCells cells = i % 3 == 0 ? Reinforcement | DesignCells.Height : Reinforcement;
            DesignResult design = Designer.Design(beam, new(cells));

            Assert.True(design.IsSolved, $"{i}: {design.Reason}");
            MemberResult afresh = Checker.Check(design.Beam!);
            Assert.True(afresh is { Status: Status.Pass, IsIncomplete: false }, $"{i}: {afresh.Verdict}");
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void No_lighter_reinforcement_passes(int seed)
    {
        var random = new Random(seed);
        Beam beam = Plain with
        {
            Spans = seed % 3 == 0 ? [3000, 3600] : [random.Next(30, 46) * 100],
            Permanent = random.Next(8, 18),
            ShortTerm = random.Next(2, 7),
            Section = new() { Width = 200, Height = random.Next(6, 8) * 50 },
        };
        double chosen = Steel(Designer.Design(beam, new(Reinforcement)).Beam!.Section);

        Section[] lighter = [.. EveryCandidate(beam.Section).Where(section => Steel(section) < chosen - 1e-6)];

        Assert.NotEmpty(lighter);
        Assert.DoesNotContain(lighter, section => Passes(beam with { Section = section }));
    }

    [Fact]
    public void The_height_is_the_least_that_can_be_reinforced()
    {
        double height = Designer.Design(Plain, new(Reinforcement | DesignCells.Height)).Beam!.Section.Height!.Value;
        Beam lower = Plain with { Section = Plain.Section with { Height = height - 50 } };

        Assert.Equal(0, height % 50);
        Assert.False(Designer.Design(lower, new(Reinforcement)).IsSolved);
    }

    [Theory]
    [InlineData("Б", 'Б')]
    [InlineData("sh", 'Ш')]
    [InlineData("П", 'П')]
    public void A_profile_is_the_lightest_of_its_series_that_passes(string series, char letter)
    {
        RolledProfile expected = RolledProfile.All
            .Where(profile => profile.Name.Contains(letter, StringComparison.Ordinal) && profile.Name[1] != '[')
            .OrderBy(profile => profile.MassPerMetre)
            .First(profile => Passes(Rolled with { Profile = profile }));

        DesignResult design = Designer.Design(Rolled, new(DesignCells.Section) { Series = series });
        Assert.Equal(expected.Name, Assert.Single(design.Edits).Value);
    }

    [Fact]
    public void With_its_bracing_unknown_a_profile_must_hold_unbraced()
    {
        Beam chosen = Designer.Design(Rolled with { Bracing = null }, new(DesignCells.Section)).Beam!;
        Assert.True(Passes(chosen with { Bracing = Bracing.None }));
    }

    [Fact]
    public void A_typed_a_or_cover_is_kept_and_an_empty_a_is_filled()
    {
        string[] Edited(Beam beam) =>
            [.. Designer.Design(beam, new(Reinforcement)).Edits.Select(edit => edit.Column.English)];

        Beam typed = Plain with { Section = Plain.Section with { BottomBarOffset = 50 } };
        Assert.Equal(["Bottom bars", "a bottom", "Top bars", "a top", "Stirrups"], Edited(Plain));
        Assert.Equal(["Bottom bars", "Top bars", "a top", "Stirrups"], Edited(typed));
        Assert.Equal(["Bottom bars", "Top bars", "Stirrups"], Edited(Plain with { Cover = 30 }));
    }

    [Fact]
    public void What_the_cells_cannot_close_stays_open()
    {
        DesignResult noStirrups = Designer.Design(Plain, new(DesignCells.BottomBars));
        DesignResult deep = Designer.Design(Plain with { Spans = [1500] }, new(Reinforcement));

        Assert.Contains(noStirrups.Result!.Incomplete, item => item.Id == "detailing.stirrups");
        Assert.Equal("deep-beam", Assert.Single(deep.Result!.Incomplete).Id);
    }

    [Fact]
    public void A_slab_strip_gets_neither_stirrups_nor_top_bars()
    {
        var strip = new Section { Width = 1000, Height = 180 };
        Beam slab = Plain with { Spans = [3600], Permanent = 2, ShortTerm = 3, Section = strip };
        Section section = Designer.Design(slab, new(Reinforcement)).Beam!.Section;
        Assert.Equal((Stirrups.None, Bars.None), (section.Stirrups, section.TopBars));
    }

    [Fact]
    public void One_section_is_designed_from_its_forces()
    {
        Beam section = Plain with
        {
            Spans = [],
            Permanent = 0,
            ShortTerm = 0,
            Forces = [new ForceRow(null) { Moment = 200e6, Shear = 150e3 }],
        };

        // 200 kN·m over Rs·0.9·h0 is about 910 mm².
        Assert.InRange(Designer.Design(section, new(Reinforcement)).Beam!.Section.BottomBars!.Area, 850, 980);
    }

    [Fact]
    public void No_solution_comes_with_its_reason()
    {
        string Reason(Beam beam, DesignBrief brief) => Designer.Design(beam, brief).Reason!.English;

        Assert.Contains("strut", Reason(Plain with { Spans = [2000], Permanent = 800 }, new(Reinforcement)));
        Assert.Contains("No bars fit", Reason(Plain with { Cover = 10 }, new(Reinforcement)));
        Assert.Contains("no series", Reason(Rolled, new(DesignCells.Section) { Series = "Я" }));
        Assert.Contains("steel beam", Reason(Plain, new(DesignCells.Section)));
        Assert.NotEmpty(Designer.Design(Plain with { Spans = [] }, new(Reinforcement | DesignCells.Height)).Problems);
    }

    [Fact]
    public void Further_legs_come_only_with_bars_to_tie_them_to()
    {
        Beam sheared = Plain with { Spans = [3000], Permanent = 160 };
        Section twoBars = Plain.Section with { TopBars = Bars.Of(2, 16) };

        var brief = new DesignBrief(DesignCells.BottomBars | DesignCells.Stirrups);
        DesignResult design = Designer.Design(sheared with { Section = twoBars }, brief);
        Assert.Equal(2, design.Beam!.Section.Stirrups!.Legs);
    }

    [Fact]
    public void A_design_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => Designer.Design(Plain, new(Reinforcement), new CancellationToken(canceled: true)));

    [Fact]
    public void Advice_obeys_detailing_and_leaves_nothing_open()
    {
        Section weak = Plain.Section with { BottomBars = Bars.Of(2, 16), BottomBarOffset = 50 };
        Section sparse = weak with { BottomBars = Bars.Of(4, 22), Stirrups = new(2, 14, 600) };
        Section bare = sparse with { BottomBarOffset = 25, Stirrups = new(2, 8, 150) };
        IReadOnlyList<Advice> For(Section section) => Checker.Check(Plain with { Section = section }).Advice;

        Assert.NotEmpty(For(weak));
        Assert.All(For(weak), advice => Assert.Contains(advice.Edits, edit => edit.Field == Field.Stirrups));
        Assert.Matches(@"^2Ø\d+/(1\d\d|2[0-7]\d)$", For(sparse)[0].Edits.Single().Value);
        Assert.Equal(new Text("39 mm", "39 мм"), For(bare)[0].Edits.Single().Shown);
    }

    private static bool Passes(Beam beam) => BeamCheck.Run(beam).Result is { Status: Status.Pass, IsIncomplete: false };

    private static Beam Generated(Random random, int index)
    {
        double span = random.Next(10, 25) * 300;
        double height = Math.Round(span / 500) * 50;
        var section = new Section { Width = random.Next(5, 9) * 50, Height = height };
        Beam beam = Plain with
        {
            Spans = [span],
            Concrete = ConcreteClass.Named(random.GetItems(["B20", "B25", "B35"], 1)[0]),
            Rebar = RebarClass.Named(random.GetItems(["A400", "A500"], 1)[0]),
            Permanent = random.Next(5, 25),
            ShortTerm = random.Next(2, 12),
            Section = section,
        };
        return (index % 8) switch
        {
            1 => beam with { Spans = [span, 0.8 * span] },
            2 => beam with { Spans = [span / 3], LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free },
            3 => beam with { Section = section with { TopFlangeWidth = 900, TopFlangeThickness = 80 } },
            4 => beam with { Cover = 40, Exposure = Exposure.Outdoor, Bearing = 400 },
            5 => beam with { Loads = [new Load(LoadCase.Permanent, LoadType.Axial, 200e3)] },
            6 => beam with { Spans = [span, span / 5], RightEnd = EndCondition.Free },
            _ => beam,
        };
    }

    /// <summary>For unit length, in mm². A stirrup's axis is 25 mm inside the faces.</summary>
    private static double Steel(Section section)
    {
        Stirrups stirrups = section.Stirrups!;
        double hoop = 2 * (section.Height!.Value + section.Width!.Value - 100);
        return section.BottomBars!.Area + section.TopBars!.Area + (stirrups.Area / 2 * hoop / stirrups.Spacing);
    }

    private static IEnumerable<Section> EveryCandidate(Section outline) =>
        from stirrup in (double[])[6, 8, 10]
        from spacing in (double[])[50, 75, 100, 125, 150, 175, 200, 250, 300]
        from bottom in EveryFace(outline.Width!.Value, stirrup, leastGap: 25)
        from top in EveryFace(outline.Width!.Value, stirrup, leastGap: 30)
        select outline with
        {
            BottomBars = bottom.Bars,
            BottomBarOffset = bottom.Offset,
            TopBars = top.Bars,
            TopBarOffset = top.Offset,
            Stirrups = new(2, stirrup, spacing),
        };

    /// <summary>One row, or two of Ø16 and more, indoors.</summary>
    private static IEnumerable<(Bars Bars, double Offset)> EveryFace(double width, double stirrup, double leastGap)
    {
        foreach (double diameter in (double[])[10, 12, 14, 16, 18, 20, 22, 25, 28])
        {
            double cover = Math.Max(diameter, 20 + stirrup);
            double gap = Math.Max(diameter, leastGap);
            int inRow = (int)((width - (2 * cover) + gap) / (diameter + gap));
            for (int count = 2; count <= (diameter < 16 ? 1 : 2) * inRow; count++)
            {
                double rise = Math.Max(0, count - inRow) * (diameter + gap) / count;
                yield return (Bars.Of(count, diameter), Math.Ceiling(cover + (diameter / 2) + rise));
            }
        }
    }
}
