using BeamReports.Excel.Headers;
using BeamReports.Excel.Tables;
using BeamReports.Excel.Template;
using BeamReports.Excel.Translation;

namespace BeamReports.Excel.Reading;

/// <summary>Reads the gathered members into a workbook, with the record of how each column was taken.</summary>
internal sealed class EntryMaker(List<Draft> drafts, List<SheetTable> tables, ProjectReading project, ProblemLog log)
{
    private const int MostGuessesOfColumn = 10;

    private readonly List<Member> members = [];
    private readonly List<Problem[]> problems = [];
    private readonly List<Problem[]> faults = [];
    private readonly List<DesignRequest> requests = [];
    private readonly Dictionary<Text, Guess> valueGuesses = [];
    private readonly ColumnFaults columnFaults = new();

    public Workbook Workbook(Language language)
    {
        drafts.ForEach(Read);
        if (ExampleRows.LeftAmong(members) is { } examples)
        {
            log.Report(examples);
        }

        Dictionary<Problem, Problem> folded = columnFaults.Folded();
        log.All.AddRange(folded.Values.Distinct());
        Entry[] entries = [.. drafts.Select((_, index) => EntryOf(index, folded))];
        IEnumerable<Guess> ofHeaders = tables.SelectMany(HeaderGuesses).DistinctBy(guess => guess.Reading);
        return new Workbook(language, project.Info, entries, log.All)
        {
            Guesses = [.. ofHeaders, .. FirstOfEachColumn()],
            Columns = [.. tables.SelectMany(table => table.All.Select(column => Describe(table, column)))],
            RowsOf = CellsOf(drafts),
            Requests = requests,
        };
    }

    private static IEnumerable<Guess> HeaderGuesses(SheetTable table) => table.Guessed
        .Where(column => column.FilledRows > 0)
        .Select(column => new Guess(table.View.Address(column.Heading.Cell), table.GuessOf(column)));

    private static ReadColumn Describe(SheetTable table, TableColumn column)
    {
        ColumnState state = column switch
        {
            { Meaning: null } => ColumnState.Unread,
            { Role: Role.Harmless } => ColumnState.Skipped,
            _ => table.Guessed.Contains(column) ? ColumnState.Guessed : ColumnState.Documented,
        };
        CellRef header = table.View.Address(column.Heading.Cell);
        return new ReadColumn(header, column.Heading.Name, table.Layout.Name, ColumnReadings.Of(column), state);
    }

    private static Func<int, IReadOnlyList<InputRow>> CellsOf(List<Draft> drafts) =>
        index => [.. drafts[index].Rows.Select(Describe)];

    private static InputRow Describe(SourceRow row)
    {
        IEnumerable<InputCell> cells = row.Table.All.Select(column =>
            new InputCell(row.Address(column), column.Heading.Title, row[column].Shown, column.Field)
            {
                Scale = row.UnitsOf(column).Value?[0].Scale,
                FormatWords = row[column].FormatWords,
                IsComputed = row[column] is { IsNumber: true, Text: ['=', ..] },
            });
        return new InputRow(row.Table.Layout.Name, RowTranslation.Of(row).Origin, [.. cells]);
    }

    private static Problem ErrorOf(AskedCell asked) =>
        new(Severity.Error, InputFaults.Named(asked.Field, RowTranslation.AskedMessage), asked.Cell);

    /// <summary>A long schedule has thousands. Each beam's sheet has all of its own.</summary>
    private IEnumerable<Guess> FirstOfEachColumn() => valueGuesses.Values
        .GroupBy(guess => (guess.Cell.Sheet, string.Concat(guess.Cell.Address.Where(char.IsLetter))))
        .SelectMany(column => column.Take(MostGuessesOfColumn));

    private void Read(Draft draft)
    {
        MemberReading reading = draft.Read(project);
        Member member = reading.Member with { Unread = reading.Member.Unread.And(draft.Unread) };
        Problem[] own = [.. draft.Problems.Concat(reading.Problems).Distinct()];
        if (reading.Asked.Count > 0)
        {
            requests.Add(new DesignRequest(members.Count, (Beam)member, reading.Asked, own));
        }

        members.Add(member);
        problems.Add([.. reading.Asked.Select(ErrorOf), .. own]);
        faults.Add([.. reading.Faults]);
        reading.ValueGuesses.ForEach(guess => valueGuesses.TryAdd(guess.Reading, guess));
        columnFaults.Note(draft, reading.Errors);
        log.Count(own);
    }

    /// <summary>The check validates a member again, so the faults of one that was read whole are left to it.</summary>
    private Entry EntryOf(int index, Dictionary<Problem, Problem> folded)
    {
        Member member = members[index];
        if (!problems[index].HasErrors() && !faults[index].Any(folded.ContainsKey))
        {
            return new Entry(member.Mark, member, problems[index]);
        }

        IEnumerable<Problem> all = problems[index].Concat(faults[index]);
        all = all.Select(problem => folded.GetValueOrDefault(problem, problem));
        return new Entry(member.Mark, null, [.. all.Distinct()]);
    }
}
