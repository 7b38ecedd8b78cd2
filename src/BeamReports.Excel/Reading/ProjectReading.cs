namespace BeamReports.Excel.Reading;

/// <summary>What the Project sheet holds: the title block, and values for every beam.</summary>
internal sealed class ProjectReading
{
    private readonly List<(ColumnUse Use, object Value, CellRef Cell)> values = [];

    public ProjectInfo Info { get; set; } = new();

    /// <summary>Values for every beam that could not be understood.</summary>
    public List<UnreadInput> Unread { get; } = [];

    public void Add(ColumnUse use, object value, CellRef cell)
    {
        if (values.Find(earlier => earlier.Use == use) is not { Cell: not null } first)
        {
            values.Add((use, value, cell));
        }
        else if (!first.Value.Equals(value))
        {
            Unread.Add(new UnreadInput(cell, InputFaults.Named(use.Field, Text.Of(
                $"{first.Cell} gives another value, which is used. Keep one of them.",
                $"в {first.Cell} задано другое значение; принято оно. Оставьте одно из них."))));
        }
    }

    /// <summary>The beam with the project's values, but for those that its own row gives.</summary>
    public Beam ApplyTo(Beam beam)
    {
        if (values.Count + Unread.Count == 0)
        {
            return beam;
        }

        Dictionary<Field, CellRef> cells = [];
        foreach ((ColumnUse use, object value, CellRef cell) in values)
        {
            if (beam.CellOf(use.Field) is null)
            {
                beam = (Beam)use.Put(beam, value);
                cells[use.Field] = cell;
            }
        }

        return beam with { ProjectCells = cells, Unread = beam.Unread.And(Unread) };
    }
}
