namespace BeamReports.Batch.Records;

/// <summary>What results.json says of the run itself.</summary>
/// <param name="Only">The marks of a partial run; empty for a whole one.</param>
internal sealed record RunHeader(
    string InputName, string InputChecksum, IReadOnlyList<string> Only, bool Pdf, bool Volume, bool Plain)
{
    public bool Brief { get; init; }

    public bool Docx { get; init; }
}
