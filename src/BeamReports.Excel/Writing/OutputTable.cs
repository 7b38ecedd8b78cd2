namespace BeamReports.Excel.Writing;

/// <summary>A sheet with one row of headers. Its rows are made as they are written.</summary>
internal sealed record OutputTable(string Name, (string Header, int Width)[] Columns, IEnumerable<OutputCell[]> Rows);

/// <summary>Text or a number, or with neither an empty cell. Text is never taken for a formula or a number.</summary>
internal readonly record struct OutputCell(string? Text, double? Number = null, CellLook Look = CellLook.Text)
{
    /// <summary>A file that the cell opens, by its path from the workbook's folder.</summary>
    public string? Link { get; init; }

    public static implicit operator OutputCell(string? text) => new(text);

    public static OutputCell Of(double? number, CellLook look = CellLook.TwoDecimals) => new(null, number, look);
}
