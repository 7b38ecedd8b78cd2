namespace BeamReports.Core.Model;

/// <summary>One of the ways in which a beam that is given by its forces is checked.</summary>
/// <param name="AxialSign">−1 where N, whose sign is not known, is tried as positive in tension.</param>
/// <param name="Row">The design forces that are checked; null for forces by case.</param>
/// <param name="X">Where the section of those design forces is cut.</param>
internal sealed record ForceTrial(int AxialSign, ForceRow? Row = null, double X = 0);
