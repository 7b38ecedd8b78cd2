namespace BeamReports.Core.Model;

/// <summary>What the flange of a concrete beam is. It sets how much of the flange's width counts.</summary>
public enum FlangeKind
{
    /// <summary>A slab between ribs; the flange's width as given is the spacing of the ribs.</summary>
    Rib,

    /// <summary>The overhangs of the flange are cantilevers.</summary>
    Free,
}
