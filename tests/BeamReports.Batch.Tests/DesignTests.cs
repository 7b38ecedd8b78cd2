using System.Text;
using BeamReports.Batch.Designing;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace BeamReports.Batch.Tests;

public class DesignTests
{
    private const string SteelHeader = "Mark|Spans|Material|Section|Permanent|Bracing|Stiffeners";
    private const string ConcreteHeader = "Mark|Spans|Material|b|h|Bottom bars|Top bars|Stirrups|Rebar|Permanent";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_beam_of_a_generated_workbook_passes_when_it_is_checked_afresh(int seed)
    {
        var random = new Random(seed);
        string Any(params string[] values) => values[random.Next(values.Length)];
        string Scheme(int index) => $"B{index}|{Any("3.6", "4.8", "6", "4.2+4.2")}";
        string Steel(int index) => $"{Scheme(index)}|С245|||||||{random.Next(4, 25)}|{Any("?", "?Б", "?Ш")}|deck";
        string Concrete(int index) =>
            $"{Scheme(index)}|{Any("B20|300", "B30|250")}|{Any("?", "550")}|?|?|?|A500|{random.Next(8, 25)}";
        string[] rows = [.. Enumerable.Range(1, 6).Select(index => index % 2 == 0 ? Steel(index) : Concrete(index))];

        DesignedWorkbook designed = Design(Book([ConcreteHeader + "|Section|Bracing", .. rows]));

        Assert.Equal((Status.Pass, 6), (designed.Status, designed.Solved));
        MemberResult[] results = [.. Read(designed).Entries.Select(Checker.Check)];
        Assert.Equal(6, results.Count(result => result is { Status: Status.Pass, Problems: [], Checks.Count: > 0 }));
        Assert.DoesNotContain(results.Where((_, index) => index % 2 == 0), result => result.IsIncomplete);
        AssertValid(designed.Bytes!);
    }

    /// <summary>
    /// 10 kN/m over 6 m may sag 30 mm, so I ≥ 5·10·6000⁴/(384·206000·30) = 2731 cm⁴, and more with its own weight.
    /// Of the series Б, 20Б2 and all below it have less; 25Б1 has 3537 cm⁴.
    /// </summary>
    [Fact]
    public void Only_the_asked_cells_change_and_a_beam_with_no_solution_keeps_its_mark()
    {
        byte[] input = Book([SteelHeader, "=1+1|6|С245|?Б|10|deck|1", "B2|18|С245|?п|90|deck|1", "B3|6|С245|30|5"]);

        DesignedWorkbook designed = Design(input);

        Assert.Equal((Status.Fail, "=1+1 B2"), (designed.Status, string.Join(' ', designed.Beams.Select(b => b.Mark))));
        Assert.StartsWith("No choice", designed.Beams[1].Outcome.English, StringComparison.Ordinal);
        Assert.Equal(Cells(input).Select(cell => cell == "?Б" ? "25Б1" : cell), Cells(designed.Bytes!));
        IXLWorksheet sheet = Sheet(designed.Bytes!);
        Assert.Equal(
            ["D2"],
            sheet.CellsUsed(cell => cell.HasFormula || cell.Style.Fill.PatternType == XLFillPatternValues.Solid)
                .Select(cell => cell.Address.ToString()));
    }

    [Fact]
    public void A_height_is_a_number_in_the_unit_of_its_column_and_a_missing_column_of_a_is_added()
    {
        string header = ConcreteHeader.Replace("|h|", "|h, cm|", StringComparison.Ordinal);

        DesignedWorkbook designed = Design(Book(["Schedule of beams", header, "B1|6|B25|300|?|?||?|A500|15"]));

        var beam = (Beam)Read(designed).Entries[0].Member!;
        IXLWorksheet sheet = Sheet(designed.Bytes!);
        Assert.Equal(beam.Section.Height, 10 * sheet.Cell("E3").Value.GetNumber());
        Assert.Equal("a bottom, mm", sheet.Cell("K2").GetText());
        Assert.Equal(beam.Section.BottomBarOffset, sheet.Cell("K3").Value.GetNumber());
    }

    [Fact]
    public void A_class_beside_the_question_mark_stays_beside_the_bars()
    {
        string[] rows = ["Марка|L, м|Бетон|b×h|Рабочая арматура|Хомуты|g", "Б1|6|B25|300х500|? А400|? А240|15"];

        DesignedWorkbook designed = Design(Book(rows));

        Assert.Equal("A400", ((Beam)Read(designed).Entries[0].Member!).Rebar!.Name);
        Assert.Matches("^[0-9]+Ø[0-9]+ А400$", Sheet(designed.Bytes!).Cell("E2").GetText());
        Assert.Matches("^[0-9]Ø[0-9]+/[0-9]+ А240$", Sheet(designed.Bytes!).Cell("F2").GetText());
    }

