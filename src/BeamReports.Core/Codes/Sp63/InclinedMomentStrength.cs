using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The moment that an inclined section carries about its compressed end (8.1.35). N and mm.</summary>
internal static class InclinedMomentStrength
{
    /// <summary>The projection C runs from h0 to this.</summary>
    public static double LongestProjection(double h0) => 2 * h0;

    /// <summary>zs, the lever arm of the bars.</summary>
    public static T LeverArm<T>(T h0)
        where T : struct, IQuantity<T> => 0.9 * h0;

    /// <summary>Ms, from the force Ns of the bars that cross the section.</summary>
    public static T OfBars<T>(T force, T h0)
        where T : struct, IQuantity<T> => force * LeverArm(h0);

    /// <summary>M about the compressed end, with that of an axial tension which passes it at a distance e.</summary>
    public static T Demand<T>(T bending, T tension, T e)
        where T : struct, IQuantity<T> => bending + (tension * e);

    /// <summary>The Ns at which Ms + Msw just reaches the moment; 0 if the stirrups carry it all.</summary>
    public static T NeededForce<T>(T moment, T ofStirrups, T h0)
        where T : struct, IQuantity<T> => T.Max(moment - ofStirrups, 0) / LeverArm(h0);

    /// <summary>
    /// Msw, from stirrups of intensity qsw between two distances from the compressed end. Over the whole projection
    /// these are C and 0.
    /// </summary>
    public static T OfStirrups<T>(T intensity, T longestArm, T shortestArm)
        where T : struct, IQuantity<T> => 0.5 * intensity * (longestArm.Pow(2) - shortestArm.Pow(2));
}
