namespace BeamReports.Core.Model;

/// <summary>Which checks are asked for. What is out of scope is neither made nor left open.</summary>
public enum CheckScope
{
    All,

    /// <summary>The second group of limit states: deflection and cracks.</summary>
    Serviceability,

    Deflection,
}