    [Fact]
    public void A_csv_file_with_a_beam_in_each_column_becomes_a_workbook()
    {
        string[] values = "B1|6|B25|300|500|?||?|A500|15".Split('|');
        IEnumerable<string> lines = ConcreteHeader.Split('|')
            .Zip(values, (name, value) => $"{name};{value};{value.Replace("B1", "B2", StringComparison.Ordinal)}");

        DesignedWorkbook designed = WorkbookDesigner.Design(Encoding.UTF8.GetBytes(string.Join('\n', lines)), "a.csv");

        Assert.Equal((2, ".xlsx"), (designed.Solved, designed.Extension));
        Assert.Equal("a bottom, mm", Sheet(designed.Bytes!).Cell("A11").GetText());
        AssertValid(designed.Bytes!);
    }

    [Fact]
    public void Beams_that_share_a_mark_by_a_merge_or_a_ditto_each_get_their_own_answer()
    {
        string[] rows = ["B1|6|С245|?Б|10|deck|1", "B2|9|С245||20|deck|1", "B3|30|С245|ditto|400|deck|1"];

        DesignedWorkbook designed = Design(Book([SteelHeader, .. rows], sheet => sheet.Range("D2:D3").Merge()));

        IXLWorksheet written = Sheet(designed.Bytes!);
        Assert.Equal([true, true, false], designed.Beams.Select(beam => beam.IsSolved));
        Assert.Equal(("25Б1", "?Б"), (written.Cell("D2").GetText(), written.Cell("D4").GetText()));
        Assert.Empty(written.MergedRanges);
        AssertValid(designed.Bytes!);
    }

    [Fact]
    public void A_choice_that_the_users_formula_then_defeats_is_withdrawn()
    {
        byte[] input = Book(
            [SteelHeader, "B1|6|С245|?Б|10|deck|1", "B2|6|С245|?Б|10|deck|1"],
            sheet => sheet.Cell("E2").FormulaA1 = "IF(LEFT(D2,1)=\"?\",10,40)");

        DesignedWorkbook designed = Design(input);

        Assert.Equal([false, true], designed.Beams.Select(beam => beam.IsSolved));
        Assert.Contains("does not hold", designed.Beams[0].Outcome.English, StringComparison.Ordinal);
        Assert.Equal("?Б", Sheet(designed.Bytes!).Cell("D2").GetText());
    }

    [Fact]
    public void An_error_of_input_names_its_cell_and_the_other_beams_are_designed()
    {
        string[] rows = ["B1|six|С245|?|10|deck", "B2|6|С245|?|10|deck", "B3|6|С245|30|ten|deck"];

        DesignedWorkbook designed = Design(Book([SteelHeader, .. rows]));

        Assert.Equal((Status.Error, 1), (designed.Status, designed.Solved));
        Assert.Equal("B2", Assert.Single(designed.Beams[0].Problems).Cell!.Address);
        Assert.Equal("E4", Assert.Single(designed.Problems).Cell!.Address);
    }

    [Fact]
    public void The_output_does_not_depend_on_the_jobs_and_a_run_can_be_stopped_as_it_reports_progress()
    {
        byte[] input = Book([SteelHeader, .. Enumerable.Range(4, 5).Select(span => $"B{span}|{span}|С245|?|10|deck")]);
        using var stop = new CancellationTokenSource();

        Assert.Equal(Design(input, jobs: 1).Bytes, Design(input, jobs: 3).Bytes);
        Assert.ThrowsAny<OperationCanceledException>(
            () => WorkbookDesigner.Design(input, "a.xlsx", null, new Stopper(stop), stop.Token));
    }

    private static DesignedWorkbook Design(byte[] input, int jobs = 2) =>
        WorkbookDesigner.Design(input, "floor.xlsx", new DesignOptions { Jobs = jobs });

    private static Workbook Read(DesignedWorkbook designed) => WorkbookReader.Read(designed.Bytes!, "sized.xlsx");

    private static IXLWorksheet Sheet(byte[] file) => new XLWorkbook(new MemoryStream(file)).Worksheet(1);

    private static string[] Cells(byte[] file) => [.. Sheet(file).CellsUsed().Select(cell => cell.GetString())];

    private static byte[] Book(string[] rows, Action<IXLWorksheet>? change = null)
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet("Beams");
        sheet.Cell("A1").InsertData(rows.Select(row => row.Split('|')));
        change?.Invoke(sheet);
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return saved.ToArray();
    }

    private static void AssertValid(byte[] package)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(package), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }

    private sealed class Stopper(CancellationTokenSource source) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => source.Cancel();
    }
}
