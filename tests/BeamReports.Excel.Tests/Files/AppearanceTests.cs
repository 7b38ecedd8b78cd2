using BeamReports.Excel.Files;
using ClosedXML.Excel;
using static BeamReports.Excel.Tests.Files.Grids;

namespace BeamReports.Excel.Tests.Files;

public class AppearanceTests
{
    [Theory]
    [InlineData("formulas.xlsx")]
    [InlineData("formulas.xls")]
    public void Raised_digits_struck_text_hidden_columns_and_units_are_seen_in_both_formats(string fixture)
    {
        Grid grid = Fixture(fixture).Open()[2];

        Assert.Equal(("2000¹", "10⁴"), (grid.At("A1").Text, grid.At("E300").Text));
        Assert.Equal(("25", CellSource.PartlyStruck), (grid.At("A2").Text, grid.At("A2").Source));
        Assert.Equal([3, 4], Enumerable.Range(1, 4).Where(row => grid[row, 1].IsStruck));
        Assert.Equal([2], Enumerable.Range(1, 5).Where(grid.IsColumnHidden));
        Assert.Equal("тс/м", grid.At("C1").FormatWords);
    }

    [Theory]
    [InlineData("0.0\" тонн/м\"", 4, 4, "тонн/м")]
    [InlineData("0.0\\ [$тс/м]", 4, 4, "тс/м")]
    [InlineData("[$-419]0.0\\ [$кН-419]", 4, 4, "кН")]
    [InlineData("[>100]0\" кгс/м\";0.0\" тс/м\"", 4, 4, "тс/м")]
    [InlineData("[>100]0\" кгс/м\";0.0\" тс/м\"", 1500, 1500, "кгс/м")]
    [InlineData("[>100]0\" кгс/м\";0.0\" тс/м\"", -4, -4, "тс/м")]
    [InlineData("[<10]0\" m\";[<1000]0\" cm\";0\" mm\"", 600, 600, "cm")]
    [InlineData("0\" тс\";[Red]-0", -4, -4, "тс")]
    [InlineData("0.0,\" m\"", 6000, 6, "m")]
    [InlineData("#,##0.00\" кН/м2\"", 6000, 6000, "кН/м2")]
    [InlineData("0.00E+00", 6000, 6000, null)]
    [InlineData("0_);(0)", -4, -4, null)]
    public void A_number_has_the_words_and_the_scale_of_the_section_that_shows_it(
        string format, double number, double meant, string? words)
    {
        using XLWorkbook book = new XLWorkbook().With("Sheet");
        book.Worksheet(1).Cell("A1").SetValue(number).Style.NumberFormat.Format = format;

        Cell cell = book.Bytes().Open()[0].At("A1");

        Assert.Equal((CellKind.Number, meant, words), (cell.Kind, cell.Number, cell.FormatWords));
    }

    [Theory]
    [InlineData("<c r=\"a1\" s=\"\"><v>6</v></c>", "6")]
    [InlineData("<c r=\"A1\" s=\"99\"><v> 6 </v></c>", "6")]
    [InlineData("<c r=\"A1\" t=\"d\"><v>2026-02-04T10:00:00Z</v></c>", "04.02.2026")]
    [InlineData("<c r=\"A1\"><v>3Ø20</v></c>", "3Ø20")]
    [InlineData("<c r=\"A1\" t=\"b\"><v>true</v></c>", "TRUE")]
    [InlineData("<c r=\"A1\" t=\"e\"><v>#SPILL!</v></c>", "#VALUE!")]
    [InlineData("<c r=\"A1\" t=\"str\"><v>'a_x000D_b&#1;c_x005F_x0041_</v></c>", "'a b c_x0041_")]
    [InlineData("<c r=\"A1\" t=\"inlineStr\"><is><t>a</t><rPh><t>b</t></rPh></is></c>", "a")]
    [InlineData("<c r=\"B9\"><v>1</v></c><c r=\"A1\"><v>6</v></c>", "6")]
    public void A_cell_that_ClosedXML_would_stumble_on_is_repaired(string cells, string shown) =>
        Assert.Equal(shown, WithCells(cells).Open()[0].At("A1").Shown);

    [Fact]
    public void Escapes_in_a_shared_text_are_undone_once() => Assert.Equal(
        "a_x0041_", new XLWorkbook().With("Sheet", "a_x0041_").Bytes().Open()[0].At("A1").Text);

    [Fact]
    public void A_sheet_keeps_a_name_that_Excel_forbids()
    {
        const string Name = "Балки перекрытия над первым этажом: оси 1/2";

        Assert.Equal(Name, WithCells("").Repack(xml => xml.Replace("\"Sheet\"", $"\"{Name}\"")).Open()[0].Name);
    }
}
