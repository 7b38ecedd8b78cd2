using BeamReports.Excel.Writing;

namespace BeamReports.Excel;

/// <summary>Writes results.xlsx: plain tables, one fact a row, for filtering.</summary>
internal static class ResultsWorkbook
{
    /// <param name="sheets">For each result, the path of its sheet from the workbook's folder, if it has one.</param>
    public static void Write(
        Stream stream,
        IReadOnlyList<MemberResult> results,
        IReadOnlyList<Problem> fileProblems,
        Language language,
        ProjectInfo project,
        IReadOnlyList<string?>? sheets = null)
    {
        var tables = new ResultTables(results, language);
        var quantities = new QuantityTables(results, language);
        OutputTable[] all =
        [
            tables.Register(fileProblems, sheets ?? []),
            tables.Checks(),
            tables.Problems(fileProblems),
            tables.Advice(),
            tables.NotChecked(),
            tables.OpenItems(),
            tables.Conditions(),
            quantities.Totals(),
            quantities.ByMember(),
        ];
        string[] footer = [$"{Product.Name} {Product.Version}", project.Code, project.Name];
        TableWorkbook.Write(stream, all, string.Join(" · ", footer.Where(part => part.Length > 0)));
    }
}
