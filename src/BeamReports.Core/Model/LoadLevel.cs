namespace BeamReports.Core.Model;

/// <summary>The flange of a steel beam that its loads are applied to.</summary>
public enum LoadLevel
{
    Top,
    Bottom,
}
