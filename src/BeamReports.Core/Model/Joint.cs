namespace BeamReports.Core.Model;

public enum JointType
{
    /// <summary>An internal hinge; its value is the stiffness in N·mm/rad, 0 for an ideal one.</summary>
    Hinge,

    /// <summary>A vertical spring in N/mm. Where a pinned support stands, it replaces it.</summary>
    Spring,

    /// <summary>A rotational spring to the ground, in N·mm/rad.</summary>
    RotationalSpring,

    /// <summary>A settlement of the support or spring at x, in mm, positive down.</summary>
    Settlement,
}

public sealed record Joint(JointType Type, double X, double Value)
{
    internal Origin? Origin { get; init; }
}
