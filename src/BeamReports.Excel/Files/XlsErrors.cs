using System.Buffers.Binary;

namespace BeamReports.Excel.Files;

/// <summary>Finds the cells of an xls file that hold an error. ExcelDataReader gives them as empty, which would drop a load unnoticed.</summary>
internal static class XlsErrors
{
    private const int FormulaRecord = 0x06, EndRecord = 0x0A, PasswordRecord = 0x2F, SheetRecord = 0x85, FlagOrErrorRecord = 0x205;

    /// <summary>The records of such a file cannot be searched, even where Excel opens it without asking.</summary>
    public static bool IsEncrypted(byte[] stream) => Records(stream, 0).Any(record => record.Id == PasswordRecord);

    public static void AddTo(List<Grid> grids, byte[] stream)
    {
        int[] starts = [.. Records(stream, 0).Where(record => record is { Id: SheetRecord, Data: [_, _, _, _, _, 0, ..] }).Select(record => BinaryPrimitives.ReadInt32LittleEndian(record.Data))];
        for (int i = 0; i < grids.Count; i++)
        {
            foreach ((int Id, ArraySegment<byte> Data) record in Records(stream, starts[i]))
            {
                byte? code = record switch
                {
                    (FlagOrErrorRecord, [_, _, _, _, _, _, var error, 1, ..]) => error,
                    (FormulaRecord, [_, _, _, _, _, _, 2, _, var error, _, _, _, 0xFF, 0xFF, ..]) => error,
                    _ => null,
                };
                if (code is not null)
                {
                    grids[i].Add(Word(record.Data, 0) + 1, Word(record.Data, 2) + 1, new Cell(CellKind.Error, 0, NameOf(code.Value)));
                }
            }
        }
    }

    /// <summary>The records from one that begins a sheet to the one that ends it, or that ends its first chart: cells come before charts.</summary>
    private static IEnumerable<(int Id, ArraySegment<byte> Data)> Records(byte[] stream, int start)
    {
        for (int at = start; at + 4 <= stream.Length && Word(stream, at) != EndRecord; at += 4 + Word(stream, at + 2))
        {
            yield return (Word(stream, at), new ArraySegment<byte>(stream, at + 4, Word(stream, at + 2)));
        }
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private static string NameOf(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
}
