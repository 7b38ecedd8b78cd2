using System.Globalization;

namespace BeamReports.Excel.Files;

/// <summary>A rectangle of cells, with both ends included.</summary>
internal sealed record Area(int Top, int Left, int Bottom, int Right)
{
    public const int LastRow = 1_048_576;
    public const int LastColumn = 16_384;

    public bool IsOneCell => Top == Bottom && Left == Right;

    public int Height => Bottom - Top + 1;

    public int Width => Right - Left + 1;

    public long Size => (long)Height * Width;

    /// <summary>Reads an address such as B7 or $B$7.</summary>
    public static (int Row, int Column) Place(ReadOnlySpan<char> address)
    {
        int column = 0, i = 0;
        for (; i < address.Length && !char.IsAsciiDigit(address[i]); i++)
        {
            if (address[i] != '$')
            {
                column = checked((column * 26) + (char.ToUpperInvariant(address[i]) - 'A' + 1));
            }
        }

        return (int.Parse(address[i..], CultureInfo.InvariantCulture), column);
    }

    public static string AddressOf(int row, int column) => CellRef.At("", row, column).Address;

    public static Area Parse(string range)
    {
        string[] ends = range.Split(':');
        return Between(Place(ends[0]), Place(ends[^1]));
    }

    public static Area Between((int Row, int Column) one, (int Row, int Column) other) => new(
        Math.Min(one.Row, other.Row),
        Math.Min(one.Column, other.Column),
        Math.Max(one.Row, other.Row),
        Math.Max(one.Column, other.Column));

    public bool Contains(int row, int column) => Top <= row && row <= Bottom && Left <= column && column <= Right;

    public IEnumerable<(int Row, int Column)> Places()
    {
        for (int row = Top; row <= Bottom; row++)
        {
            for (int column = Left; column <= Right; column++)
            {
                yield return (row, column);
            }
        }
    }

    public override string ToString() => $"{AddressOf(Top, Left)}:{AddressOf(Bottom, Right)}";
}
