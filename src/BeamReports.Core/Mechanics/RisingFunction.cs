using MathNet.Numerics.RootFinding;

namespace BeamReports.Core.Mechanics;

/// <summary>Roots of functions that never fall, such as the force of a section against its strain.</summary>
internal static class RisingFunction
{
    private const double Accuracy = 1e-11;
    private const int MostSteps = 200;
    private const double WidestRatio = 100;

    /// <summary>The root between two points, or the nearer of them if there is none.</summary>
    /// <param name="function">Its values should be of the order of 1.</param>
    public static double Root(Func<double, double> function, double from, double to)
    {
        if (function(from) >= 0)
        {
            return from;
        }

        if (function(to) <= 0)
        {
            return to;
        }

        double OfShare(double share) => function(from + (share * (to - from)));
        return Brent.TryFindRoot(OfShare, 0, 1, Accuracy, MostSteps, out double root)
            || Bisection.TryFindRoot(OfShare, 0, 1, Accuracy, MostSteps, out root)
            || Math.Abs(OfShare(root)) < Math.Sqrt(Accuracy)
            ? from + (root * (to - from))
            : throw new ArithmeticException("A section has no equilibrium.");
    }

    /// <summary>The same within a hundred times more or less than a typical value.</summary>
    public static double PositiveRoot(Func<double, double> function, double typical) =>
        Root(function, typical / WidestRatio, typical * WidestRatio);
}
