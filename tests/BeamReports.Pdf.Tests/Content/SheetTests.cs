using System.Security.Cryptography;
using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;
using BeamReports.Core.Verification;
using BeamReports.Pdf.Tests.Typesetting;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;
using BeamReports.Tests;
using UglyToad.PdfPig;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Pdf.Tests.Content;

public class SheetTests
{
    private static readonly Dictionary<string, (Member Member, string[] Words)> Kinds = new()
    {
        ["simple"] = (Concrete, ["PASSES", "Not checked", "Cracking moment", "Estimate by hand", "Crack spacing", "Ultimate moment", "Carried by the stirrups", "Basis of design"]),
        ["cantilever"] = (Cantilever, ["top in tension", "twice its reach", "Shear strain"]),
        ["stocky"] = (Concrete.With(s => s with { Stirrups = new(4, 12, 100) }) with { Spans = [2400] }, ["the shortest is the worst"]),
        ["continuous"] = (Continuous, ["Envelopes", "Every span", "bottom in tension", "top in tension"]),
        ["simplified"] = (Concrete with { Method = DeflectionMethod.Simplified }, ["Simplified method"]),
        ["psi"] = (Concrete with { Method = DeflectionMethod.PsiOne }, ["8.2.31"]),
        ["ndm"] = (Concrete with { Method = DeflectionMethod.Ndm }, ["Diagrams of concrete", "Moment against curvature", "Strain and concrete stress"]),
        ["failing"] = (Concrete with { Permanent = 30 }, ["FAILS", "NOT satisfied", "not part of the calculation"]),
        ["yielding"] = (Concrete.With(s => s with { BottomBars = Bars.Of(2, 14) }), ["FAILS", "bars yield", "have no value"]),
        ["tapered"] = (PaperExamples.Tapered, ["Closed form", "14.81", "7.48"]),
        ["founded"] = (PaperExamples.Founded, ["Characteristic of the beam", "Jumps in rotation", "foundation pressure", "Strength was NOT checked"]),
        ["rolled"] = (Rolled, ["GOST R 57837", "Normal stress", "Shear stress"]),
        ["prestressed"] = (Prestressed, ["Spring-back", "Gain over a plain beam", "The shape at each stage", "Stress at fabrication"]),
        ["bearing"] = (
            Concrete with { Bearing = 250, Segments = [new(0, 500) { Section = new() { BottomBars = Bars.Of(2, 20), Stirrups = new(2, 10, 100) } }] },
            ["Moment on an inclined section", "Length of bar beyond the face", "that stop at"]),
        ["unknown stirrups"] = (
            Concrete.With(s => s with { Stirrups = null }) with { Bearing = 200, Loads = [Force(900, 60e3)] },
            ["no stirrups are given", "with enough"]),
        ["twisted"] = (
            Cantilever with { Loads = [Force(2600, 70e3), new(LoadCase.Live, LoadType.Torque, 6e6) { X = 2600 }, new(LoadCase.Permanent, LoadType.Axial, -3e4)] },
            ["Strut between spatial cracks", "With bending", "Shear at its middle", "Factor of the axial force", "Free end"]),
        ["twisted section"] = (ByForces(new ForceRow(null) { Moment = 1e8, Shear = 9e4, Torque = 5e6 }), ["With shear"]),
        ["torsion"] = (ReferenceBlocks.Named("C"), ["NO LIMIT CHECKED", "Bredt", "not with experiments", "Torsional strength"]),
        ["forces"] = (ByForces(new(LoadCase.Live) { X = 0, Moment = -4e7, Shear = 7e4 }, new(LoadCase.Live) { X = 6000, Moment = -4e7, Shear = -7e4 }), ["Given forces", "not redistributed"]),
        ["sections"] = (ByForces(new(null) { Moment = 2e8, Shear = 2e4 }, new(null) { Moment = -1e7, Shear = 1.4e5 }), ["Under forces no. 2", "With the stirrups"]),
        ["error"] = (Concrete with { Spans = [6000000] }, ["INPUT ERROR", "could not be checked"]),
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    public static TheoryData<int> Seeds => RandomBeams.Seeds(60);

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_kind_of_sheet_says_what_it_must(string kind)
    {
        string text = string.Concat(Printed.Pages(Print(Kinds[kind].Member, Language.English)).Select(page => page.Body.Text));

        Assert.All(Kinds[kind].Words, words => Assert.Contains(Squeezed(words), Squeezed(text), StringComparison.Ordinal));
        Assert.DoesNotContain("$", text, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_font_has_every_character_of_a_russian_sheet(string kind) => Assert.Empty(Print(Kinds[kind].Member, Language.Russian).MissingCharacters);

    [Theory]
    [InlineData("simple", Language.English)]
    [InlineData("simple", Language.Russian)]
    [InlineData("failing", Language.Russian)]
    [InlineData("ndm", Language.Russian)]
    [InlineData("cantilever", Language.Russian)]
    [InlineData("rolled", Language.English)]
    public void A_simple_beams_sheet_is_three_to_ten_small_pages_with_no_raster_image(string kind, Language language)
    {
        PdfFile file = Print(Kinds[kind].Member, language);
        using PdfDocument document = Printed.Open(file);

        Assert.InRange(document.NumberOfPages, 3, 10);
        Assert.InRange(file.Bytes.Length, 1, 250_000);
        Assert.All(document.GetPages(), page => Assert.Empty(page.GetImages()));
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Russian)]
    public void A_simple_concrete_beam_with_every_check_takes_ten_pages_and_two_when_brief(Language language)
    {
        Beam beam = Concrete with
        {
            Live = 3,
            TributaryWidth = 1000,
            Use = FloorUse.Office,
            LiveLimit = DeflectionLimit.SpanOver(400),
            Bearing = 250,
            Loads = [new Load(LoadCase.Permanent, LoadType.Torque, 4e6) { X = 3000 }],
        };
        Calculation calculation = Checker.Calculate(beam);
        string ids = string.Join(' ', calculation.Result.Checks.Select(check => check.Id));
        string[] kinds = ["comfort", "live", "crack", "bending", "shear", "torsion", "anchorage", "detailing"];

        Assert.All(kinds, kind => Assert.Contains(kind, ids, StringComparison.Ordinal));
        Assert.InRange(Print(beam, language).Pages, 8, 10);
        Assert.Equal(2, PdfWriter.Write(BriefTests.Brief(calculation, language), Samples.Setup(language)).Pages);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_russian_sheet_has_no_english_unit(string kind)
    {
        IEnumerable<Printed> pages = Printed.Pages(Print(Kinds[kind].Member, Language.Russian));

        Assert.All(pages, page => Assert.DoesNotMatch(@"\d\s?(mm|cm|kN|MPa|kPa|rad|kg)|\d\sm\b", page.Body.Text));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_brief_of_each_kind_keeps_to_two_pages(string kind)
    {
        Sheet brief = BriefTests.Brief(Checker.Calculate(Kinds[kind].Member), Language.Russian);

        Assert.InRange(PdfWriter.Write(brief, Samples.Setup(Language.Russian)).Pages, 1, 2);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_calculator_redoes_the_steps_of_each_kind(string kind) => Redo(Checker.Calculate(Kinds[kind].Member), Language.Russian);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_calculator_redoes_the_steps_of_any_beam(int seed)
    {
        Calculation calculation = Checker.Calculate(new RandomBeams(seed).Any());

        Assert.DoesNotContain(calculation.Result.Problems, problem => problem.Severity == Severity.Error);
        Assert.InRange(Redo(calculation, (Language)(seed % 2)), 5, 200);
    }

    [Theory]
    [InlineData("floor.xlsx")]
    [InlineData("papers.xlsx")]
    public void A_calculator_redoes_every_step_of_the_examples(string file)
    {
        Workbook workbook = Excel.WorkbookReader.Read(Repository.PathOf("examples", file));

        Assert.InRange(workbook.Entries.Count, 8, 40);
        Assert.All(workbook.Entries, entry => Assert.InRange(Redo(Checker.Calculate(entry), workbook.Language), 5, 200));
    }

    /// <summary>With UPDATE_DOCS=1 it rewrites the sample instead.</summary>
    [Fact]
    public void The_sample_sheet_is_what_the_program_prints()
    {
        (string input, string sample) = (Repository.PathOf("examples", "floor.xlsx"), Repository.PathOf("examples", "sample-sheet.pdf"));
        Workbook workbook = Excel.WorkbookReader.Read(input);
        var setup = new PageSetup(workbook.Project, Language.English, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(input))), Plain: false);
        PdfFile fresh = PdfWriter.Write(CalculationSheet.Build(Checker.Calculate(workbook.Entries[0]), Language.English), setup);
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllBytes(sample, fresh.Bytes);
        }

        Assert.Equal(Printed.Pages(fresh).Select(page => page.Text), Printed.Pages(fresh with { Bytes = File.ReadAllBytes(sample) }).Select(page => page.Text));
    }

    [Fact]
    public void Steps_that_do_not_lead_to_the_verdict_are_refused()
    {
        var check = new Check("deflection.total", 10, 20, Unit.Mm, Text.Same(""));

        Assert.Throws<ArithmeticException>(() =>
            new SheetWriter(Language.English).Condition(Text.Same(""), check, Core.Formulas.Term.Of("f", 10.1, Unit.Mm), Core.Formulas.Term.Of("f_u", 20, Unit.Mm)));
    }

    [Fact]
    public void A_mark_and_a_note_stay_text()
    {
        string text = Printed.Pages(Print(Rolled with { Mark = "$M_a$ & <b>", Note = "cost $5_x, $6" }, Language.English))[0].Text;

        Assert.Contains("$M_a$&<b>", Squeezed(text), StringComparison.Ordinal);
        Assert.Contains("cost$5_x,$6", Squeezed(text), StringComparison.Ordinal);
    }

    /// <summary>Returns how many steps had arithmetic.</summary>
    private static int Redo(Calculation calculation, Language language)
    {
        Step[] steps = [.. CalculationSheet.Build(calculation, language).Blocks.OfType<Step>()];
        Assert.All(steps, step =>
        {
            Assert.NotEmpty(step.Clause);
            (double redone, double printed) = Calculator.Redo(step) ?? default;
            Assert.True(Math.Abs(redone - printed) <= 0.002 * Math.Abs(printed), $"{step.Description}: {redone} is printed as {printed}");
        });
        return steps.Count(step => Calculator.Redo(step) is not null);
    }

    private static Beam ByForces(params ForceRow[] rows) =>
        Continuous with { Spans = [6000], Permanent = 0, LongTerm = 0, ShortTerm = 0, Forces = rows };

    private static PdfFile Print(Member member, Language language) => PdfWriter.Write(CalculationSheet.Build(Checker.Calculate(member), language), Samples.Setup(language));

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
