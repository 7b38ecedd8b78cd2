namespace BeamReports.Core.Checks.Detailing;

/// <summary>The ids of detailing in results.json.</summary>
internal static class DetailingIds
{
    public const string Cover = "detailing.cover";
    public const string Fit = "detailing.fit";
    public const string Spacing = "detailing.spacing";
    public const string Stirrups = "detailing.stirrups";
}
