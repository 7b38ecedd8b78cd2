using BeamReports.Core.Model;
using BeamReports.Core.Results;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests.Reading;

public class LayoutTests
{
    private const string InOtherUnits = "B-1|4200|B25|25|40|3Ø20|45|A500|12500";

    [Fact]
    public void Titles_banners_empty_rows_comments_filters_and_extra_sheets_change_nothing()
    {
        XLWorkbook book = new XLWorkbook().With("Сбор нагрузок", "Вид нагрузки|Значение, кПа|γf|Примечание", "Стяжка|0.9|1.3")
            .With("Лист1", "|Ведомость балок, м", "", "", $"|{RussianHeader}", "|Этаж 1", $"|{Usual()}", "", $"|{Usual("B-2")}").Edit(
            sheet =>
            {
                sheet.Range("B1:H1").Merge();
                sheet.Range("B5:J5").Merge();
                sheet.Cell("C6").CreateComment().AddText("checked");
                sheet.Range("B4:J8").SetAutoFilter();
            },
            sheet: 2);

        Beam[] beams = book.Read().Clean();

        Assert.All(beams, AssertUsual);
        Assert.Equal(["Лист1!C6", "Лист1!C8"], beams.Select(beam => beam.Origin!.Cell(Field.Spans).ToString()));
    }

    [Theory]
    [InlineData(" МАРКА |пролеты,\nм|материал|В, мм|Н\u00A0(мм)|Нижняя\nарматура|а низ|Класс  арматуры|Постоянная (нормативная), кН/м")]
    [InlineData("mark|SPANS [m]|Material|b mm|h_mm|bottom_bars|a bottom|Rebar|Permanent (kN/m)")]
    [InlineData("Маpка|Проле\u0308т|Класс бетона|Ширина|Высота|Нижняя арматура|a низ|Класс арматуры|Постоянная нагрузка, кН/м.п.")]
    public void Headers_are_read_however_they_are_typed(string header) => AssertUsual(Book(header, Usual()).OnlyBeam());

    [Theory]
    [InlineData("Mark|Spans, mm|Material|b (cm)|h, см|Bottom bars|a bottom|Rebar|Permanent, N/m")]
    [InlineData(Header, "|мм|—|см|см|шт.|мм||Н/м")]
    [InlineData(Header, "|(мм)||[см]|см||||Н/м", "1|2|3|4|5|6|7|8|9")]
    [InlineData(Header, "1|2|3|4|5|6|7|8|9", "Ед. изм.|мм||см|см||||Н/м")]
    [InlineData("Mark|Spans|Material|Размеры, см||Bottom bars|a bottom|Rebar|Нагрузки, Н/м", "|мм||b|h||||Permanent")]
    public void Units_are_taken_from_the_header_from_under_it_or_from_a_group_over_it(params string[] header) => AssertUsual(Book([.. header, InOtherUnits]).OnlyBeam());

    [Fact]
    public void A_merged_group_gives_its_unit_to_each_column_under_it() =>
        AssertUsual(Book("|||Размеры в см", Header, "B-1|4.2|B25|25|40|3Ø20|45|A500|12.5").Edit(sheet => sheet.Range("D1:E1").Merge()).OnlyBeam());

    [Fact]
    public void A_row_of_unknown_units_stops_the_beams()
    {
        Entry entry = Assert.Single(Book(Header, "|ft|||||||kip/ft", Usual()).Read().Entries);

        Assert.Equal(["B1", "I1"], entry.Problems.Select(problem => problem.Cell!.Address));
        Assert.Null(entry.Member);
    }

    [Fact]
    public void A_repeated_header_keeps_its_units_and_a_new_one_brings_its_own()
    {
        Beam[] beams = Book(Header, "|мм||см|см||||Н/м", InOtherUnits, Header, InOtherUnits.Replace("B-1", "B-2"), "", RussianHeader, Usual("B-3")).Read().Clean();

        Assert.Equal(3, beams.Length);
        Assert.All(beams, AssertUsual);
    }

    [Fact]
    public void Beams_may_be_named_like_a_header_or_a_total()
    {
        Workbook workbook = Book("Mark|Spans|E|I", "Beam|3|30000|900", "Балка|3|30000|900", "Sum|6|30000|900").With("Loads", LoadsHeader, "Beam|permanent|force|5|1").Read();

        Assert.Equal([("Beam", 1), ("Балка", 0), ("Sum", 0)], workbook.Clean().Select(beam => (beam.Mark, beam.Loads.Count)));
    }

