using ClosedXML.Excel;

namespace BeamReports.Benchmarks;

/// <summary>The least that a peer and a library do for the same job. Each is timed as a process.</summary>
internal static class Floors
{
    private const string Line =
        "The cracking moment is Mcrc = Rbt,ser · 1.3 · Ired / yt = 1.55 · 1.3 · 3.579e9 / 239.4 = 30.12 kN·m";

    private const int LinesOnAPage = 45;

    public static string FivePagesOfHtml
    {
        get
        {
            const string Head = "<!doctype html><meta charset=utf-8><style>p{margin:4px;font:14px serif}</style>";
            string lines = string.Concat(Enumerable.Repeat($"<p>{Line}</p>", LinesOnAPage));
            string later = $"<div style='page-break-before:always'>{lines}</div>";
            return $"{Head}<div>{lines}</div>{string.Concat(Enumerable.Repeat(later, 4))}";
        }
    }

    /// <summary>ClosedXML loads the input and saves a table of this size.</summary>
    public static void Tabulate(string input, string output, int rows, int columns)
    {
        using var loaded = new XLWorkbook(input);
        using var results = new XLWorkbook();
        static object Cell(int row, int column) => column % 2 == 0 ? row / (column + 7.0) : "passes";
        object[] Row(int row) => [.. Enumerable.Range(0, columns).Select(column => Cell(row, column))];
        results.AddWorksheet("Results").Cell(1, 1).InsertData(Enumerable.Range(0, rows).Select(Row));
        results.SaveAs(output);
    }
}
