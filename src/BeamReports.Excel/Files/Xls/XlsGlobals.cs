using System.Buffers.Binary;
using System.Text;
using BeamReports.Excel.Files.Calculation;

namespace BeamReports.Excel.Files.Xls;

/// <summary>What an xls file holds for all its sheets, and ExcelDataReader does not give: fonts and names.</summary>
internal sealed class XlsGlobals
{
    private const int Biff8Version = 0x600, WorkbookKind = 5, OwnWorkbook = 0x401, MissingFont = 4;

    private readonly List<FontRun> fonts = [];
    private readonly List<int> fontOfStyle = [];
    private readonly List<BiffRecord> strings = [], names = [];
    private readonly List<bool> isOwnWorkbook = [];
    private readonly List<string> sheetNames = [];
    private BiffRecord sheetReferences;

    public XlsGlobals(byte[] stream)
    {
        BiffRecord first = BiffRecord.From(stream, 0).First();
        IsBiff2 = (int)first.Id == 0x09;
        HasStyles = (int)first.Id == 0x809;
        IsBiff8 = HasStyles && first.Word(0) == Biff8Version;
        BiffId continued = default;
        foreach (BiffRecord record in BiffRecord.From(stream, 0))
        {
            continued = record.Id == BiffId.Continue ? continued : record.Id;
            if (continued == BiffId.Strings)
            {
                strings.Add(record);
            }

            Read(record);
        }

        // Before Excel 5 a file is one sheet.
        if (first.Word(2) != WorkbookKind && SheetStarts.Count == 0)
        {
            SheetStarts.Add(0);
        }
    }

    public bool IsBiff2 { get; }

    /// <summary>Excel 97 and later.</summary>
    public bool IsBiff8 { get; }

    /// <summary>Where the records of each worksheet begin.</summary>
    public List<int> SheetStarts { get; } = [];

    private bool HasStyles { get; }

    /// <summary>Text whose first byte tells whether its letters take one byte or two.</summary>
    public static string TextAt(ReadOnlySpan<byte> data, int letters, out int length)
    {
        bool isWide = (data[0] & 1) != 0;
        length = 1 + (isWide ? 2 * letters : letters);
        return (isWide ? Encoding.Unicode : Encoding.Latin1).GetString(data[1..length]);
    }

    /// <summary>An empty run in the font of a cell's style.</summary>
    public FontRun FontOfStyle(int style) => style < fontOfStyle.Count ? Font(fontOfStyle[style]) : default;

    public FontRun Font(int index) => fonts.ElementAtOrDefault(index < MissingFont ? index : index - 1);

    /// <summary>Makes the table of strings state as many as the cells use: some writers miscount them.</summary>
    /// <returns>By the index of a string, where each of its fonts begins.</returns>
    public Dictionary<int, (int Start, int Font)[]> RepairStrings(int used)
    {
        if (strings.Count == 0)
        {
            return used == 0 ? [] : throw Refusals.Damaged();
        }

        BinaryPrimitives.WriteInt32LittleEndian(strings[0].Data.AsSpan(4), used);
        return new XlsStrings(strings).Runs(used);
    }

    /// <summary>What stands before the address of a cell on another sheet. Null for several sheets.</summary>
    public string? SheetPrefix(int reference)
    {
        int at = 2 + (6 * reference);
        if (!isOwnWorkbook[sheetReferences.Word(at)])
        {
            return "[1]Sheet!";
        }

        int sheet = sheetReferences.Word(at + 2);
        return sheet == sheetReferences.Word(at + 4) ? WorkbookNames.Quote(sheetNames[sheet]) + "!" : null;
    }

    /// <summary>The tokens of the formula that a name stands for.</summary>
    public ArraySegment<byte> Definition(int name)
    {
        BiffRecord record = names[name - 1];
        TextAt(record.Data.AsSpan(14), record.Data[3], out int length);
        return record.Data.Slice(14 + length, record.Word(4));
    }

    private void Read(BiffRecord record)
    {
        switch (record.Id)
        {
            // Its records cannot be searched, even where Excel opens such a file without asking.
            case BiffId.Password:
                throw Refusals.Encrypted();
            case BiffId.Font when HasStyles:
                fonts.Add(new FontRun("", IsStruck: (record.Word(2) & 8) != 0, IsRaised: record.Word(8) == 1));
                break;
            case BiffId.Style:
                fontOfStyle.Add(record.Word(0));
                break;
            case BiffId.Sheet when HasStyles:
                sheetNames.Add(IsBiff8 ? Cell.OfText(TextAt(record.Data.AsSpan(7), record.Data[6], out _)).Shown : "");
                SheetStarts.AddRange(record.Data[5] == 0 ? [record.Whole(0)] : []);
                break;
            case BiffId.Workbook:
                isOwnWorkbook.Add(record.Word(2) == OwnWorkbook);
                break;
            case BiffId.SheetReferences:
                sheetReferences = record;
                break;
            case BiffId.Name:
                names.Add(record);
                break;
        }
    }
}
