namespace BeamReports.Core.Codes.Sp63;

/// <summary>
/// One side, compression or tension, of a diagram of concrete (6.1.20 to 6.1.26), in MPa: straight from the origin to
/// the knee, straight on to the strength, then level. A bilinear diagram has its knee at the strength.
/// </summary>
internal readonly record struct StressStrainDiagram(
    double KneeStrain, double KneeStress, double PeakStrain, double Strength)
{
    /// <summary>Cracked concrete in tension.</summary>
    public static StressStrainDiagram Nothing => default;

    /// <summary>6.1.21: it reaches the strength at this strain.</summary>
    public static StressStrainDiagram Bilinear(double strength, double strain) =>
        new(strain, strength, strain, strength);

    /// <summary>6.1.20: elastic up to 0.6 of the strength. A knee that would lie past the peak is dropped.</summary>
    public static StressStrainDiagram Trilinear(double strength, double modulus, double peakStrain)
    {
        double kneeStress = 0.6 * strength;
        double kneeStrain = kneeStress / modulus;
        return kneeStrain < peakStrain
            ? new(kneeStrain, kneeStress, peakStrain, strength)
            : Bilinear(strength, peakStrain);
    }

    /// <param name="strain">A magnitude.</param>
    public double Stress(double strain)
    {
        if (strain >= PeakStrain)
        {
            return Strength;
        }

        if (strain <= KneeStrain)
        {
            return KneeStress * strain / KneeStrain;
        }

        double pastKnee = (strain - KneeStrain) / (PeakStrain - KneeStrain);
        return KneeStress + ((Strength - KneeStress) * pastKnee);
    }

    /// <summary>∫σ dε and ∫σ·ε dε from zero to a strain: with them a rectangle's force and moment are exact.</summary>
    public (double Area, double Moment) Integrals(double strain)
    {
        double area = 0;
        double moment = 0;
        double from = 0;
        double fromStress = 0;
        foreach (double corner in (ReadOnlySpan<double>)[KneeStrain, PeakStrain, strain])
        {
            double to = Math.Min(corner, strain);
            double toStress = Stress(to);
            area += (to - from) * (fromStress + toStress) / 2;
            moment += (to - from) * ((fromStress * ((2 * from) + to)) + (toStress * (from + (2 * to)))) / 6;
            from = to;
            fromStress = toStress;
        }

        return (area, moment);
    }
}
