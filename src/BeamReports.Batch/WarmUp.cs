using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Diagrams;

namespace BeamReports.Batch;

/// <summary>Loads the fonts and compiles the printing code on a spare core, while the workbook is being read.</summary>
internal static class WarmUp
{
    private static readonly Lazy<Task> Started = new(() => Task.Run(PrintNothing));

    /// <summary>Nothing waits for it. A fault in it will come up again at the first real sheet.</summary>
    public static void Start() => _ = Started.Value;

    private static void PrintNothing()
    {
        var curve = new Curve([new(0, 0), new(1, 1)], CurveStyle.Filled);
        var chart = new Chart("x", [new Panel("y", [curve]) { Callouts = [new(1, 1, "1")] }]);
        var figure = new Figure([ChartDrawing.Draw(chart, Language.English)], "1");
        Block[] blocks = [new Heading(1, "1"), new Table([new("1", 1)], [new(["1"])]), figure];
        PdfWriter.Write(new Sheet("1", blocks), new PageSetup(new ProjectInfo(), Language.English, "", Plain: false));
    }
}
