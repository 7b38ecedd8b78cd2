using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Binding;

/// <summary>The summary of a run: a title page, the register, the input's problems and each sheet's checksum.</summary>
internal static class SummarySheet
{
    private static readonly Text Title = new("Summary of the calculation", "Сводка расчёта");

    public static Sheet Build(IReadOnlyList<RegisterRow> rows, IReadOnlyList<Problem> fileProblems, string inputName, PageSetup setup)
    {
        MemberResult[] results = [.. rows.Select(row => row.Result)];
        List<Block> blocks = [Cover.Build(Title, Text.Same(""), results, inputName, setup), .. Register.Blocks(results, fileProblems, setup.Language)];
        TableRow[] files = [.. rows.Where(row => row.File is not null).Select(row => new TableRow([row.Result.Mark, row.File!, row.Checksum ?? ""]))];
        if (files.Length > 0)
        {
            var sheet = new SheetWriter(setup.Language);
            blocks.Add(new Heading(1, sheet.Say("Checksums of the sheets", "Контрольные суммы расчётов")));
            blocks.Add(new Table([new(sheet.Say(Register.Mark), 28, Align.Left), new(sheet.Say("File", "Файл"), 47, Align.Left), new("SHA-256", 100, Align.Left)], files));
        }

        return new Sheet(Title.In(setup.Language), blocks);
    }
}
