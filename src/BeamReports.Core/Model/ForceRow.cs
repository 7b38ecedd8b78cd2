namespace BeamReports.Core.Model;

/// <summary>
/// The internal forces at one section, in N and N·mm, as a frame program gives them. Null is an empty cell.
/// Two rows of one case at one x make a jump: the first is just left of it, and the second just right.
/// </summary>
/// <param name="Case">The load case whose characteristic forces these are; null for design forces.</param>
public sealed record ForceRow(LoadCase? Case)
{
    /// <summary>Whether these are design forces, which check one section and count as sustained.</summary>
    public bool IsDesign => Case is null;

    /// <summary>From the beam's left end, in mm. Design forces have none.</summary>
    public double? X { get; init; }

    /// <summary>M, positive where the bottom face is in tension.</summary>
    public double? Moment { get; init; }

    /// <summary>Q, positive where M grows with x.</summary>
    public double? Shear { get; init; }

    /// <summary>N, positive in compression; but see <see cref="Beam.IsAxialSignKnown"/>.</summary>
    public double? Axial { get; init; }

    /// <summary>T, the twisting moment.</summary>
    public double? Torque { get; init; }

    internal Origin? Origin { get; init; }
}
