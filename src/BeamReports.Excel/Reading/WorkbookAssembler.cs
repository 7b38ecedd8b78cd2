using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Joins the sheets by mark. A problem goes to every beam whose verdict it could change.</summary>
internal sealed class WorkbookAssembler(InputFile file, SheetFinder sheets, Language language)
{
    private readonly List<Draft> members = [];
    private readonly List<SheetTable> tables = [];
    private readonly ProblemLog log = new(sheets.Problems);
    private readonly Dictionary<SheetView, Notation> notations = [];

    public Workbook Assemble()
    {
        ILookup<bool, FoundTable> found = sheets.Tables.ToLookup(table => table.Layout.HoldsMembers);
        foreach (FoundTable table in found[true].OrderBy(table => table.Layout != SheetLayout.Beams))
        {
            GatherMembers(table);
        }

        if (members.Count == 0)
        {
            ReportNoBeams();
        }
        else
        {
            ReportDuplicates();
            ReportCodePage();
            List<Draft> beams = members.FindAll(draft => draft.Own.Table.Layout == SheetLayout.Beams);
            var marks = new MarkIndex<Draft>(beams, draft => draft.Mark);
            foreach (FoundTable table in found[false])
            {
                GatherLines(table, marks);
            }

            var allMarks = new MarkIndex<Draft>(members, draft => draft.Mark);
            sheets.Unread.ForEach(part => part.Tell(allMarks));
            tables.ForEach(table => TellRemarks(table, marks, beams));
        }

        ProjectReading project = ProjectSheet.Read(sheets.Project, file.Saved, log.Report);
        return new EntryMaker(members, tables, project, log).Workbook(language);
    }

    private static FieldRow MarkOf(SourceRow source)
    {
        var row = new FieldRow(source, new RowNotes());
        if (source.Table.Direct.TryGetValue(Field.Mark, out TableColumn? column))
        {
            row.Put(Field.Mark, column);
        }

        return row;
    }

    /// <summary>Engineers put a beam's further loads or bars in the rows under it.</summary>
    private static bool MayContinue(SourceRow row, SourceRow above) =>
        row.Table == above.Table && row.Table.All.Count(row.IsFilled) < row.Table.All.Count(above.IsFilled) - 1;

    private static Problem MarkError(CellRef cell, Text message) =>
        new(Severity.Error, InputFaults.Named(Field.Mark, message), cell);

