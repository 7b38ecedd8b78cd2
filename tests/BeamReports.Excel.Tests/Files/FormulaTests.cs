using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using ClosedXML.Excel;
using static BeamReports.Excel.Tests.Files.Grids;

namespace BeamReports.Excel.Tests.Files;

public partial class FormulaTests
{
    private static readonly string Column = Number("B1", 10) + Number("B2", 20) + Number("B3", 30);

    [GeneratedRegex("(?<=</f>)<v>[^<]*</v>")]
    private static partial Regex SavedValue { get; }

    /// <summary>The fixtures hold some ninety formulas, with the values that LibreOffice computed.</summary>
    [Theory]
    [InlineData("formulas.xlsx")]
    [InlineData("formulas.xls")]
    public void Formulas_without_values_are_computed_as_a_spreadsheet_computes_them(string fixture)
    {
        byte[] bytes = Fixture(fixture);
        Cell[] expected = [.. bytes.Open()[0].Rows.SelectMany(row => row.Cells.ToArray())];
        bytes = fixture.EndsWith('x')
            ? bytes.Repack(xml => SavedValue.Replace(xml, "").Replace(" t=\"str\"", ""))
            : XlsTests.WithoutResults(bytes);

        Grid computed = bytes.Open()[0];

        Assert.True(expected.Length > 90);
        Assert.Equal(expected.Select(Rounded), expected.Select(cell => Rounded(computed[cell.Row, cell.Column])));

        static string Rounded(Cell cell) =>
            $"{cell.Kind} {(cell with { Number = Math.Round(cell.Number, 10) }).Shown}";
    }

    [Theory]
    [InlineData("", "14", 14)]
    [InlineData("", "0", 40)]
    [InlineData("fullCalcOnLoad=\"1\"", "14", 40)]
    [InlineData("calcMode=\"manual\"", "14", 40)]
    public void A_saved_value_stands_unless_it_is_doubtful(string calculation, string saved, double read) =>
        Assert.Equal(read, WithCells(Formula("A1", "B1*4", saved) + Column, calculation).Open()[0].At("A1").Number);

    [Theory]
    [InlineData("14", true)]
    [InlineData("40", false)]
    [InlineData("0", false)]
    public void A_value_that_was_out_of_date_is_marked(string saved, bool isMarked)
    {
        Grid grid = WithCells(Formula("A1", "B1*4", saved) + Column, "fullCalcOnLoad=\"1\"").Open()[0];

        Assert.Equal(isMarked, grid.At("A1").Caution is not null);
    }

    [Theory]
    [InlineData("calcMode=\"manual\"", "14", "", false)]
    [InlineData("", "0", "", false)]
    [InlineData("", "0", "5", true)]
    public void A_doubtful_value_that_cannot_be_computed_stands_only_as_a_zero_in_a_calculated_file(
        string calculation, string saved, string other, bool stands)
    {
        Grid grid = WithCells(Formula("A1", "OWN(1)", saved) + Formula("B1", "2+3", other), calculation).Open()[0];

        Assert.Equal(stands ? CellKind.Number : CellKind.Formula, grid.At("A1").Kind);
        Assert.Equal(5, grid.At("B1").Number);
    }

    [Theory]
    [InlineData("A2+1")]
    [InlineData("IFERROR(OWN(B1),0)")]
    [InlineData("IFERROR(D1,0)")]
    [InlineData("SUM(D1:D2)")]
    [InlineData("C1*2")]
    [InlineData("C2*2")]
    [InlineData("\"1,5\"*2")]
    [InlineData("B1:B3*2")]
    [InlineData("SUM(IF(B1:B3&gt;10,B1:B3))")]
    [InlineData("INDIRECT(\"B1\")")]
    [InlineData("IFERROR(Gone!A1,0)")]
    [InlineData("SUMPRODUCT(B:B*5:5)")]
    [InlineData("IFERROR(CHOOSE(2,4,5),0)")]
    [InlineData("1+")]
    public void What_might_come_out_otherwise_in_Excel_is_not_computed(string formula)
    {
        string raised = "<r><t>20</t></r><r><rPr><vertAlign val=\"superscript\"/></rPr><t>1</t></r>";
        string others = Column + Inline("C1", "<t>1,5</t>") + Inline("C2", raised) + Formula("D1", "OWN()");

        Assert.Equal(CellKind.Formula, WithCells(Formula("A2", formula) + others).Open()[0].At("A2").Kind);
    }

