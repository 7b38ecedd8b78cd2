namespace BeamReports.Excel.Files;

/// <summary>How a CSV file is laid out.</summary>
/// <param name="CodePage">Set where the file is not Unicode.</param>
internal sealed record CsvShape(char Separator, int? CodePage)
{
    /// <summary>The number of fields, empty ones included, of each row that holds anything.</summary>
    public Dictionary<int, int> Widths { get; } = [];
}
