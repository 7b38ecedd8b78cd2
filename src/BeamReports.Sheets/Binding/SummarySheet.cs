using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Binding;

/// <summary>The summary of a run: a title page, the register, the quantities and each sheet's checksum.</summary>
internal static class SummarySheet
{
    private static readonly Text Title = new("Summary of the calculation", "Сводка расчёта");

    public static Sheet Build(
        IReadOnlyList<RegisterRow> rows, IReadOnlyList<Problem> fileProblems, string inputName, PageSetup setup)
    {
        var register = new Register([.. rows.Select(row => row.Result)], fileProblems);
        TitlePage cover = Cover.Build(Title, Text.Same(""), register, inputName, setup);
        List<Block> blocks = [cover, .. register.Blocks(setup.Language)];
        blocks.AddRange(QuantitiesSection.Blocks(register.Results, setup.Language));
        TableRow[] files =
        [
            .. from row in rows
               where row.File is not null
               select new TableRow([row.Result.Mark, row.File!, row.Checksum ?? ""]),
        ];
        if (files.Length > 0)
        {
            var sheet = new SheetWriter(setup.Language);
            blocks.Add(new Heading(1, sheet.Say("Checksums of the sheets", "Контрольные суммы расчётов")));
            Column[] columns =
            [
                new(sheet.Say(Register.Mark), 28, Align.Left),
                sheet.Column("File", "Файл", 47, Align.Left),
                new("SHA-256", 100, Align.Left),
            ];
            blocks.Add(new Table(columns, files));
        }

        return new Sheet(Title.In(setup.Language), blocks);
    }
}
