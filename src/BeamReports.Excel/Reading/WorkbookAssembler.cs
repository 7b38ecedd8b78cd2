using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;
using BeamReports.Excel.Template;

namespace BeamReports.Excel.Reading;

/// <summary>Joins the sheets by mark into entries. A problem goes to every beam whose verdict it could change.</summary>
internal sealed class WorkbookAssembler(InputFile file, SheetFinder sheets, Language language)
{
    private readonly List<Draft> members = [];
    private readonly List<Problem> problems = sheets.Problems;
    private int problemCount;

    public Workbook Assemble()
    {
        foreach (FoundTable table in sheets.Tables.Where(table => table.Layout.HoldsMembers).OrderBy(table => table.Layout != SheetLayout.Beams))
        {
            ReadMembers(table);
        }

        ReportDuplicates();
        var marks = new MarkIndex<Draft>([.. members.Where(draft => draft.Member is Beam)], draft => draft.Member.Mark);
        if (members.Count == 0)
        {
            ReportNoBeams();
        }

        foreach (FoundTable table in sheets.Tables.Where(table => !table.Layout.HoldsMembers && members.Count > 0))
        {
            ReadLines(table, marks);
        }

        if (file.Grids is [{ Csv.CodePage: { } page } text] && language != Language.Russian && members.Count > 0)
        {
            Report(new Problem(Severity.Warning, Text.Of(
                $"The file is not Unicode and was read in code page {page}. If the marks or notes look wrong, save it as CSV UTF-8.",
                $"Файл не в Юникоде и прочитан в кодировке {page}. Если марки или примечания искажены, сохраните его как CSV UTF-8."), text.Address(1, 1)));
        }

        if (ExampleRows.LeftAmong([.. members.Select(draft => draft.Member)]) is { } examples)
        {
            Report(examples);
        }

        ProjectReading project = ProjectSheet.Read(sheets.Project, file.Saved, Report);
        return new Workbook(language, project.Info, [.. members.Select(draft => draft.Finish(project))], problems);
    }

    private void ReadMembers(FoundTable table)
    {
        foreach (Row row in new TableScanner(table.Header, table.Layout, language, Report).Rows())
        {
            if (members.Count == Limits.Members)
            {
                throw Refusals.TooLarge(Text.Of($"{Limits.Members} beams", $"{Limits.Members} балок"), row.Origin.Cell(Field.Mark));
            }

            string? mark = row.Text(Field.Mark);
            row.Require(mark is null ? [Field.Mark] : []);
            mark ??= row.Origin.IsFilled(Field.Mark) ? row[Field.Mark].Shown : row.Origin.Cell(Field.Mark).ToString();
            var draft = new Draft(table.Layout == SheetLayout.Beams ? MemberRows.Beam(row, mark) : MemberRows.Block(row, mark), row);
            draft.Problems.AddRange(draft.Member is Beam ? sheets.ProblemsOfEveryBeam.Take(1) : []);
            members.Add(draft);
            Count(row.Problems);
        }
    }

    private void ReportDuplicates()
    {
        foreach (Draft[] same in new MarkIndex<Draft>(members, draft => draft.Member.Mark).Duplicates)
        {
            foreach (Draft draft in same)
            {
                CellRef other = same[draft == same[0] ? 1 : 0].Member.Origin!.Cell(Field.Mark);
                Text mark = Spelling.Quote(draft.Member.Mark);
                draft.Problems.Add(Problem.Error(draft.Member.Origin, Field.Mark, InputFaults.Named(Field.Mark, Text.Of(
                    $"{mark} is a duplicate: it is also at {other}. Each row needs a mark of its own.",
                    $"{mark} повторяется: она есть и в {other}. У каждой строки должна быть своя марка."))));
            }
        }
    }

    private void ReadLines(FoundTable table, MarkIndex<Draft> marks)
    {
        Draft? above = null;
        foreach (Row row in new TableScanner(table.Header, table.Layout, language, Report).Rows())
        {
            string? mark = row.Text(Field.Mark);
            Draft? beam = mark is null ? null : marks.Find(mark).FirstOrDefault();
            if (table.Doubt is not null)
            {
                row.Problems.Add(Problem.Error(row.Origin, Field.Mark, table.Doubt));
            }

            if (beam is not null)
            {
                beam.Add(table.Layout, row);
            }
            else
            {
                ReportOrphan(row, mark, mark is null ? [.. new[] { above }.OfType<Draft>()] : [.. marks.Similar(mark)]);
            }

            above = mark is null ? above : beam;
            Count(row.Problems);
        }
    }

    /// <param name="suspects">The beams that the row may belong to. They must not pass without it.</param>
    private void ReportOrphan(Row row, string? mark, Draft[] suspects)
    {
        Text guess = suspects is [var first, ..]
            ? Text.Of($" If the row belongs to {Spelling.Quote(first.Member.Mark)}, write that mark.", $" Если строка относится к {Spelling.Quote(first.Member.Mark)}, впишите эту марку.")
            : Text.Same("");
        if (!row.Unread.Contains(Field.Mark))
        {
            row.Error(Field.Mark, mark is null
                ? Text.Of($"the cell is empty, so the row belongs to no beam.{guess}", $"ячейка пуста, и строка не относится ни к одной балке.{guess}")
                : Text.Of($"there is no beam {Spelling.Quote(mark)}.{guess}", $"балки {Spelling.Quote(mark)} нет.{guess}"));
        }

        problems.AddRange(row.Problems);
        foreach (Draft suspect in suspects)
        {
            suspect.Problems.Add(row.Problems.Last(problem => problem.Severity == Severity.Error));
        }
    }

    private void ReportNoBeams()
    {
        HeaderRow? header = sheets.Tables.Find(table => table.Layout.HoldsMembers)?.Header;
        Report(header is null
            ? new Problem(Severity.Error, new(
                "No table of beams was found. It needs a row of headers with Mark, Spans and the beam's other columns; the template has them.",
                "Таблица балок не найдена. Нужна строка заголовков со столбцами «Марка», «Пролёты» и остальными данными балки; они есть в шаблоне."))
            : new Problem(Severity.Error, new("There are no beams under the headers.", "Под заголовками нет ни одной балки."), header.Grid.Address(header.Number + 1, header.Headings[0].Cell.Column)));
    }

    private void Report(Problem problem)
    {
        problems.Add(problem);
        Count([problem]);
    }

    private void Count(List<Problem> added)
    {
        problemCount += added.Count;
        if (problemCount > Limits.Problems)
        {
            throw new RefusedFileException(
                Text.Of($"The file has more than {Limits.Problems} problems, such as this: {added[0].Message}", $"В файле больше {Limits.Problems} замечаний, например: {added[0].Message}"), added[0].Cell);
        }
    }
}