    [Theory]
    [InlineData("Итого||||||||25")]
    [InlineData("Total|8.4||500|800||90||25")]
    [InlineData("Примечание: нагрузки нормативные")]
    public void A_total_or_a_remark_is_skipped_with_a_warning(string last)
    {
        Workbook workbook = Book(Header, Usual(), Usual("B-2"), last).Read();

        Assert.Equal(2, workbook.Entries.Count);
        AssertProblem(workbook.AllProblems(), Severity.Warning, "Beams!A4", "skipped");
    }

    [Fact]
    public void A_hidden_row_is_read_with_a_warning()
    {
        Workbook workbook = Book(Header, Usual()).Edit(sheet => sheet.Row(2).Hide()).Read();

        AssertUsual((Beam)workbook.Entries[0].Member!);
        AssertProblem(workbook.AllProblems(), Severity.Warning, "Beams!A2", "hidden");
    }

    [Fact]
    public void A_mark_merged_over_load_rows_applies_to_each() => Assert.Equal(
        [5000.0, 7000],
        Book(Header, Usual()).With("Loads", LoadsHeader, "B-1|short|force|5|1", "|long|force|7|2").Edit(sheet => sheet.Range("A2:A3").Merge(), 2).OnlyBeam().Loads.Select(load => load.Value));

    [Fact]
    public void A_value_merged_down_a_column_is_that_of_each_beam() => Assert.All(
        Book(Header, Usual(), Usual("B-2")).Edit(sheet => sheet.Range("I2:I3").Merge()).Read().Clean(), AssertUsual);

    [Fact]
    public void A_value_merged_across_named_columns_is_an_error()
    {
        Workbook workbook = BookWith("Long-term", "").Edit(sheet => sheet.Range("I2:J2").Merge()).Read();

        Assert.Null(workbook.Entries[0].Member);
        Assert.Contains("I2:J2 are merged", workbook.Entries[0].Problems[0].Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Cells_merged_as_widely_as_their_header_are_one_column() =>
        AssertUsual(Book(Header, Usual()).Edit(sheet => Array.ForEach(["I1:K1", "I2:K2"], range => sheet.Range(range).Merge())).OnlyBeam());

    [Fact]
    public void Sheets_of_beams_under_other_names_are_all_read_unless_they_repeat_the_named_one()
    {
        XLWorkbook book = new XLWorkbook().With("Floor 1", Header, Usual()).With("Floor 2", Header, Usual("B-2"));
        Assert.Equal(["B-1", "B-2"], book.Read().Clean().Select(beam => beam.Mark));

        Workbook workbook = book.With("Beams", Header, Usual("B-2")).Read();
        Assert.Equal(["B-1", "B-2"], workbook.Entries.Select(entry => entry.Mark));
        AssertProblem(workbook.Problems, Severity.Warning, "Floor 2!A1", "not read");
        Assert.Equal("Floor 2!A2", Assert.Single(workbook.Entries[1].Member!.Unread).Cell!.ToString());
    }

    [Fact]
    public void Loads_under_another_name_are_read_and_a_second_sheet_of_them_is_an_error()
    {
        XLWorkbook book = Book(Header, Usual()).With("Sheet2", LoadsHeader, "B-1|short|force|5|1");
        Assert.Equal(5000, Assert.Single(((Beam)book.Read().Entries[0].Member!).Loads).Value);

        AssertError(book.With("Loads", LoadsHeader, "B-1|short|force|5|2").Read().Entries[0], "Sheet2!A2", "second sheet");
    }

    [Theory]
    [InlineData("В-1")]
    [InlineData(" b–1 ")]
    public void A_mark_is_matched_across_sheets_whatever_its_alphabet_case_or_dash(string mark) =>
        Assert.Single(Book(Header, Usual()).With("Loads", LoadsHeader, $"{mark}|short|force|5|1").OnlyBeam().Loads);

    [Fact]
    public void Marks_stay_text_and_may_differ_by_case_alone()
    {
        string[] marks = ["../x", "CON", "con", "=1+1", "a & <b>", "_x0041_", "7"];
        Workbook workbook = Book([Header, .. marks.Select(mark => Usual(mark))]).With("Loads", LoadsHeader, "con|short|force|5|1").Read();

        Assert.Equal(marks.Select(mark => (mark, mark == "con" ? 1 : 0)), workbook.Clean().Select(beam => (beam.Mark, beam.Loads.Count)));
    }
}
