namespace BeamReports.Excel.Tables;

/// <summary>All that is said of one row while it is read.</summary>
internal sealed class RowNotes
{
    public List<Problem> Problems { get; } = [];

    public List<UnreadInput> Unread { get; } = [];

    /// <summary>The guesses about its values, which no header accounts for.</summary>
    public List<Guess> ValueGuesses { get; } = [];

    /// <summary>The cells that hold a question mark.</summary>
    public List<AskedCell> Asked { get; } = [];

    /// <summary>The cell of a distributed load of no named case, which is taken as permanent.</summary>
    public CellRef? UndividedLoad { get; set; }
}
