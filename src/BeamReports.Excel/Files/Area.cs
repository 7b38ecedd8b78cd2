using System.Globalization;

namespace BeamReports.Excel.Files;

/// <summary>A rectangle of cells, with both ends included.</summary>
internal sealed record Area(int Top, int Left, int Bottom, int Right)
{
    public bool IsOneCell => Top == Bottom && Left == Right;

    /// <summary>Reads an address such as B7 or $B$7.</summary>
    public static (int Row, int Column) Place(ReadOnlySpan<char> address)
    {
        int letters = 0, i = 0;
        for (; i < address.Length && !char.IsAsciiDigit(address[i]); i++)
        {
            letters = address[i] == '$' ? letters : checked((letters * 26) + (char.ToUpperInvariant(address[i]) - 'A' + 1));
        }

        return (int.Parse(address[i..], CultureInfo.InvariantCulture), letters);
    }

    public static Area Parse(string range)
    {
        string[] ends = range.Split(':');
        ((int Row, int Column) from, (int Row, int Column) to) = (Place(ends[0]), Place(ends[^1]));
        return new Area(Math.Min(from.Row, to.Row), Math.Min(from.Column, to.Column), Math.Max(from.Row, to.Row), Math.Max(from.Column, to.Column));
    }
}
