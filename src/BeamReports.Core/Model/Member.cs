namespace BeamReports.Core.Model;

/// <summary>Something that gets a verdict and a sheet: a <see cref="Beam"/> or a <see cref="TorsionBlock"/>.</summary>
public abstract record Member
{
    private protected Member()
    {
    }

    public required string Mark { get; init; }

    public string? Note { get; init; }

    /// <summary>The workbook row it was read from; null when built in code.</summary>
    internal Origin? Origin { get; init; }

    internal IReadOnlyList<UnreadInput> Unread { get; init; } = [];

    internal IReadOnlyList<Guess> Guesses { get; init; } = [];

    /// <summary>The cells of the Project sheet that gave it values.</summary>
    internal IReadOnlyDictionary<Field, CellRef>? ProjectCells { get; init; }

    /// <summary>The cell that gave this value; null where none did.</summary>
    internal CellRef? CellOf(Field field) =>
        ProjectCells?.GetValueOrDefault(field) ?? (Origin?.IsFilled(field) == true ? Origin.Cell(field) : null);
}
