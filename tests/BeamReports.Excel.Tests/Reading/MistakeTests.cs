using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel.Tests.Reading;

public class MistakeTests
{
    [Fact]
    public void Every_problem_of_a_row_is_reported_at_once_and_the_other_beams_are_read()
    {
        Workbook workbook = Book(Header, "bad|6000|B27|see drawing|400|3Ø|45|A500|5 kN", Usual()).With("Loads", LoadsHeader, "bad|quake|force|five|1").Read();

        Assert.Equal(
            ["Beams!B2", "Beams!C2", "Beams!D2", "Beams!F2", "Beams!I2", "Loads!B2", "Loads!D2"],
            workbook.Entries[0].Problems.Select(problem => problem.Cell!.ToString()).Order());
        AssertUsual((Beam)workbook.Entries[1].Member!);
    }

    [Theory]
    [InlineData("Long-trem", "Did you mean “Long-term”?")]
    [InlineData("Humidty", "Did you mean “Humidity”?")]
    [InlineData("Постоянная", "already has this column")]
    [InlineData("Long-term, kN", "wrong dimension")]
    public void A_faulty_column_is_told_once_and_stops_the_beams_that_use_it(string header, string words)
    {
        Workbook workbook = Book($"{Header}|{header}", $"{Usual()}|5", Usual("B-2"), $"{Usual("B-3")}|6").Read();

        AssertProblem(Told(workbook), Severity.Error, "Beams!J1", words);
        AssertError(workbook.Entries[0], "Beams!J1", "Rows affected: 2");
        AssertUsual((Beam)workbook.Entries[1].Member!);
    }

    [Theory]
    [InlineData("Spans", "Spnas", "Beams!B1")]
    [InlineData("Rebar", "# Rebar", "Beams!A1")]
    [InlineData("Permanent", "Permanent, kPa", "Beams!I1")]
    public void One_wrong_header_over_many_rows_gives_one_message(string right, string wrong, string cell)
    {
        string[] rows = [.. Enumerable.Range(1, 60).Select(number => Usual($"B-{number}"))];
        Workbook workbook = Book([Header.Replace(right, wrong), .. rows]).Read();

        AssertProblem(Told(workbook), Severity.Error, cell, "Rows affected: 60");
        Assert.All(workbook.Entries, entry => Assert.Null(entry.Member));
    }

    [Theory]
    [InlineData("Этаж")]
    [InlineData("№ п/п")]
    [InlineData("Weight, kg")]
    [InlineData("Кол-во")]
    [InlineData("Оси")]
    [InlineData("Чертёж")]
    public void A_harmless_column_is_skipped(string header)
    {
        Beam beam = BookWith(header, "5").OnlyBeam();

        AssertUsual(beam);
        Assert.Empty(beam.Unread);
    }

    [Theory]
    [InlineData("Room")]
    [InlineData("Масса оборудования")]
    [InlineData("Permanent, old")]
    [InlineData("")]
    public void A_value_in_any_other_column_holds_its_beam_back(string header)
    {
        Workbook workbook = Book($"{Header}|{header}", $"{Usual()}|5", Usual("B-2")).Read();
        MemberResult[] results = [.. workbook.Entries.Select(Checker.Check)];

        Assert.True(results[0].Status == Status.Error || results[0].Incomplete.Any(item => item.Cell?.Address == "J2"));
        Assert.Empty(workbook.Entries[1].Member!.Unread);
        Assert.Equal("Beams!J1", Assert.Single(Told(workbook)).Cell!.ToString());
    }

    [Fact]
    public void A_header_that_starts_with_a_hash_is_skipped() => AssertUsual(BookWith("# Floor load, kPa", "5").OnlyBeam());

    [Theory]
    [InlineData("Loads", LoadsHeader + "|Ед. изм.", "B-1|short|force|5|1|пуд", "Loads!D2", "not a known unit")]
    [InlineData("Loads", "Mark|Case|Type|Value, kN", "B-1|short|distributed|5", "Loads!D2", "does not suit this row")]
    [InlineData("Loads", LoadsHeader, "B-1||force|5|1", "Loads!B2", "required")]
    [InlineData("Loads", "Case|Type|Value", "short|distributed|5", "Loads!A1", "no row of headers")]
    [InlineData("Joints", "Mark|x|Type|Value", "B-1|2|spring", "Joints!D2", "required")]
    [InlineData("Segments", "Mark|x|x end|h|Material", "B-1|0|1|450|B15", "Segments!E1", "cannot be given on this sheet")]
    public void A_line_that_cannot_be_read_is_its_beams_error(string sheet, string header, string row, string cell, string words) =>
        AssertError(Book(Header, Usual()).With(sheet, header, row).Read().Entries[0], cell, words);

