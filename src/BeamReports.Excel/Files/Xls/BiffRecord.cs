using System.Buffers.Binary;

namespace BeamReports.Excel.Files.Xls;

/// <summary>The records that are looked at, by their ids in [MS-XLS] and in the formats before it.</summary>
internal enum BiffId
{
    Biff2FlagOrError = 0x05,
    Formula = 0x06,
    End = 0x0A,
    CalculationMode = 0x0D,
    SheetReferences = 0x17,
    Name = 0x18,
    Password = 0x2F,
    Font = 0x31,
    Continue = 0x3C,
    Uncalculated = 0x5E,
    Columns = 0x7D,
    Sheet = 0x85,
    PackedNumbers = 0xBD,
    Style = 0xE0,
    Strings = 0xFC,
    SharedString = 0xFD,
    Workbook = 0x1AE,
    Number = 0x203,
    Label = 0x204,
    FlagOrError = 0x205,
    Biff3Formula = 0x206,
    ArrayFormula = 0x221,
    PackedNumber = 0x27E,
    Biff4Formula = 0x406,
    SharedFormula = 0x4BC,
}

/// <summary>One record of an xls stream.</summary>
internal readonly record struct BiffRecord(BiffId Id, ArraySegment<byte> Data)
{
    private const int HeaderLength = 4;

    /// <summary>The cell of a record that holds one.</summary>
    public (int Row, int Column) Place => (Word(0) + 1, Word(2) + 1);

    /// <summary>The records from one that begins a sheet to the one that ends it or its first chart.</summary>
    public static IEnumerable<BiffRecord> From(byte[] stream, int start)
    {
        for (int at = start; at + HeaderLength <= stream.Length;)
        {
            var id = (BiffId)BinaryPrimitives.ReadUInt16LittleEndian(stream.AsSpan(at));
            int length = BinaryPrimitives.ReadUInt16LittleEndian(stream.AsSpan(at + 2));
            if (id == BiffId.End)
            {
                yield break;
            }

            yield return new BiffRecord(id, new ArraySegment<byte>(stream, at + HeaderLength, length));
            at += HeaderLength + length;
        }
    }

    public static string ErrorName(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };

    public int Word(int at) => BinaryPrimitives.ReadUInt16LittleEndian(Data.AsSpan(at));

    public int Whole(int at) => BinaryPrimitives.ReadInt32LittleEndian(Data.AsSpan(at));
}
