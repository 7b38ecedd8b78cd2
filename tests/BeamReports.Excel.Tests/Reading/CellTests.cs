using System.Globalization;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel.Tests.Reading;

public class CellTests
{
    [Theory]
    [InlineData(",", " ")]
    [InlineData(".", ",")]
    public void Numbers_typed_as_text_are_read_under_any_locale(string decimalSign, string gap)
    {
        byte[] bytes = Book(RussianHeader, "B-1|\u00A04\u00A0200 мм|в25|250,0| 0,4 м|3 ф 20|4.5 см|А500С|12,5 ").Bytes();
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("", false) { NumberFormat = { NumberDecimalSeparator = decimalSign, NumberGroupSeparator = gap } };
        try
        {
            AssertUsual(Assert.Single(bytes.Read().Clean()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_unit_in_the_cell_wins_over_the_header() => Assert.Equal(11.76798, BookWith("Long-term, N/m", "1,2 тс/м").OnlyBeam().LongTerm, 1e-12);

    [Theory]
    [InlineData("Humidity", 0.8, "0%", "80 %")]
    [InlineData("Long-term", 2, "0.0\" тс/м\"", "19.6133 kN/m")]
    [InlineData("Long-term", 2, "_-* #,##0.00_-;\\-* #,##0.00_-", "2 kN/m")]
    [InlineData("Limit", 250, "\"1/\"0", "l/250")]
    [InlineData("Limit", 0.004, "# ???/???", "l/250")]
    public void A_number_means_what_its_format_shows(string header, double number, string format, string meant)
    {
        Member beam = BookWith(header, "").Edit(sheet => sheet.Cell("J2").SetValue(number).Style.NumberFormat.Format = format).Read().Entries[0].Member!;

        Assert.Equal(meant, InputListing.Of(beam).Single(value => value.Cell?.Address == "J2").Value.English.Replace('\u00A0', ' '));
    }

    [Fact]
    public void A_comma_before_three_digits_is_decimal_only_where_the_sheet_says_so()
    {
        const string Row = "B-1|4.2|B25|250|400|3Ø20|45|A500|1,250";

        Assert.Equal(1.25, Book(RussianHeader, Row).OnlyBeam().Permanent);
        Assert.Equal(1.25, Book(Header, Row.Replace("4.2", "4,2")).OnlyBeam().Permanent);
        AssertError(Book(Header, Row).Read().Entries[0], "Beams!I2", "may be 1250");
        AssertError(ReadCsv(Header, "B-1|4,2|B25|250|400|3Ø20|45|A500|1.250").Entries[0], "beams!I2", "may be 1250");
        AssertError(ReadCsv(Header, "B-1|4.2|B25|1.000,5|400|3Ø20|45|A500|1.250").Entries[0], "beams!I2", "may be 1250");
    }

    [Theory]
    [InlineData("1.250", 1.25)]
    [InlineData("-1.250 kN/m", -1.25)]
    public void A_point_that_might_part_thousands_is_never_read_in_silence(string load, double value)
    {
        Entry entry = ReadCsv(Header, $"B-1|4|B25|250|400|3Ø20|45|A500|{load}").Entries[0];

        Assert.Equal(value, ((Beam)entry.Member!).Permanent);
        AssertProblem(entry.Problems, Severity.Warning, "beams!I2", "If 1250 was meant");
    }

    [Theory]
    [InlineData("|", "4.2")]
    [InlineData(",", "4")]
    public void A_point_known_to_be_decimal_needs_no_warning(string separator, string span) =>
        Assert.Equal(1.25, ReadCsv(Header.Replace("|", separator), $"B-1|{span}|B25|250|400|3Ø20|45|A500|1.250".Replace("|", separator)).Clean()[0].Permanent);

    [Fact]
    public void A_dash_is_an_empty_cell_unless_it_could_mean_no()
    {
        AssertUsual(BookWith("Top bars|a top|bf top|hf top|Long-term", "—|-|0|0|–").OnlyBeam());
        AssertError(BookWith("Self-weight", "-").Read().Entries[0], "Beams!J2", "dash");
        AssertError(Book(Header, Usual()).With("Segments", "Mark|x|x end|Bottom bars", "B-1|0|1|—").Read().Entries[0], "Segments!D2", "dash");
    }

    [Theory]
    [InlineData("B2")]
    [InlineData("J2")]
    public void A_span_or_a_limit_that_became_a_date_says_so(string cell) =>
        AssertError(BookWith("Limit", "").Edit(sheet => sheet.Cell(cell).Value = new DateTime(2026, 2, 4)).Read().Entries[0], $"Beams!{cell}", "date or a time, 04.02.2026");

    [Theory]
    [InlineData("04.фев", "date")]
    [InlineData("4-Feb", "date")]
    [InlineData("04.02.2026", "date")]
    [InlineData("#ДЕЛ/0!", "the error #ДЕЛ/0!")]
    public void Dates_and_errors_are_recognized_in_text_too(string span, string words) =>
        AssertError(ReadCsv(Header, Usual().Replace("4.2", span)).Entries[0], "beams!B2", words);

    [Theory]
    [InlineData("<x:f>UNKNOWN(1)</x:f><x:v>12.5</x:v>")]
    [InlineData("<x:f>2*6.25</x:f><x:v/>")]
    [InlineData("<x:f>(E2-D2)/12+B3</x:f>")]
    [InlineData("<x:f>SUM('My loads'!$A$1:B1, 50%) - -2^2</x:f>")]
    [InlineData("<x:f>'My loads'!A2</x:f>")]
    public void A_formula_gives_its_saved_value_or_is_computed(string content) => AssertUsual(Assert.Single(WithLoadCell(content).Read().Clean()));

    [Fact]
    public void A_zero_saved_by_a_library_that_asks_for_recalculation_is_not_trusted() => AssertUsual(Assert.Single(
        WithLoadCell("<x:f>25/2</x:f><x:v>0</x:v>").Repack(xml => xml.Replace("<x:calcPr ", "<x:calcPr fullCalcOnLoad=\"1\" ")).Read().Clean()));

    [Theory]
    [InlineData("<x:f>VLOOKUP(A2,K:L,2)</x:f>", "#N/A")]
    [InlineData("<x:f>I2+1</x:f>", "no saved value")]
    [InlineData("<x:f>C2*2</x:f>", "#VALUE!")]
    [InlineData("<x:f t=\"shared\" si=\"0\"/>", "no saved value")]
    [InlineData("<x:f>[1]Loads!A1</x:f><x:v></x:v>", "another workbook")]
    [InlineData("<x:f>1/B3</x:f>", "#DIV/0!")]
    [InlineData("<x:v>1e999</x:v>", "#NUM!")]
    public void A_load_that_has_no_value_is_an_error_and_not_a_zero(string content, string words) => AssertError(WithLoadCell(content).Read().Entries[0], "Beams!I2", words);

    [Fact]
    public void The_saved_value_of_a_link_to_an_absent_workbook_is_used_with_a_warning()
    {
        Entry entry = WithLoadCell("<x:f>[1]Loads!A1</x:f><x:v>12.5</x:v>").Read().Entries[0];

        AssertUsual((Beam)entry.Member!);
        AssertProblem(entry.Problems, Severity.Warning, "Beams!I2", "another workbook");
    }

    [Fact]
    public void Spans_that_Excel_added_up_get_a_warning_and_a_mark_that_became_a_formula_is_text()
    {
        Entry entry = Book(Header, Usual()).Edit(sheet => (sheet.Cell("A2").FormulaA1, sheet.Cell("B2").FormulaA1) = ("1+1", "3+3")).Read().Entries[0];

        Assert.Equal("=1+1", entry.Mark);
        AssertProblem(entry.Problems, Severity.Warning, "Beams!B2", "one span of 6");
    }

    [Fact]
    public void Text_in_runs_of_different_fonts_is_joined() =>
        AssertUsual(Book(Header, Usual()).Edit(sheet => sheet.Cell("F2").GetRichText().Substring(1, 1).SetBold()).OnlyBeam());

    private static byte[] WithLoadCell(string content) => Book(Header, Usual().Replace("12.5", "777")).With("My loads", "10|6", "12.5").Bytes()
        .Repack(xml => xml.Replace("<x:v>777</x:v>", content));
}