    [Fact]
    public void Duplicate_marks_are_both_in_error_even_in_different_alphabets()
    {
        Workbook workbook = Book(Header, Usual(), Usual("В-1")).Read();

        AssertError(workbook.Entries[0], "Beams!A2", "also at Beams!A3");
        AssertError(workbook.Entries[1], "Beams!A3", "also at Beams!A2");
    }

    [Fact]
    public void A_row_whose_mark_matches_no_beam_is_an_error_of_the_file()
    {
        Workbook workbook = Book(Header, Usual()).With("Loads", LoadsHeader, "B-9|short|force|5|1").Read();

        AssertProblem(workbook.AllProblems(), Severity.Error, "Loads!A2", "no beam “B-9”");
        AssertUsual((Beam)workbook.Entries[0].Member!);
    }

    [Theory]
    [InlineData("B1")]
    [InlineData("")]
    public void A_beam_that_a_stray_row_may_belong_to_does_not_pass(string mark) =>
        AssertError(Book(Header, Usual()).With("Loads", LoadsHeader, "B-1|short|force|5|1", $"{mark}|short|force|5|2").Read().Entries[0], "Loads!A3", "belongs to “B-1”");

    [Fact]
    public void A_beam_without_a_mark_is_listed_under_its_cell()
    {
        Entry entry = Assert.Single(Book(Header, Usual("")).Read().Entries);

        Assert.Equal("Beams!A2", entry.Mark);
        AssertError(entry, "Beams!A2", "required");
    }

    [Theory]
    [InlineData("B-1|6000|B25|250|400|3Ø20|45|A500|5", "B2", "6000 mm was meant")]
    [InlineData("B-1|6|B25|250|0.5|3Ø20|45|A500|5", "E2", "0.5 m was meant")]
    [InlineData("B-1|6|B25|250|400|3Ø20|450|A500|5", "G2", "outside")]
    [InlineData("B-1|6|B25|250|400|3Ø20|45|A500|NaN", "I2", "expected a number")]
    [InlineData("B-1|6|B25|250|400 kN|3Ø20|45|A500|5", "E2", "wrong dimension")]
    [InlineData("B-1||B25|250|400|3Ø20|45|A500|5", "B2", "required")]
    [InlineData("B-1|51x1|B25|250|400|3Ø20|45|A500|5", "B2", "the limit is 50")]
    [InlineData("B-1|300+201|B25|250|400|3Ø20|45|A500|5", "B2", "the limit is 500")]
    public void A_bad_value_names_its_cell(string row, string cell, string words) => AssertError(Book(Header, row).Read().Entries[0], $"Beams!{cell}", words);

    [Fact]
    public void A_torsion_row_reports_unread_and_missing_cells()
    {
        Entry entry = new ClosedXML.Excel.XLWorkbook().With("Torsion", "Mark|Shape|b|h|Wall|Crack spacing|Torque|Material", "T|ring|400|600||400|10|С245").Read().Entries[0];

        Assert.Equal(["B2", "E2", "H2"], Checker.Check(entry).Problems.Select(problem => problem.Cell!.Address).Order());
    }

    [Fact]
    public void An_unread_cell_of_a_torsion_row_hides_no_other_mistake()
    {
        Entry entry = new ClosedXML.Excel.XLWorkbook().With("Torsion", "Mark|Shape|b|h|Wall|Crack spacing|Torque|E", "T|box|0.4|600|80|400|ten|30").Read().Entries[0];

        Assert.Equal(["C2", "G2", "H2"], Checker.Check(entry).Problems.Select(problem => problem.Cell!.Address).Order());
    }

    [Fact]
    public void A_workbook_without_beams_is_an_error()
    {
        AssertRefused(Book(Header).Read(), "no beams", "Beams!A2");
        AssertRefused(Book().Read(), "No table of beams");
        AssertRefused(ReadCsv("name;price", "nails;5"), "No table of beams");
    }

    private static IEnumerable<Problem> Told(Workbook workbook) =>
        Verdicts.AllProblems(workbook.Problems, workbook.Entries.Select(Checker.Check)).Select(item => item.Problem);
}
