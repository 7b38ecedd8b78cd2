using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Writing;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests.Writing;

public class ResultsTests
{
    private static readonly CellEdit Taller = new(new("h", "h"), new("Beams", "E3"), "450 mm");

    private static readonly Check Deflection =
        new("deflection.appearance", 33, 30, Unit.Mm, new Text("SP 20", "СП 20")) { Span = 2, X = 7500 };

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
        new("007") { Checks = [Deflection], Advice = [new(new("Higher", "Выше"), [Taller], 0.9)] },
        new("bare")
        {
            Failures = [new("No top bars", "Нет верхней арматуры")],
            AdviceNote = new("Nothing helps", "Не помогает"),
        },
        new("bad\u0001") { Problems = [new(Severity.Error, new("Empty", "Пусто"), new("Beams", "B5"))] },
    ];

    private static readonly Problem[] OfFile = [new(Severity.Error, new("No such beam", "Нет балки"), new("Loads", "A9"))];

    [Fact]
    public void The_register_lists_every_member_and_shows_that_the_file_has_an_error() => Assert.Equal(
        [
            "=1+1|passes|0.5|Deflection, appearance, span 2|15.25|1|a & <b>",
            "007|fails|1.1|Deflection, appearance, span 2", "bare|fails||No top bars",
            "bad |input error||Empty||1", "(the file)|input error||No such beam",
        ],
        Rows("Register"));

    [Fact]
    public void Checks_problems_advice_and_omissions_each_have_a_row()
    {
        Assert.Equal(
            [
                "=1+1|Deflection, appearance|2|7.5|15|30|mm|0.5|passes|SP 20|deflection.appearance|characteristic",
                "007|Deflection, appearance|2|7.5|33|30|mm|1.1|fails|SP 20|deflection.appearance|characteristic",
                "bare|No top bars|||||||fails",
            ],
            Rows("Checks"));
        Assert.Equal(
            ["|ошибка|Loads|A9|Нет балки", "bad |ошибка|Beams|B5|Пусто", "=1+1|предупреждение|Beams|A2|Скрыта"],
            Rows("Замечания", Language.Russian));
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
    public void An_incomplete_member_is_amber_and_its_open_items_conditions_and_scope_are_listed()
    {
        MemberResult result = new("B-1")
        {
            Checks = [Deflection with { Demand = 15, Span = 1 }],
            Incomplete = [new("input", new("Unread", "Не прочитано")) { Cell = new("Beams", "K2") }],
            Conditions = [new("hold-down", new("Hold it", "Закрепить"), 18.8, Unit.KN)],
            Scope = new("deflection only", "только прогиб"),
        };

        byte[] file = Write(Language.English, [result]);

        using var book = new XLWorkbook(new MemoryStream(file));
        Assert.Equal(XLColor.FromHtml("#FCEBB6"), book.Worksheet(1).Cell("B2").Style.Fill.BackgroundColor);
        Assert.Equal(
            ["B-1|incomplete|0.5|Deflection, appearance\nOpen items: 1\nConditions: 1\nScope: deflection only"],
            Rows(file, "Register"));
        Assert.Equal(["B-1|Unread|Beams|K2|input"], Rows(file, "Open items"));
        Assert.Equal(["B-1|Hold it|18.8|kN|hold-down"], Rows(file, "Conditions"));
    }

    [Fact]
    public void Quantities_are_listed_by_mark_and_summed_with_what_they_leave_out()
    {
        var bars = new MaterialLine(new(MaterialUse.Bars, "A500") { Diameter = 20 }) { Metres = 10, Kilograms = 25 };

        byte[] file = Write(Language.English, [new("A") { Materials = [bars] }, new("B") { Materials = [bars] }]);

        Assert.Equal(["A|Bars Ø20|A500|10|25", "B|Bars Ø20|A500|10|25"], Rows(file, "Quantities by mark"));
        Assert.Equal(["Bars Ø20|A500|20|50", "Total|||50|0"], Rows(file, "Quantities")[..2]);
        Assert.StartsWith("An estimate", Rows(file, "Quantities")[2], StringComparison.Ordinal);
    }

    [Fact]
    public void A_mark_links_to_its_sheet_without_becoming_a_formula()
    {
        SortedDictionary<string, string> parts = Parts(Write(Language.English));

        Assert.Matches("ref=\"A3\" r:id=\"A3\"", parts["xl/worksheets/sheet1.xml"]);
        Assert.Matches("Id=\"A3\"[^>]*\"sheets/Б%201%23.pdf\"", parts["xl/worksheets/_rels/sheet1.xml.rels"]);
        Assert.DoesNotContain(parts.Values, xml => xml.Contains("<f>", StringComparison.Ordinal));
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
        TemplateTests.AssertValid(Write(Language.English, []));
        Assert.Equal(first, second);
        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(first));
        Assert.All(zip.Entries, part => Assert.Equal(1980, part.LastWriteTime.Year));
    }

    [Fact]
    public void Rows_beyond_the_capacity_of_a_sheet_go_on_to_another()
    {
        OutputTable table = new("Long", [("n", 5)], [["1"], ["2"], ["3"]]);

        byte[] file = Written(stream => TableWorkbook.Write(stream, [table], "", mostRows: 3));

        Assert.Equal(["1", "2"], Rows(file, "Long"));
        Assert.Equal(["3"], Rows(file, "Long 2"));
    }

    private static byte[] Write(Language language, MemberResult[]? results = null) => Written(stream =>
        ResultsWorkbook.Write(
            stream,
            results ?? Results,
            results is null ? OfFile : [],
            language,
            new ProjectInfo { Name = "R&D _x0041_" },
            [null, "sheets/Б 1#.pdf"]));

    private static string[] Rows(string sheet, Language language = Language.English) => Rows(Write(language), sheet);

    private static string[] Rows(byte[] file, string sheet)
    {
        using var book = new XLWorkbook(new MemoryStream(file));
        return [.. book.Worksheet(sheet).RowsUsed().Skip(1).Select(row => string.Join('|', row
            .Cells(1, row.LastCellUsed()!.Address.ColumnNumber)
            .Select(cell => cell.Value.ToString(CultureInfo.InvariantCulture).ReplaceLineEndings("\n"))))];
    }
}
