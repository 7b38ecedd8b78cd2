using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Torsional strength of one face of a rectangle (8.1.36 to 8.1.42). N, mm and MPa.</summary>
/// <param name="z1">The length of that face.</param>
/// <param name="z2">The other side.</param>
internal readonly struct TorsionStrength<T>(T z1, T z2)
    where T : struct, IQuantity<T>
{
    /// <summary>δ (8.1.38).</summary>
    public T FaceShare => z1 / ((2 * z2) + z1);

    /// <summary>The longest projection C of a spatial section (8.1.38).</summary>
    public T LongestProjection => (2 * z2) + z1;

    /// <summary>What the concrete between spatial cracks carries (8.1.37).</summary>
    public static T Strut(T rb, T shorterSide, T longerSide) => 0.1 * rb * shorterSide.Pow(2) * longerSide;

    /// <summary>The sum that must not pass 1 under torsion with bending (8.1.40).</summary>
    public static T WithBending(T torsionShare, T bendingShare) => torsionShare.Pow(2) + bendingShare.Pow(2);

    /// <summary>The most qsw,1 of one leg that can count: qsw,1·Z1/(Rs·As,1) is at most 1.5 (8.1.38).</summary>
    public T MostIntensity(T barForce) => 1.5 * barForce / z1;

    /// <summary>The qsw,1 that counts.</summary>
    public T CountedIntensity(T intensity, T barForce) => T.Min(intensity, MostIntensity(barForce));

    /// <summary>The Rs·As,1 that counts: the same ratio is at least 0.5.</summary>
    public T CountedBarForce(T intensity, T barForce) => T.Min(barForce, intensity * z1 / 0.5);

    /// <summary>
    /// The C at which a spatial section is weakest (8.1.38). It is at most 2·Z2 + Z1; the counted steel keeps it
    /// within the other bound, Z1·√(2/δ).
    /// </summary>
    public T WorstProjection(T intensity, T barForce, T share) =>
        T.Min((barForce * z1 / (intensity * share)).Root(), LongestProjection);

    /// <summary>T0 = Tsw + Ts of a spatial section whose projection is c (8.1.38).</summary>
    public T OfSpatialSection(T intensity, T barForce, T share, T c) =>
        (0.9 * intensity * share * c * z2) + (0.9 * barForce * z1 * z2 / c);

    /// <summary>T0 by the rule that is permitted at normal sections (8.1.38).</summary>
    public T OfNormalSection(T intensity, T barForce, T share) => (intensity * share * z1 * z2) + (0.5 * barForce * z2);
}
