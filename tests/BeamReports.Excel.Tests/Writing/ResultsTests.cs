using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests.Writing;

public class ResultsTests
{
    private static readonly Check Deflection = new("deflection.appearance", 33, 30, Unit.Mm, new Text("SP 20", "СП 20")) { Span = 2, X = 7500 };

    private static readonly MemberResult[] Results =
    [
        new("=1+1")
        {
            Note = "a & <b>",
            Checks = [Deflection with { Demand = 15 }],
            NotChecked = [new("Shear", "Срез")],
            Values = new Dictionary<string, double> { ["deflection_total_mm"] = 15.25 },
            Problems = [new(Severity.Warning, new("Hidden", "Скрыта"), new("Beams", "A2"))],
        },
        new("007") { Checks = [Deflection], Advice = [new(new("Higher", "Выше"), [new(new("h", "h"), new("Beams", "E3"), "450 mm")], 0.9)] },
        new("bare") { Failures = [new("No top bars", "Нет верхней арматуры")], AdviceNote = new("Nothing helps", "Не помогает") },
        new("bad\u0001") { Problems = [new(Severity.Error, new("Empty", "Пусто"), new("Beams", "B5"))] },
    ];

    private static readonly Problem[] OfFile = [new(Severity.Error, new("No such beam", "Нет балки"), new("Loads", "A9"))];

    [Fact]
    public void The_register_lists_every_member_and_shows_that_the_file_has_an_error() => Assert.Equal(
        [
            "=1+1|passes|0.5|Deflection, appearance, span 2|15.25|1|a & <b>", "007|fails|1.1|Deflection, appearance, span 2", "bare|fails||No top bars",
            "bad |input error||Empty||1", "(the file)|input error||No such beam",
        ],
        Rows("Register"));

    [Fact]
    public void Checks_problems_advice_and_omissions_each_have_a_row()
    {
        Assert.Equal(
            ["=1+1|Deflection, appearance|2|7.5|15|30|mm|0.5|passes|SP 20|deflection.appearance", "007|Deflection, appearance|2|7.5|33|30|mm|1.1|fails|SP 20|deflection.appearance", "bare|No top bars|||||||fails"],
            Rows("Checks"));
        Assert.Equal(["|ошибка|Loads|A9|Нет балки", "bad |ошибка|Beams|B5|Пусто", "=1+1|предупреждение|Beams|A2|Скрыта"], Rows("Замечания", Language.Russian));
        Assert.Equal(["007|Higher|h (Beams!E3): 450 mm|0.9", "bare||||Nothing helps"], Rows("Advice"));
        Assert.Equal(["=1+1|Shear"], Rows("Not checked"));
    }

    [Fact]
    public void Marks_are_text_numbers_are_numbers_and_every_sheet_has_filters()
    {
        using var book = new XLWorkbook(new MemoryStream(Write(Language.English)));
        IXLWorksheet register = book.Worksheet(1);

        Assert.All(register.Range("A2:A3").Cells(), cell => Assert.True(cell is { HasFormula: false, DataType: XLDataType.Text }));
        Assert.Contains("R&amp;&amp;D _x005F_x0041_", Parts(Write(Language.English))["xl/worksheets/sheet1.xml"], StringComparison.Ordinal);
        Assert.Equal(XLDataType.Number, register.Cell("C2").DataType);
        Assert.All(book.Worksheets, sheet => Assert.True(sheet.AutoFilter.IsEnabled));
    }

    [Fact]
    public void The_package_is_valid_and_the_same_under_any_locale()
    {
        byte[] first = Write(Language.Russian);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("", false) { NumberFormat = { NumberDecimalSeparator = "," } };
        byte[] second = Write(Language.Russian);
        CultureInfo.CurrentCulture = before;

        TemplateTests.AssertValid(first);
        TemplateTests.AssertValid(Written(stream => ResultsWorkbook.Write(stream, [], [], Language.English, new ProjectInfo())));
        Assert.Equal(first, second);
    }

    [Fact]
    public void Rows_beyond_the_capacity_of_a_sheet_go_on_to_another()
    {
        MemberResult many = new("") { NotChecked = [.. Enumerable.Repeat(new Text("", ""), 1_048_576)] };

        string list = Parts(Written(stream => ResultsWorkbook.Write(stream, [many], [], Language.English, new ProjectInfo())))["xl/workbook.xml"];

        Assert.Contains("'Not checked'!$A$1:$B$1048576", list, StringComparison.Ordinal);
        Assert.Contains("'Not checked 2'!$A$1:$B$2", list, StringComparison.Ordinal);
    }

    private static byte[] Write(Language language) => Written(stream => ResultsWorkbook.Write(stream, Results, OfFile, language, new ProjectInfo { Name = "R&D _x0041_" }));

    private static string[] Rows(string sheet, Language language = Language.English)
    {
        using var book = new XLWorkbook(new MemoryStream(Write(language)));
        return [.. book.Worksheet(sheet).RowsUsed().Skip(1).Select(row =>
            string.Join('|', row.Cells(1, row.LastCellUsed()!.Address.ColumnNumber).Select(cell => cell.Value.ToString(CultureInfo.InvariantCulture))))];
    }
}
