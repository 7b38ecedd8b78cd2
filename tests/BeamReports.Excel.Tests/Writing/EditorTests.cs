using System.Text;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Files;
using BeamReports.Excel.Tests.Files;
using ClosedXML.Excel;
using static BeamReports.Excel.Tests.Files.Grids;

namespace BeamReports.Excel.Tests.Writing;

public class EditorTests
{
    [Theory]
    [InlineData("=1+1", "Text =1+1")]
    [InlineData("007", "Text 007")]
    [InlineData("1,250", "Text 1,250")]
    [InlineData("a_x0041_<", "Text a_x0041_<")]
    [InlineData("4,5", "Number 4.5")]
    [InlineData("", "Empty ")]
    public void Typed_text_stays_text_and_a_plain_number_becomes_one(string typed, string read)
    {
        byte[] edited = Edit(Book(Header, Usual()).Bytes(), "Beams", "B2", typed);

        Cell cell = edited.Open()[0].At("B2");
        Assert.Equal(read, $"{cell.Kind} {cell.Shown}");
        TemplateTests.AssertValid(edited);
    }

    [Fact]
    public void An_edited_cell_is_marked_keeps_its_look_and_no_other_part_changes()
    {
        byte[] original = Book(Header, Usual()).With("Notes", "a|b")
            .Edit(sheet => sheet.Cell("E2").Style.Font.SetBold().NumberFormat.Format = "dd.mm").Bytes();

        byte[] edited = Edit(original, "Beams", "E2", "450");

        using var book = new XLWorkbook(new MemoryStream(edited));
        IXLCell cell = book.Worksheet(1).Cell("E2");
        Assert.Equal((450, true), (cell.Value.GetNumber(), cell.Style.Font.Bold));
        Assert.Equal(XLColor.FromHtml("#DDEBF7"), cell.Style.Fill.BackgroundColor);
        IEnumerable<string> changed = Parts(edited).Except(Parts(original)).Select(part => part.Key);
        Assert.Equal(["xl/styles.xml", "xl/worksheets/sheet1.xml"], changed);
        Assert.Equal(edited, Edit(original, "Beams", "E2", "450"));
    }

    [Fact]
    public void Formulas_that_read_an_edited_cell_follow_it_and_the_others_keep_their_values()
    {
        byte[] original = WithCells(Number("A1", 2) + Formula("B1", "A1*10", "20") + Formula("C1", "SUM(A1:B1)", "22")
            + Formula("D1", "OWN(A1)", "7") + Formula("E1", "OWN(5)", "8"));

        Grid grid = Edit(original, "Sheet", "A1", "3").Open()[0];

        Assert.Equal(["3", "30", "33", "=OWN(A1)", "8"], grid.Rows[0].Cells.ToArray().Select(cell => cell.Shown));
    }

    [Fact]
    public void The_copies_of_a_formula_outlive_its_first_cell()
    {
        byte[] original = WithCells("<c r=\"A1\"><f t=\"shared\" si=\"0\" ref=\"A1:B1\">C1+1</f></c>"
            + "<c r=\"B1\"><f t=\"shared\" si=\"0\"/></c>" + Number("D1", 5));

        Assert.Equal(6, Edit(original, "Sheet", "A1", "0").Open()[0].At("B1").Number);
    }

    [Fact]
    public void A_header_of_an_Excel_table_is_renamed_in_the_table_and_in_the_formulas_too()
    {
        using XLWorkbook book = new XLWorkbook().With("Sheet", "q|step|load", "3|2|0", "5|4|0");
        book.Worksheet(1).Range("A1:C3").CreateTable("Floor");
        book.Worksheet(1).Cell("C3").Value = 777;
        const string Product = "<x:f>Floor[[#This Row],[q]]*SUM(Floor[q])</x:f>";
        byte[] original = book.Bytes().Repack(xml => xml.Replace("<x:v>777</x:v>", Product));

        byte[] edited = Edit(original, "Sheet", "A1", "#q");

        Assert.Contains(Parts(edited).Values, xml => xml.Contains("name=\"#q\"", StringComparison.Ordinal));
        Assert.Contains(",['#q]]*SUM(Floor['#q])", Parts(edited)["xl/worksheets/sheet1.xml"]);
        Assert.Equal(40, edited.Open()[0].At("C3").Number);
        Assert.Throws<RefusedFileException>(() => Edit(original, "Sheet", "A1", "Step"));
    }

    [Fact]
    public void A_column_that_the_table_lacks_is_added_once()
    {
        byte[] original = Book("Schedule", Header, Usual(), Usual("B-2")).Bytes();
        IEnumerable<RowEdit> edits = original.Read().Clean().Select(
            (beam, index) => new RowEdit(new CellEdit(Field.Camber.Name(), null, $"{10 + index} mm"), beam.Origin));

        byte[] edited = WorkbookEditor.Apply(original, "beams.xlsx", edits, Language.English);

        Assert.Equal([10, 11], edited.Read().Clean().Select(beam => beam.Camber));
        TemplateTests.AssertValid(edited);
    }

    [Fact]
    public void A_csv_file_becomes_a_workbook_that_reads_the_same()
    {
        string row = Usual("007").Replace("4.2", "4,2").Replace("12.5", "12,500").Replace("|400", "|1");
        string text = $"{Header}\n\n{row}";

        byte[] edited = Edit(Encoding.UTF8.GetBytes(text), "beams", "E3", "400");

        Beam beam = Assert.Single(edited.Read().Clean());
        AssertUsual(beam);
        Assert.Equal("007", beam.Mark);
        TemplateTests.AssertValid(edited);
    }

    [Fact]
    public void A_csv_row_that_a_decimal_comma_has_shifted_cannot_pass_as_a_workbook()
    {
        const string File = "Mark,Spans,Material,Section,Permanent,Short-term\nB1,6,C245,30,4,5,\nB2,6,C245,30,4,";

        Workbook edited = Edit(Encoding.UTF8.GetBytes(File), "beams", "B3", "5").Read();

        Assert.Equal("G2", Assert.Single(edited.Entries[0].Member!.Unread).Cell!.Address);
        Assert.Empty(edited.Entries[1].Member!.Unread);
    }

    [Fact]
    public void An_xls_file_keeps_its_formulas_units_and_what_is_struck_or_hidden()
    {
        IReadOnlyList<Grid> grids = Edit(Fixture("formulas.xls"), "It's data", "B1", "11").Open();

        Assert.Equal(22, grids[0].At("A6").Number);
        Assert.Equal("тс/м", grids[2].At("C1").FormatWords);
        Assert.True(grids[2].At("A3").IsStruck && grids[2].IsColumnHidden(2));
    }

    [Theory]
    [InlineData("Other", "A1")]
    [InlineData("Beams", "A0")]
    public void A_cell_that_cannot_exist_is_refused(string sheet, string address) =>
        Assert.Throws<RefusedFileException>(() => Edit(Book(Header).Bytes(), sheet, address, "1"));

    private static byte[] Edit(byte[] file, string sheet, string address, string value)
    {
        var edit = new CellEdit(Text.Same(""), new CellRef(sheet, address), value);
        return WorkbookEditor.Apply(file, "beams.xlsx", [new RowEdit(edit) { IsMarked = true }], Language.English);
    }
}
