using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Layout;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace BeamReports.Excel.Tests.Writing;

public class TemplateTests
{
    public static TheoryData<Language> Languages => [Language.English, Language.Russian];

    [Theory]
    [InlineData(Language.English, "beams.en.xlsx")]
    [InlineData(Language.Russian, "beams.ru.xlsx")]
    public void The_stored_template_is_current(Language language, string name) => Assert.True(
        Parts(Template(language)).SequenceEqual(Parts(File.ReadAllBytes(Repository.PathOf("templates", name)))),
        $"Write it again: beamreports template templates/{name} --force --lang {name[6..8]}");

    [Theory]
    [MemberData(nameof(Languages))]
    public void Its_examples_pass_with_no_remark(Language language)
    {
        Workbook workbook = Template(language).Read();

        Assert.Empty(workbook.Problems);
        Assert.Equal((language, new ProjectInfo()), (workbook.Language, workbook.Project));
        Assert.Equal([true, true, true, true, false], workbook.Entries.Select(entry => entry.Member is Beam));
        Assert.All(workbook.Entries.Select(Checker.Check), result => Assert.True(result is { Status: Status.Pass, Problems: [], Checks.Count: > 0 }));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void It_is_a_valid_package_and_always_the_same(Language language)
    {
        AssertValid(Template(language));
        Assert.Equal(Template(language), Template(language));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_column_has_a_hint_and_every_offer_of_its_list_is_read(Language language)
    {
        using var book = new XLWorkbook(new MemoryStream(Template(language)));
        foreach (SheetLayout layout in SheetLayout.All)
        {
            IXLWorksheet sheet = book.Worksheet(layout.Name.In(language));
            Assert.Equal((1, 1), (sheet.SheetView.SplitRow, sheet.SheetView.SplitColumn));
            foreach (IXLCell header in sheet.Row(1).CellsUsed().ToList())
            {
                IXLDataValidation validation = header.CellBelow().GetDataValidation();
                Assert.InRange(validation.InputMessage.Length, 1, 255);
                Assert.InRange(validation.InputTitle.Length, 1, 32);
                Assert.InRange(validation.Value.Length, 0, 255);
                bool isRare = header.Address.ColumnNumber > layout.Everyday.Length;
                IXLColumn column = header.WorksheetColumn();
                Assert.Equal((isRare ? 1 : 0, isRare), (column.OutlineLevel, column.IsHidden));
                string[] offers = validation.Value.StartsWith('"') ? validation.Value.Trim('"').Split(',')
                    : validation.Value.Length > 0 ? [.. book.Range(validation.Value.TrimStart('='))!.Cells().Select(cell => cell.GetText())] : [];
                foreach (string offer in offers)
                {
                    IXLRow added = sheet.Row(2).CopyTo(sheet.LastRowUsed()!.RowBelow());
                    added.Cell(header.Address.ColumnNumber).Value = offer;
                    added.Cell(1).Value = layout.HoldsMembers ? $"{layout.Name} {added.RowNumber()}" : added.Cell(1).Value;
                }
            }
        }

        Workbook workbook = book.Read();

        Assert.True(workbook.Entries.Count > RolledProfile.All.Count);
        Assert.Contains("examples", Assert.Single(workbook.AllProblems()).Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void The_template_has_every_column_that_the_reader_knows()
    {
        IEnumerable<ColumnUse> offered = SheetLayout.All.SelectMany(layout => layout.Columns).Concat(ProjectValues.All);
        Assert.Empty(Field.All.Except(offered.Select(column => column.Field)));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Examples_left_among_the_users_beams_get_one_warning(Language language)
    {
        using var book = new XLWorkbook(new MemoryStream(Template(language)));
        IXLWorksheet beams = book.Worksheet(1);
        beams.Row(2).CopyTo(beams.Row(9)).Cell(1).Value = "B-1";

        Problem warning = Assert.Single(book.Read().AllProblems());

        Assert.Equal((Severity.Warning, "A2"), (warning.Severity, warning.Cell!.Address));
        Assert.Contains("examples", warning.Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("floor.xlsx", 26)]
    [InlineData("papers.xlsx", 14)]
    public void An_example_has_members_that_pass_members_that_fail_and_no_error(string name, int count)
    {
        Workbook workbook = WorkbookReader.Read(Repository.PathOf("examples", name));

        Assert.Empty(workbook.AllProblems());
        Assert.Equal(count, workbook.Entries.Count);
        Assert.Equal([Status.Pass, Status.Fail], workbook.Entries.Select(entry => Checker.Check(entry).Status).Distinct().Order());
    }

    internal static void AssertValid(byte[] package)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(package), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => $"{error.Path?.XPath}: {error.Description}"));
    }

    private static byte[] Template(Language language) => Written(stream => TemplateWriter.Write(stream, language));
}
