using BeamReports.Excel.Files.Calculation;

namespace BeamReports.Excel.Files.Xls;

/// <summary>
/// What the records of a sheet say, and ExcelDataReader does not: formulas, fonts, hidden columns, and errors,
/// which it gives as empty cells.
/// </summary>
internal sealed class XlsSheet
{
    private const int LastColumn = 256, TextResult = 0, ErrorResult = 2, EmptyResult = 3;

    private readonly XlsGlobals globals;
    private readonly List<(BiffRecord Record, SavedResult Saved)> formulas = [];
    private readonly Dictionary<(int Row, int Column), BiffRecord> groups = [];

    public XlsSheet(byte[] stream, int start, XlsGlobals globals)
    {
        this.globals = globals;
        foreach (BiffRecord record in BiffRecord.From(stream, start))
        {
            Read(record);
        }
    }

    public Dictionary<(int Row, int Column), string> Errors { get; } = [];

    public HashSet<(int Row, int Column)> Struck { get; } = [];

    /// <summary>The index of the shared string of each cell that has one.</summary>
    public Dictionary<(int Row, int Column), int> Strings { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    /// <summary>It was left in manual calculation, or saved before it was calculated.</summary>
    public bool IsStale { get; private set; }

    public IEnumerable<StoredFormula> Formulas()
    {
        foreach ((BiffRecord record, SavedResult saved) in formulas)
        {
            (int row, int column) = record.Place;
            var formula = new StoredFormula(row, column, "", saved);
            if (!globals.IsBiff8)
            {
                yield return formula;
                continue;
            }

            ArraySegment<byte> tokens = record.Data.Slice(22, record.Word(20));
            bool isInGroup = tokens is [1, _, _, _, _];
            if (isInGroup && groups.TryGetValue((record.Word(23) + 1, record.Word(25) + 1), out BiffRecord group))
            {
                int start = group.Id == BiffId.ArrayFormula ? 14 : 10;
                tokens = group.Data.Slice(start, group.Word(start - 2));
                if (group.Id == BiffId.ArrayFormula)
                {
                    var area = new Area(group.Word(0) + 1, group.Data[4] + 1, group.Word(2) + 1, group.Data[5] + 1);
                    if ((row, column) != (area.Top, area.Left))
                    {
                        continue;
                    }

                    formula = formula with { Array = area };
                }
            }

            yield return formula with { Text = new XlsFormula(globals, row, column).Text(tokens) ?? "" };
        }
    }

    private void Read(BiffRecord record)
    {
        // Excel 2 gives a cell's style three bytes, and later ones two.
        int content = globals.IsBiff2 ? 7 : 6;
        switch (record.Id)
        {
            case BiffId.CalculationMode:
                IsStale |= record.Word(0) == 0;
                break;
            case BiffId.Uncalculated:
                IsStale = true;
                break;
            case BiffId.Columns when record.Word(4) == 0 || (record.Word(8) & 1) != 0:
                int count = Math.Min(record.Word(2) + 1, LastColumn) - record.Word(0);
                HiddenColumns.UnionWith(Enumerable.Range(record.Word(0) + 1, Math.Max(count, 0)));
                break;
            case BiffId.FlagOrError or BiffId.Biff2FlagOrError when record.Data[content + 1] == 1:
                Errors[record.Place] = BiffRecord.ErrorName(record.Data[content]);
                break;
            case BiffId.Formula or BiffId.Biff3Formula or BiffId.Biff4Formula:
                ReadResult(record, record.Data.AsSpan(content, sizeof(double)));
                NoteStyle(record.Place, record.Word(4));
                break;
            case BiffId.SharedFormula or BiffId.ArrayFormula when formulas.Count > 0:
                groups[formulas[^1].Record.Place] = record;
                break;
            case BiffId.SharedString:
                Strings[record.Place] = record.Whole(6);
                NoteStyle(record.Place, record.Word(4));
                break;
            case BiffId.Number or BiffId.PackedNumber or BiffId.Label:
                NoteStyle(record.Place, record.Word(4));
                break;
            case BiffId.PackedNumbers:
                for (int i = 0; i < (record.Data.Count - 6) / 6; i++)
                {
                    NoteStyle((record.Place.Row, record.Place.Column + i), record.Word(4 + (6 * i)));
                }

                break;
        }
    }

    private void ReadResult(BiffRecord record, ReadOnlySpan<byte> result)
    {
        bool isNumber = result is not [.., 0xFF, 0xFF];
        if (!isNumber && result[0] == ErrorResult)
        {
            Errors[record.Place] = BiffRecord.ErrorName(result[2]);
        }

        // A text follows in a record of its own, and may be empty too.
        bool isNothing = isNumber ? BitConverter.ToDouble(result) == 0 : result[0] is EmptyResult or TextResult;
        formulas.Add((record, isNothing ? SavedResult.ZeroOrEmpty : SavedResult.Value));
    }

    private void NoteStyle((int Row, int Column) place, int style)
    {
        if (globals.FontOfStyle(style).IsStruck)
        {
            Struck.Add(place);
        }
    }
}
