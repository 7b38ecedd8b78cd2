namespace BeamReports.Core.Codes.Sp63;

/// <summary>
/// One side, compression or tension, of a diagram of concrete (6.1.20 to 6.1.26): straight from the origin to the knee,
/// straight on to the strength, then level. A bilinear diagram has its knee at the strength.
/// </summary>
internal readonly record struct StressStrainDiagram(double KneeStrain, double KneeStress, double PeakStrain, double Strength)
{
    /// <summary>Cracked concrete in tension.</summary>
    public static StressStrainDiagram Nothing => new(1, 0, 1, 0);

    public static StressStrainDiagram Bilinear(double strength, double strain) => new(strain, strength, strain, strength);

    /// <summary>A knee that would lie past the peak, as with strong concrete in dry air, is dropped.</summary>
    public static StressStrainDiagram Trilinear(double strength, double modulus, double peakStrain) =>
        0.6 * strength / modulus < peakStrain ? new(0.6 * strength / modulus, 0.6 * strength, peakStrain, strength) : Bilinear(strength, peakStrain);

    public double Stress(double strain) =>
        strain <= KneeStrain ? KneeStress * strain / KneeStrain
        : strain < PeakStrain ? KneeStress + ((Strength - KneeStress) * (strain - KneeStrain) / (PeakStrain - KneeStrain))
        : Strength;

    /// <summary>∫σ dε and ∫σ·ε dε from zero to a strain: with them a rectangle's force and moment are exact.</summary>
    public (double Area, double Moment) Integrals(double strain)
    {
        (double area, double moment, double from, double fromStress) = (0, 0, 0, 0);
        foreach (double corner in (ReadOnlySpan<double>)[KneeStrain, PeakStrain, strain])
        {
            double to = Math.Min(corner, strain);
            double toStress = Stress(to);
            area += (to - from) * (fromStress + toStress) / 2;
            moment += (to - from) * ((fromStress * ((2 * from) + to)) + (toStress * (from + (2 * to)))) / 6;
            (from, fromStress) = (to, toStress);
        }

        return (area, moment);
    }
}
