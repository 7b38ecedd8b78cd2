using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Core.Steps;

/// <summary>The two columns that close any table of checks.</summary>
internal static class Standing
{
    public static Column[] Columns(SheetWriter sheet) =>
        [sheet.Column("Utilization", "Использ.", 16), sheet.Column("Holds", "Выполн.", 14)];

    public static RichText[] Cells(SheetWriter sheet, Check check) =>
    [
        Numbers.Utilization(check.Utilization, sheet.Language),
        check.Passes ? sheet.Say("yes", "да") : sheet.Say("NO", "НЕТ"),
    ];
}
