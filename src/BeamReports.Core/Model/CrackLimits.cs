namespace BeamReports.Core.Model;

/// <summary>The user's own limits on the width of cracks, in mm.</summary>
public sealed record CrackLimits(double LongTerm, double ShortTerm);
