namespace BeamReports.Batch.Records;

/// <summary>What results.json says of the run itself.</summary>
internal sealed record RunHeader(string InputName, string InputChecksum, CheckOptions Options);
