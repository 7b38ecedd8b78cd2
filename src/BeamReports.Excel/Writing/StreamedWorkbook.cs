using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace BeamReports.Excel.Writing;

/// <summary>What all workbooks that SpreadCheetah writes have in common.</summary>
internal static partial class StreamedWorkbook
{
    private const int LongestText = 32_767;

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape { get; }

    [GeneratedRegex(@"[\x00-\x09\x0B-\x1F\uFFFE\uFFFF]")]
    private static partial Regex Unprintable { get; }

    /// <summary>The package, in memory and lightly packed. Its parts still carry the time of writing.</summary>
    public static MemoryStream Write(Func<Spreadsheet, Task> fill)
    {
        var packed = new MemoryStream();
        Task.Run(() => WriteAsync(packed, fill)).GetAwaiter().GetResult();
        return packed;
    }

    /// <summary>Text as a cell can hold it. Unescaped, _x0041_ would be read as the letter A.</summary>
    public static string Storable(string text)
    {
        string cut = text.Length > LongestText ? text[..LongestText] : text;
        return StartOfEscape.Replace(Unprintable.Replace(cut, " "), "_x005F_");
    }

    private static async Task WriteAsync(Stream stream, Func<Spreadsheet, Task> fill)
    {
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            DefaultFont = new DefaultFont { Name = "Arial", Size = 10 },
            DocumentProperties = null,
            WriteCellReferenceAttributes = true,
        };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options);
        await fill(book);
        await book.FinishAsync();
    }
}
