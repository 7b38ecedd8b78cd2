using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel.Tests.Reading;

/// <summary>What the reader says it guessed, left unread or was asked.</summary>
public class ReadingNotesTests
{
    private const string Steel = "Mark|Spans|Material|Section";
    private const string Row = "B-1|6|С245|30Б1";

    [Fact]
    public void A_guess_is_recorded_at_the_header_once_and_at_each_beams_own_cell()
    {
        Workbook workbook = Book($"{Steel}|q норм", $"{Row}|5", "B-2|6|С245|30Б1|7").Read();

        Guess guess = Assert.Single(workbook.Guesses);
        Assert.Equal("Beams!E1", guess.Cell.ToString());
        Assert.Equal("“q норм” → Permanent, kN/m, characteristic", guess.Reading.English);
        Assert.Equal(["E2", "E3"], workbook.Clean().Select(beam => Assert.Single(beam.Guesses).Cell.Address));
    }

    [Fact]
    public void A_notation_that_is_read_to_the_safe_side_says_so()
    {
        Beam beam = Book($"{Header}|Stirrups", $"{Usual().Replace("B25", "М300")}|Ø8/100/200").OnlyBeam();

        Assert.Equal(("B20", new Stirrups(2, 8, 200)), (beam.Concrete!.Name, beam.Section.Stirrups));
        Assert.Equal(["C2", "J2", "J2"], beam.Guesses.Select(guess => guess.Cell.Address));
    }

    [Fact]
    public void A_table_with_a_beam_in_each_column_names_the_true_cells()
    {
        Workbook workbook = Book("Mark|A|B", "Spans|6|six", "Material|С245|С245", "Section|30Б1|30Б1").Read();

        Assert.Equal("Beams!B4", workbook.Entries[0].Member!.CellOf(Field.Section)!.ToString());
        AssertError(workbook.Entries[1], "Beams!C2", "expected a span");
    }

    [Theory]
    [InlineData("Notes", "Hoist of 2 t on B-1", true)]
    [InlineData("Notes", "B1", true)]
    [InlineData("B-1", "Hoist", true)]
    [InlineData("Notes", "Hoist of 2 t on B-11", false)]
    [InlineData("# Notes", "B-1", false)]
    public void A_mark_on_a_sheet_that_is_not_read_leaves_its_beam_incomplete(string sheet, string text, bool isOpen)
    {
        Beam beam = Book($"{Steel}|Permanent", $"{Row}|5").With(sheet, text).OnlyBeam();

        Assert.Equal(isOpen ? [$"{sheet}!A1"] : [], beam.Unread.Select(unread => unread.Cell!.ToString()));
    }

    [Fact]
    public void A_load_in_a_remark_leaves_the_beam_that_it_names_incomplete()
    {
        Workbook workbook = Book(Steel, Row, "B-2|6|С245|30Б1", "Note: B-2 also carries a force of 20 kN").Read();

        Assert.Equal([0, 1], workbook.Entries.Select(entry => entry.Member!.Unread.Count));
    }

    [Fact]
    public void An_unknown_column_of_a_line_leaves_its_beam_incomplete()
    {
        Workbook workbook = Book(Steel, Row).With("Loads", $"{LoadsHeader}|Impact", "B-1|short|force|5|1|1.4").Read();

        Assert.Equal("Loads!F2", Assert.Single(workbook.Entries[0].Member!.Unread).Cell!.ToString());
    }

    [Fact]
    public void A_load_of_no_case_on_several_spans_leaves_the_beam_incomplete()
    {
        Beam[] beams = Book($"{Steel}|q", $"{Row}|5", "B-2|6+6|С245|30Б1|5").Read().Clean();

        Assert.Equal([0, 1], beams.Select(beam => beam.Unread.Count));
    }

    [Theory]
    [InlineData("Схема", "see drawing")]
    [InlineData("Арматура на опоре", "по расчёту")]
    [InlineData("Арматура на опоре", "2Ø12")]
    [InlineData("Консоль", "900 m")]
    [InlineData("Cover", "thick")]
    [InlineData("P, kN", "20")]
    public void A_column_that_was_once_ignored_never_stops_the_check(string header, string value)
    {
        MemberResult result = Checker.Check(BookWith(header, value).Read().Entries[0]);

        Assert.NotEmpty(result.Checks);
        Assert.Contains(result.Incomplete, item => item is { Id: OpenItem.Input, Cell.Address: "J2" });
    }

