namespace BeamReports.Core.Model;

/// <summary>What the floor is used for. It chooses the row of the physiological deflection limit.</summary>
public enum FloorUse
{
    Dwelling,
    Office,

    /// <summary>Classrooms, welfare rooms and halls other than for dancing.</summary>
    Public,

    /// <summary>Dance halls and stands.</summary>
    Dance,
}
