using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Files.Formats;

/// <summary>Reads delimited text, with the separator and the code page under which most headers are known.</summary>
internal static partial class CsvFile
{
    private const int SampleLength = 1 << 16;

    private static readonly int[] CyrillicCodePages = [1251, 866, 20866, 10007];

    /// <summary>
    /// What fixed-width exports pad a field with, and the fence that a table copied from a chat ends with. A longer
    /// run of zeros is a lost block of the disk.
    /// </summary>
    [GeneratedRegex(@"(?<!\x00)\x00{1,255}(?=[;,|\t\r\n""])|(?<=\n)```\s*\z")]
    private static partial Regex Padding { get; }

    /// <param name="mostRows">The filled rows that are read.</param>
    public static InputFile Read(byte[] bytes, string name, int mostRows)
    {
        int sampled = Math.Min(bytes.Length, SampleLength);
        (Encoding encoding, char separator) = Encodings(bytes)
            .SelectMany(encoding => ";\t,|".Select(separator => (encoding, separator)))
            .MaxBy(guess => KnownHeaders(Decode(bytes, sampled, guess.encoding), guess.separator));
        string text = Decode(bytes, bytes.Length, encoding).TrimEnd('\0', '\u001A');
        text = text.AsSpan().ContainsAny('\0', '`') ? Padding.Replace(text, "") : text;
        if (text.Contains('\0', StringComparison.Ordinal) || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw Refusals.NotAWorkbook();
        }

        if (text.AsSpan().TrimStart() is ['<', ..])
        {
            throw Refusals.OtherFormat("XML/HTML");
        }

        var shape = new CsvShape(separator, encoding.IsSingleByte ? encoding.CodePage : null);
        var grid = new Grid(Cell.OfText(name).Shown, new Budget()) { Csv = shape };
        RefuseIfCrowded(grid, text, separator);
        foreach ((int row, List<string> fields) in Rows(grid, text, separator))
        {
            if (shape.Widths.Count == mostRows)
            {
                return new InputFile([grid]) { IsCutShort = true };
            }

            Add(grid, row, fields);
        }

        return new InputFile([grid]);
    }

    /// <summary>A byte-order mark overrides these.</summary>
    private static IEnumerable<Encoding> Encodings(byte[] bytes)
    {
        // Digits and separators give UTF-16 its zero bytes, on the side that tells their order.
        int sampled = Math.Min(bytes.Length, SampleLength);
        int[] zeros = [0, 0];
        for (int i = 0; i < sampled; i++)
        {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }

        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || zeros.Max() > sampled / 20)
        {
            return [zeros[0] > zeros[1] ? Encoding.BigEndianUnicode : Encoding.Unicode];
        }

        if (Utf8.IsValid(bytes))
        {
            return [Encoding.UTF8];
        }

        if (HasUtf8Text(bytes))
        {
            throw new RefusedFileException(new Text(
                "The file mixes UTF-8 with another encoding, or is cut short. Save it again as CSV UTF-8 or as xlsx.",
                "В файле смешаны UTF-8 и другая кодировка, либо он обрезан. "
                + "Сохраните его заново как CSV UTF-8 или xlsx."));
        }

        return CyrillicCodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!);
    }

    private static bool HasUtf8Text(byte[] bytes)
    {
        Utf8.ToUtf16(bytes, new char[SampleLength], out int read, out int written, replaceInvalidSequences: false);
        return read - written >= 2;
    }

    private static string Decode(byte[] bytes, int length, Encoding encoding)
    {
        var stream = new MemoryStream(bytes, 0, length, writable: false);
        using var reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static int KnownHeaders(string sample, char separator) => sample.Split('\r', '\n')
        .Take(HeaderNames.RowsSearched)
        .Max(line => line.Split(separator).Count(field => HeaderNames.Match(field.Trim(' ', '"')) is not null));

    /// <summary>The cells of a large file are counted before any is kept. Each takes two characters at least.</summary>
    private static void RefuseIfCrowded(Grid grid, string text, char separator)
    {
        var budget = new Budget();
        foreach ((_, List<string> fields) in text.Length / 2 < Limits.Cells ? [] : Rows(grid, text, separator))
        {
            budget.SpendCells(fields.Count(field => !string.IsNullOrWhiteSpace(field)));
        }
    }

    private static void Add(Grid grid, int row, List<string> fields)
    {
        foreach ((int index, string field) in fields.Index())
        {
            Cell cell = Cell.OfText(field);
            if (!cell.IsEmpty)
            {
                grid.Add(row, index + 1, cell);
                grid.Csv!.Widths[row] = fields.Count;
            }
        }
    }

    /// <summary>One list serves every row.</summary>
    private static IEnumerable<(int Row, List<string> Fields)> Rows(Grid grid, string text, char separator)
    {
        List<string> fields = [];
        for (int position = 0, row = 1; position < text.Length; row++)
        {
            fields.Clear();
            bool hasNextField = true;
            while (hasNextField)
            {
                string? field = TakeField(text, ref position, separator);
                fields.Add(field ?? throw OpenQuote(grid.Address(row, fields.Count + 1)));
                hasNextField = position < text.Length && text[position] == separator;
                position += text.AsSpan(position).StartsWith("\r\n") ? 2 : 1;
                if (fields.Count > Area.LastColumn)
                {
                    throw Refusals.TooLarge(Text.Of($"{Area.LastColumn} columns", $"{Area.LastColumn} столбца"));
                }
            }

            yield return (row, fields);
        }
    }

    private static RefusedFileException OpenQuote(CellRef cell) =>
        new(new Text("A quotation mark is opened and not closed.", "Кавычка открыта и не закрыта."), cell);

    /// <summary>Stops at the separator or line break after the field. Null if its quote is not closed.</summary>
    private static string? TakeField(string text, ref int position, char separator)
    {
        string quoted = "";
        if (text.AsSpan(position).TrimStart(' ') is ['"', .. var rest])
        {
            int start = text.Length - rest.Length, end = text.IndexOf('"', start);
            while (end >= 0 && end + 1 < text.Length && text[end + 1] == '"')
            {
                end = text.IndexOf('"', end + 2);
            }

            if (end < 0 || HasSwallowedRows(text.AsSpan(start, end - start), text.AsSpan(end + 1), separator))
            {
                return null;
            }

            quoted = text[start..end].Replace("\"\"", "\"", StringComparison.Ordinal);
            position = end + 1;
        }

        ReadOnlySpan<char> plain = text.AsSpan(position);
        int length = plain.IndexOfAny(separator, '\r', '\n');
        plain = length < 0 ? plain : plain[..length];
        position += plain.Length;
        return string.Concat(quoted, plain);
    }

    /// <summary>Text after a quote that spans lines means that the quote was a stray one.</summary>
    private static bool HasSwallowedRows(ReadOnlySpan<char> quoted, ReadOnlySpan<char> after, char separator) =>
        quoted.ContainsAny('\r', '\n')
        && after.TrimStart(' ') is [var next, ..]
        && next != separator
        && next is not ('\r' or '\n');
}
