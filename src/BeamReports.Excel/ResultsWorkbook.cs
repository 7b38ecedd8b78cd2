using BeamReports.Excel.Writing;

namespace BeamReports.Excel;

/// <summary>Writes results.xlsx: plain tables, one fact a row, for filtering.</summary>
internal static class ResultsWorkbook
{
    public static void Write(Stream stream, IReadOnlyList<MemberResult> results, IReadOnlyList<Problem> fileProblems, Language language, ProjectInfo project)
    {
        var tables = new ResultTables(results, language);
        string footer = string.Join(" · ", new[] { $"{Product.Name} {Product.Version}", project.Code, project.Name }.Where(part => part.Length > 0));
        TableWorkbook.Write(stream, [tables.Register(fileProblems), tables.Checks(), tables.Problems(fileProblems), tables.Advice(), tables.NotChecked()], footer);
    }
}
