namespace BeamReports.Core.Model;

internal enum ColumnState
{
    Documented,
    Guessed,
    Unread,
    Skipped,
}

/// <summary>How a column of the input was read.</summary>
/// <param name="Header">The cell in which a documented name, or a leading #, would settle what the column is.</param>
/// <param name="Written">The text of that cell.</param>
/// <param name="SheetKind">The documented name of its table: Beams, Loads and so on.</param>
internal sealed record ReadColumn(CellRef Header, string Written, Text SheetKind, Text Reading, ColumnState State);

/// <summary>A cell as the user wrote it, empty or not.</summary>
/// <param name="Field">Null in a column that was not read.</param>
internal sealed record InputCell(CellRef Cell, string Header, string Value, Field? Field)
{
    /// <summary>The size, in the model's units, of the unit that its column states; null if it states none.</summary>
    public double? Scale { get; init; }

    /// <summary>What its number format shows beside the number, such as a unit.</summary>
    public string? FormatWords { get; init; }

    /// <summary>Whether it holds a formula for which the file has no value saved.</summary>
    public bool IsComputed { get; init; }
}

/// <summary>A row that a member was read from.</summary>
/// <param name="SheetKind">The documented name of its table.</param>
internal sealed record InputRow(Text SheetKind, Origin Origin, IReadOnlyList<InputCell> Cells);