    /// <summary>A load in a title or a remark is for the beams that it names, or else for all of its table.</summary>
    private static void TellRemarks(SheetTable table, MarkIndex<Draft> marks, List<Draft> beams)
    {
        foreach (Cell remark in table.Title.Loads)
        {
            Text text = Spelling.Quote(remark.Shown);
            var unread = new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remark {text} gives a load, and is not read. Put the load in a column, or start the cell with #.",
                $"В надписи {text} задана нагрузка; она не прочитана. Внесите её в столбец или начните ячейку с #."));
            List<Draft> named = [.. UnreadPart.NamedIn(remark.Shown, marks)];
            named = named.Count > 0 ? named : beams.FindAll(beam => beam.Rows.Any(row => row.Table == table));
            named.ForEach(beam => beam.Unread.Add(unread));
        }
    }

    private List<SourceRow> RowsOf(FoundTable found)
    {
        SheetView view = found.Area.View;
        if (!notations.TryGetValue(view, out Notation? notation))
        {
            notations[view] = notation = Notation.Of(view.Source, language);
        }

        SheetTable? earlier = tables.FindLast(table => table.View == view && table.Layout == found.Layout);
        bool isGuessed = found.IsGuessed || found.Layout == SheetLayout.Forces;
        tables.Add(new SheetTable(found.Area, found.Layout, notation, earlier) { IsGuessed = isGuessed });
        return TableRows.Of(tables[^1], log.Report);
    }

    private void GatherMembers(FoundTable table)
    {
        foreach (SourceRow source in RowsOf(table))
        {
            CellRef cell = source.Address(source.Table.MarkColumn);
            if (members.Count == Limits.Members)
            {
                throw Refusals.TooLarge(Text.Of($"{Limits.Members} beams", $"{Limits.Members} балок"), cell);
            }

            FieldRow row = MarkOf(source);
            string? mark = row.Text(Field.Mark);
            row.Require(mark is null ? [Field.Mark] : []);
            if (mark is null && members.Count > 0 && MayContinue(source, members[^1].Own))
            {
                members[^1].Unread.Add(new UnreadInput(cell, new(
                    "The row has no mark, and may add to the beam above it. Join the two, or give it a mark.",
                    "В строке нет марки, и она может дополнять балку выше. Объедините строки или впишите марку.")));
            }

            var draft = new Draft(mark ?? (row.IsFilled(Field.Mark) ? row[Field.Mark].Shown : cell.ToString()), source);
            draft.Problems.AddRange(row.Notes.Problems);
            draft.Problems.AddRange(table.Layout == SheetLayout.Beams ? sheets.ProblemsOfEveryBeam.Take(1) : []);
            members.Add(draft);
        }
    }

    private void ReportDuplicates()
    {
        foreach (Draft[] same in new MarkIndex<Draft>(members, draft => draft.Mark).Duplicates)
        {
            foreach (Draft draft in same)
            {
                CellRef other = same[draft == same[0] ? 1 : 0].MarkCell;
                Text mark = Spelling.Quote(draft.Mark);
                draft.Problems.Add(MarkError(draft.MarkCell, Text.Of(
                    $"{mark} is a duplicate: it is also at {other}. Each row needs a mark of its own.",
                    $"{mark} повторяется: она есть и в {other}. У каждой строки должна быть своя марка.")));
            }
        }
    }

    private void GatherLines(FoundTable table, MarkIndex<Draft> marks)
    {
        Draft[] above = [];
        foreach (SourceRow source in RowsOf(table))
        {
            FieldRow row = MarkOf(source);
            string? mark = row.Text(Field.Mark);
            Draft[] beams = mark is null ? [] : marks.FindEach(mark);
            foreach (Draft beam in beams)
            {
                beam.Add(source);
                beam.Problems.AddRange(row.Notes.Problems);
                if (table.Doubt is not null)
                {
                    CellRef cell = source.Address(source.Table.MarkColumn);
                    beam.Problems.Add(new Problem(Severity.Error, table.Doubt, cell));
                }
            }

            if (beams.Length == 0)
            {
                ReportOrphan(row, mark, mark is null ? above : [.. marks.Similar(mark)]);
            }

            above = mark is null ? above : beams;
        }
    }

    /// <param name="suspects">The beams that the row may belong to. They must not pass without it.</param>
    private void ReportOrphan(FieldRow row, string? mark, Draft[] suspects)
    {
        Text guess = suspects is [var only]
            ? Text.Of(
                $" If the row belongs to {Spelling.Quote(only.Mark)}, write that mark.",
                $" Если строка относится к {Spelling.Quote(only.Mark)}, впишите эту марку.")
            : Text.Same("");
        Text fault = mark is null
            ? new("the cell is empty, so the row belongs to no beam.", "ячейка пуста, и строка не относится к балке.")
            : Text.Of($"there is no beam {Spelling.Quote(mark)}.", $"балки {Spelling.Quote(mark)} нет.");
        Problem error = row.Notes.Problems.Find(problem => problem.Severity == Severity.Error)
            ?? MarkError(row.Source.Address(row.Table.MarkColumn), Text.Of($"{fault}{guess}"));
        log.Report(row.Table.IsGuessed ? error with { Severity = Severity.Warning } : error);
        foreach (Draft suspect in suspects)
        {
            if (row.Table.IsGuessed)
            {
                suspect.Unread.Add(new UnreadInput(error.Cell, error.Message));
            }
            else
            {
                suspect.Problems.Add(error);
            }
        }
    }

    private void ReportCodePage()
    {
        if (file.Grids is [{ Csv.CodePage: { } page } text] && language != Language.Russian)
        {
            Text message = Text.Of(
                $"The file is not Unicode and was read in code page {page}. If marks look wrong, save it as CSV UTF-8.",
                $"Файл не в Юникоде и прочитан в кодировке {page}. Если марки искажены, сохраните его как CSV UTF-8.");
            log.Report(new Problem(Severity.Warning, message, text.Address(1, 1)));
        }
    }

    private void ReportNoBeams()
    {
        if (tables is [{ Area: var area }, ..])
        {
            Text message = new("There are no beams under the headers.", "Под заголовками нет ни одной балки.");
            CellRef first = area.View.Address(area.Header.Number + 1, area.Headings[0].Column);
            log.Report(new Problem(Severity.Error, message, first));
        }
        else if (!log.All.HasErrors())
        {
            log.Report(new Problem(Severity.Error, new(
                "No table of beams was found. It needs a row of headers with the mark, the span and the section.",
                "Таблица балок не найдена. Нужна строка заголовков с маркой, пролётом и сечением балки.")));
        }
    }
}