    [Theory]
    [InlineData("IFERROR(1/0,7)", 7)]
    [InlineData("MROUND(0.15,0.1)", 0.2)]
    [InlineData("SUMIFS(B1:B3,B1:B3,\"&gt;10\",B1:B3,\"&lt;30\")", 20)]
    [InlineData("COUNTIFS(B1:B3,\"&gt;10\")", 2)]
    [InlineData("INT( ROUND(4.35 * 100 , 0) / 5 )+FLOOR(0,5)+CEILING(-4,-2)", 83)]
    [InlineData("IF((0.1+0.2)*B1 = 1+2,INT(-B1*0.3),0)", -3)]
    [InlineData("ROUND(B1/4,)", 3)]
    public void Later_functions_and_nested_rounding_are_computed(string formula, double value) =>
        Assert.Equal(value, WithCells(Formula("A1", formula) + Column).Open()[0].At("A1").Number);

    [Fact]
    public void An_array_formula_that_spreads_a_function_over_a_range_is_not_computed() => Assert.Equal(
        CellKind.Formula,
        WithCells("<c r=\"A1\"><f t=\"array\" ref=\"A1\">MAX(IF(B1:B3&lt;25,B1:B3))</f></c>" + Column)
            .Open()[0].At("A1").Kind);

    [Fact]
    public void Copied_formulas_and_arrays_fill_all_their_cells()
    {
        Grid grid = WithCells(Column
            + "<c r=\"A1\"><f t=\"shared\" si=\"0\" ref=\"A1:A2\">B1+$B$3</f></c>"
            + "<c r=\"A2\"><f t=\"shared\" si=\"0\"/></c>"
            + "<c r=\"C1\"><f t=\"array\" ref=\"C1:C2\">A1:A2/10</f><v>9</v></c>" + Formula("D1", "C2*C1")).Open()[0];

        Assert.Equal([40, 50, 4, 5, 20], "A1 A2 C1 C2 D1".Split(' ').Select(address => grid.At(address).Number));
        Assert.Equal([[2], [1], []], "A2 C2 B1".Split(' ').Select(Area.Parse).Select(Feeders));

        int[] Feeders(Area cell) => grid.ColumnsFeeding(cell.Top, cell.Left);
    }

    [Fact]
    public void Columns_of_a_table_are_found_by_name()
    {
        using XLWorkbook book = new XLWorkbook().With("Sheet", "q|step|load", "3|2|0", "5|4|0");
        IXLWorksheet sheet = book.Worksheet(1);
        sheet.Range("A1:C3").CreateTable("Floor");
        sheet.Cell("C3").Value = 777;
        const string Text = "<x:f>Floor[[#This Row],[q]]*SUM(Floor[step])</x:f>";

        Assert.Equal(30, book.Bytes().Repack(xml => xml.Replace("<x:v>777</x:v>", Text)).Open()[0].At("C3").Number);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_chain_of_ten_thousand_formulas_is_computed_in_either_direction(int step)
    {
        IEnumerable<string> chain = Enumerable.Range(2, 10_000).Select(row => Formula($"A{row}", $"A{row + step}+1"));

        Grid grid = WithCells(string.Concat(chain)).Open()[0];

        Assert.Equal(10_000, grid.At(step > 0 ? "A2" : "A10001").Number);
    }

    [Theory]
    [InlineData("1+", 4000, "4001")]
    [InlineData("-", 8000, "1")]
    [InlineData("1+", 5000, null)]
    public void The_longest_formula_that_Excel_takes_is_computed(string part, int count, string? value)
    {
        Cell cell = WithCells(Formula("A1", string.Concat(Enumerable.Repeat(part, count)) + "1")).Open()[0].At("A1");

        Assert.Equal(value, cell.IsNumber ? cell.Shown : null);
    }

    [Theory]
    [InlineData("3*6", true)]
    [InlineData("1.5+2*6", true)]
    [InlineData("6000/1000", false)]
    [InlineData("6", false)]
    public void A_formula_that_reads_like_a_list_of_spans_is_marked(string formula, bool isMarked) => Assert.Equal(
        isMarked, WithCells(Formula("A1", formula)).Open()[0].At("A1").Source == CellSource.SumOfNumbers);
}
