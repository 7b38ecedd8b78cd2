namespace BeamReports.Batch;

/// <summary>How far a run has come, in steps of about one member. It is reported from several threads.</summary>
public readonly record struct RunProgress(int Done, int Total);
