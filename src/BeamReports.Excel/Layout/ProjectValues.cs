using BeamReports.Excel.Files;

namespace BeamReports.Excel.Layout;

/// <summary>The names on the Project sheet whose values go to every beam.</summary>
internal static class ProjectValues
{
    /// <summary>γn goes by many names, and must not be dropped under any of them.</summary>
    private static readonly string[] ResponsibilityStems = ["responsib", "importance", "ответственн", "по назначению"];

    private static readonly string[] ResponsibilitySymbols = ["γn", "yn", "gn", "gamma n", "гамма n"];

    public static IReadOnlyList<ColumnUse> All { get; } = [.. ColumnsOf<Beam>.All.Where(use => use.IsOnProject)];

    public static ColumnUse? Named(string text)
    {
        string name = text.Split(',', '(')[0];
        return IsResponsibility(name)
            ? Field.Responsibility.Uses[0]
            : All.FirstOrDefault(use => SheetLayout.IsNamed(name, use.Field.Name(), ""));
    }

    private static bool IsResponsibility(string name)
    {
        string key = Spelling.Key(name);
        bool Has(string word) => key.Contains(Spelling.Key(word), StringComparison.Ordinal);
        bool isFactor = Has("коэф") || Has("factor") || Has("γ");
        bool isSymbol = ResponsibilitySymbols.Any(symbol => Spelling.Key(symbol) == key);
        return isSymbol || (isFactor && ResponsibilityStems.Any(Has));
    }
}
