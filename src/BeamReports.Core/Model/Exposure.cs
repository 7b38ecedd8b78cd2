namespace BeamReports.Core.Model;

/// <summary>Where a concrete beam stands. It sets the least cover.</summary>
public enum Exposure
{
    Indoor,

    /// <summary>Indoors, in humid air.</summary>
    Damp,

    Outdoor,
    Soil,
}
