using System.Globalization;
using System.IO.Compression;
using System.Text;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests;

/// <summary>Builds workbooks with ClosedXML, which shares no code with the reader, from rows whose cells are parted by bars.</summary>
internal static class Books
{
    public const string Header = "Mark|Spans|Material|b|h|Bottom bars|a bottom|Rebar|Permanent";
    public const string RussianHeader = "Марка|Пролёты|Материал|b|h|Нижняя арматура|a низ|Класс арматуры|Постоянная";
    public const string LoadsHeader = "Mark|Case|Type|Value|x";

    /// <summary>The row that <see cref="AssertUsual"/> expects.</summary>
    public static string Usual(string mark = "B-1") => $"{mark}|4.2|B25|250|400|3Ø20|45|A500|12.5";

    public static void AssertUsual(Beam beam)
    {
        Assert.Equal([4200.0], beam.Spans);
        Assert.Equal(("B25", "A500", 12.5), (beam.Concrete?.Name, beam.Rebar?.Name, beam.Permanent));
        Assert.Equal(new Section { Width = 250, Height = 400, BottomBars = Bars.Of(3, 20), BottomBarOffset = 45 }, beam.Section);
    }

    public static XLWorkbook Book(params string[] rows) => new XLWorkbook().With("Beams", rows);

    /// <summary>The usual beam with one more column, which is J.</summary>
    public static XLWorkbook BookWith(string header, string value) => Book($"{Header}|{header}", $"{Usual()}|{value}");

    public static XLWorkbook With(this XLWorkbook book, string name, params string[] rows)
    {
        IXLWorksheet sheet = book.AddWorksheet(name);
        foreach ((int row, string line) in rows.Index())
        {
            foreach ((int column, string text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
            {
                sheet.Cell(row + 1, column + 1).Value =
                    double.TryParse(text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number : text;
            }
        }

        return book;
    }

    public static XLWorkbook Edit(this XLWorkbook book, Action<IXLWorksheet> edit, int sheet = 1)
    {
        edit(book.Worksheet(sheet));
        return book;
    }

    public static byte[] Bytes(this XLWorkbook book) => Written(book.SaveAs);

    public static byte[] Written(Action<Stream> write)
    {
        // It is left open, as ClosedXML goes back to it when a workbook is saved again.
        var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    public static byte[] Fixture(string name) => File.ReadAllBytes(Repository.PathOf("tests", "BeamReports.Excel.Tests", "Fixtures", name));

    public static Workbook Read(this XLWorkbook book) => book.Bytes().Read();

    public static Workbook Read(this byte[] bytes) => WorkbookReader.Read(bytes, "beams.xlsx");

    public static Workbook ReadCsv(params string[] lines) => Encoding.UTF8.GetBytes(string.Join("\r\n", lines)).Read();

    public static SortedDictionary<string, string> Parts(byte[] package)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        return new(zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd()), StringComparer.Ordinal);
    }

    public static byte[] Repack(this byte[] package, Func<string, string> text, Func<string, string>? name = null) => Written(stream =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string part, string xml) in Parts(package))
        {
            using var writer = new StreamWriter(zip.CreateEntry(name?.Invoke(part) ?? part).Open());
            writer.Write(text(xml));
        }
    });

    public static Problem[] AllProblems(this Workbook workbook) => [.. workbook.Problems, .. workbook.Entries.SelectMany(entry => entry.Problems)];

    /// <summary>The beams of a workbook that was read with no problem at all.</summary>
    public static Beam[] Clean(this Workbook workbook)
    {
        Assert.Empty(workbook.AllProblems());
        return [.. workbook.Entries.Select(entry => (Beam)entry.Member!)];
    }

    public static Beam OnlyBeam(this XLWorkbook book) => Assert.Single(book.Read().Clean());

    /// <summary>Asserts that the entry is in error for one reason alone.</summary>
    public static void AssertError(Entry entry, string cell, string words) =>
        AssertProblem(Checker.Check(entry).Problems.Where(problem => problem.Severity == Severity.Error), Severity.Error, cell, words);

    public static void AssertProblem(IEnumerable<Problem> problems, Severity severity, string? cell, string words)
    {
        Problem problem = Assert.Single(problems);
        Assert.Equal((severity, cell), (problem.Severity, problem.Cell?.ToString()));
        Assert.Contains(words, problem.Message.English, StringComparison.Ordinal);
        Assert.Contains(problem.Message.Russian, letter => letter is >= 'а' and <= 'я');
    }

    public static void AssertRefused(Workbook workbook, string words, string? cell = null)
    {
        Assert.Empty(workbook.Entries);
        AssertProblem(workbook.Problems, Severity.Error, cell, words);
    }
}
