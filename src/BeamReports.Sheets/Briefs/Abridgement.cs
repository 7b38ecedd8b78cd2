using BeamReports.Core;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Briefs;

/// <summary>How much of the governing check is worked.</summary>
internal enum WorkingShown
{
    /// <summary>All that its module prints before the inequality.</summary>
    Whole,

    /// <summary>The steps that the inequality rests on.</summary>
    Essential,
    LastSteps,
    None,
}

/// <summary>How far a brief sheet is cut to keep to its pages. The first page's findings are never cut.</summary>
/// <param name="MostRows">Of a table after the first page's own.</param>
internal sealed record Abridgement(Typography Typography, WorkingShown Working, int MostRows)
{
    /// <summary>From the mildest.</summary>
    public static IReadOnlyList<Abridgement> Stages { get; } =
    [
        new(Typography.Compact, WorkingShown.Whole, int.MaxValue),
        new(Typography.Dense, WorkingShown.Whole, int.MaxValue),
        new(Typography.Dense, WorkingShown.Essential, int.MaxValue),
        new(Typography.Dense, WorkingShown.LastSteps, int.MaxValue),
        new(Typography.Dense, WorkingShown.LastSteps, 12),
        new(Typography.Dense, WorkingShown.None, 4),
    ];

    /// <summary>A table that is cut says so.</summary>
    public IEnumerable<Block> Cut(Block block, Language language)
    {
        if (block is not Table table || table.Rows.Count <= MostRows)
        {
            return [block];
        }

        int left = table.Rows.Count - MostRows;
        Text notice = Text.Of(
            $"The full sheet has the rest of this table: {left} more rows.",
            $"Продолжение таблицы дано в полном расчёте; не показано строк: {left}.");
        Table shown = table with { Rows = [.. table.Rows.Take(MostRows)] };
        return [shown, new Paragraph(notice.In(language), Emphasis.Warning)];
    }
}