    [Fact]
    public void A_row_with_no_mark_leaves_the_beam_above_it_incomplete()
    {
        Workbook workbook = Book($"{Steel}|Permanent", $"{Row}|5", "||||30").Read();

        Assert.Equal("Beams!A3", Assert.Single(workbook.Entries[0].Member!.Unread).Cell!.ToString());
    }

    [Fact]
    public void Numbered_loads_on_several_spans_leave_the_beam_incomplete()
    {
        Beam beam = Book("Mark|L1|L2|Material|Section|g1|g2", "B-1|6|4|С245|30Б1|5|8").OnlyBeam();

        Assert.Equal(["F2", "G2"], beam.Unread.Select(unread => unread.Cell!.Address));
    }

    [Fact]
    public void The_help_sheet_of_an_old_template_holds_no_beam_back() =>
        Assert.Empty(Book(Steel, Row).With("Help", "How to fill in the workbook", "B-1").OnlyBeam().Unread);

    [Fact]
    public void A_list_of_steel_beside_the_beams_adds_no_beams()
    {
        Workbook workbook = Book(Steel, Row)
            .With("Spec", "Поз.|Профиль|Длина, мм|Сталь|Кол.", "1|30Б1|6000|С245|2").Read();

        Assert.Single(workbook.Entries);
        AssertProblem(workbook.Problems, Severity.Warning, "Spec!A1", "not read");
    }

    [Fact]
    public void A_moment_about_the_weak_axis_leaves_the_beam_incomplete()
    {
        Workbook workbook = Book(Steel, Row).With("Forces", "Mark|Case|My|Qz|Mz", "B-1|design|50|20|3").Read();
        var beam = (Beam)workbook.Entries[0].Member!;

        Assert.Equal((50e6, false), (beam.Forces[0].Moment, beam.IsAxialSignKnown));
        Assert.Equal("Forces!E2", Assert.Single(beam.Unread).Cell!.ToString());
    }

    [Fact]
    public void Struck_cells_and_hidden_columns_are_read_with_a_warning()
    {
        Workbook struck = Book(Header, Usual()).Edit(sheet => sheet.Cell("I2").Style.Font.SetStrikethrough()).Read();
        Workbook hidden = Book(Header, Usual()).Edit(sheet => sheet.Column("I").Hide()).Read();

        AssertProblem(struck.AllProblems(), Severity.Warning, "Beams!I2", "struck-out");
        AssertProblem(hidden.AllProblems(), Severity.Warning, "Beams!I1", "hidden");
    }

    [Fact]
    public void Question_marks_are_errors_that_name_the_design_command_and_are_kept_as_requests()
    {
        Workbook workbook = Book($"{Header}|Section", "S|6|С245||||||5|?б", "C|6|B25|250|400|?|45|A500|5").Read();

        AssertError(workbook.Entries[0], "Beams!J2", "beamreports design");
        AssertError(workbook.Entries[1], "Beams!F3", "beamreports design");
        Assert.Equal(
            [(Field.Section, "Б"), (Field.BottomBars, "")],
            workbook.Requests.Select(request => Assert.Single(request.Asked)).Select(cell => (cell.Field, cell.Series)));
        Assert.Equal((400, 5), (workbook.Requests[1].Beam.Section.Height, workbook.Requests[1].Beam.Permanent));
    }

    [Fact]
    public void A_class_beside_a_question_mark_is_that_of_the_bars_to_be_chosen()
    {
        DesignRequest request = Book(Header, "C|6|B25|250|400|? А400С|45||5").Read().Requests[0];

        Assert.Equal(("A400", "А400С"), (request.Beam.Rebar!.Name, request.Asked[0].Series));
    }

    [Fact]
    public void Each_column_and_each_cell_of_a_beam_is_listed()
    {
        Workbook workbook = Book("Mark|Длина|Этаж|Openings|Material|Section", "B-1|6|2||С245|x")
            .With("Loads", LoadsHeader, "B-1|short|force|5|1").Read();

        Assert.Equal(
            [ColumnState.Documented, ColumnState.Guessed, ColumnState.Skipped, ColumnState.Unread],
            workbook.Columns.Take(4).Select(column => column.State));
        Assert.Equal(["Beams!B2", "Loads!B2"], workbook.RowsOf(0).Select(row => row.Cells[1].Cell.ToString()));
    }
}
