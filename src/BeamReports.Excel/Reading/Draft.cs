using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>The rows of one member, gathered from all sheets before they are read.</summary>
internal sealed class Draft(string mark, SourceRow own)
{
    private readonly List<SourceRow> lines = [];
    private Dictionary<SheetLayout, int>? linesOfSheet;

    public string Mark => mark;

    public SourceRow Own => own;

    public CellRef MarkCell => own.Address(own.Table.MarkColumn);

    public IEnumerable<SourceRow> Rows => lines.Prepend(own);

    /// <summary>Those that no one of its rows shows, such as a duplicate mark.</summary>
    public List<Problem> Problems { get; } = [];

    /// <summary>What bears on the member and was not read. It leaves the verdict incomplete.</summary>
    public List<UnreadInput> Unread { get; } = [];

    public void Add(SourceRow line)
    {
        linesOfSheet ??= [];
        int count = linesOfSheet[line.Table.Layout] = linesOfSheet.GetValueOrDefault(line.Table.Layout) + 1;
        if (count <= Limits.LinesPerBeam)
        {
            lines.Add(line);
        }
        else if (count == Limits.LinesPerBeam + 1)
        {
            Text message = InputFaults.Named(Field.Mark, Text.Of(
                $"the beam has more than {Limits.LinesPerBeam} rows on this sheet, which is the limit.",
                $"у балки на этом листе больше {Limits.LinesPerBeam} строк; больше не допускается."));
            Problems.Add(new Problem(Severity.Error, message, line.Address(line.Table.MarkColumn)));
        }
    }

    /// <summary>
    /// What version 0.1.0 passed over must not stop a beam that it checked. So a beam in error is read again without
    /// the cells at fault, and then without all such cells; what was left out leaves it incomplete.
    /// </summary>
    public MemberReading Read(ProjectReading project)
    {
        var whole = new MemberReading(mark, own, lines, project);
        Problem[] errors = [.. whole.Errors];
        if (errors.Length == 0 || !own.Table.Area.IsDocumented)
        {
            return whole;
        }

        Dictionary<CellRef, Text> unread = [];
        foreach (bool dropsAll in new[] { false, true })
        {
            int before = unread.Count;
            SourceRow?[] kept = [.. Rows.Select(row => Without(row, errors, dropsAll, unread))];
            if (unread.Count > before
                && new MemberReading(mark, kept[0]!, [.. kept.Skip(1).OfType<SourceRow>()], project) is var rest
                && !rest.Errors.Any())
            {
                Unread.AddRange(unread.Select(cell => new UnreadInput(cell.Key, cell.Value)));
                return rest;
            }
        }

        return whole;
    }

    /// <returns>Null for a line that is left out whole.</returns>
    private SourceRow? Without(SourceRow row, Problem[] errors, bool dropsAll, Dictionary<CellRef, Text> unread)
    {
        Text? ErrorAt(TableColumn column) => Array.Find(errors, error => error.Cell == row.Address(column))?.Message;
        Text reason = Text.Of(
            $"The cell is not read, as the beam cannot be checked with it. {errors[0].Message}",
            $"Ячейка не прочитана, так как с ней балку не удаётся проверить. {errors[0].Message}");
        if (row != own && row.Table.IsGuessed)
        {
            TableColumn blamed = row.Table.All.Find(column => ErrorAt(column) is not null) ?? row.Table.MarkColumn;
            bool isDropped = dropsAll || ErrorAt(blamed) is not null;
            if (isDropped)
            {
                unread[row.Address(blamed)] = ErrorAt(blamed) ?? reason;
            }

            return isDropped ? null : row;
        }

        List<TableColumn> dropped = row.Table.All.FindAll(column => column.IsLenient && column.Role != Role.Harmless
            && row.IsFilled(column) && (dropsAll || ErrorAt(column) is not null));
        foreach (TableColumn column in dropped)
        {
            unread[row.Address(column)] = ErrorAt(column) ?? reason;
        }

        return row.Without(dropped);
    }
}
