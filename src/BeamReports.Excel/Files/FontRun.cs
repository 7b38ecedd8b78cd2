using System.Text;

namespace BeamReports.Excel.Files;

/// <summary>A part of a cell's text that is set in one font.</summary>
internal readonly record struct FontRun(string Text, bool IsStruck = false, bool IsRaised = false)
{
    private const string Level = "0123456789-−–";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻";

    /// <summary>Raised digits stay raised, and what is struck out beside text that stands is left out.</summary>
    public static Cell Join(IReadOnlyList<FontRun> runs)
    {
        bool anyStruck = runs.Any(run => run.IsStruck && !string.IsNullOrWhiteSpace(run.Text));
        bool anyStanding = runs.Any(run => !run.IsStruck && !string.IsNullOrWhiteSpace(run.Text));
        bool isCorrected = anyStruck && anyStanding;
        var text = new StringBuilder();
        foreach (FontRun run in runs.Where(run => !(isCorrected && run.IsStruck)))
        {
            text.Append(run.IsRaised ? string.Concat(run.Text.Select(Raise)) : run.Text);
        }

        return Cell.OfText(text.ToString()) with
        {
            IsStruck = anyStruck && !anyStanding,
            Source = isCorrected ? CellSource.PartlyStruck : CellSource.Plain,
        };
    }

    private static char Raise(char letter)
    {
        int index = Level.IndexOf(letter, StringComparison.Ordinal);
        return index < 0 ? letter : Raised[index];
    }
}
