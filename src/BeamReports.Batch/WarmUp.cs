using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;
using BeamReports.Sheets.Rules;

namespace BeamReports.Batch;

/// <summary>Loads and compiles the checks and the printing on a spare core, while the workbook is being read.</summary>
internal static class WarmUp
{
    private static readonly Lazy<Task> Started = new(() => Task.Run(PrintASpecimen));

    /// <summary>Nothing waits for it. A fault in it will come up again at the first real sheet.</summary>
    public static void Start() => _ = Started.Value;

    private static void PrintASpecimen()
    {
        Sheet sheet = CalculationSheet.Build(Checker.Calculate(ConcreteSpecimens.Ordinary), Language.English);
        PdfWriter.Write(sheet, new PageSetup(new ProjectInfo(), Language.English, "", Plain: false));
    }
}
