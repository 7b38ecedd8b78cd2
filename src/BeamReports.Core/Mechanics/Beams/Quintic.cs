namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A polynomial of degree five or less on 0 ≤ t ≤ 1.</summary>
internal readonly record struct Quintic(
    double C0, double C1 = 0, double C2 = 0, double C3 = 0, double C4 = 0, double C5 = 0)
{
    public const int MostRoots = 5;

    public Quintic Derivative => new(C1, 2 * C2, 3 * C3, 4 * C4, 5 * C5);

    public static Quintic operator +(in Quintic p, in Quintic q) =>
        new(p.C0 + q.C0, p.C1 + q.C1, p.C2 + q.C2, p.C3 + q.C3, p.C4 + q.C4, p.C5 + q.C5);

    public static Quintic operator -(in Quintic p, in Quintic q) =>
        new(p.C0 - q.C0, p.C1 - q.C1, p.C2 - q.C2, p.C3 - q.C3, p.C4 - q.C4, p.C5 - q.C5);

    public static Quintic operator *(double k, in Quintic q) =>
        new(k * q.C0, k * q.C1, k * q.C2, k * q.C3, k * q.C4, k * q.C5);

    /// <summary>The parabola through the values at t = 0, ½ and 1.</summary>
    public static Quintic Parabola(double start, double middle, double end) =>
        new(start, (4 * (middle - start)) - (end - start), 2 * (start + end - (2 * middle)));

    /// <summary>Where that parabola has its maximum; null unless it is strictly between 0 and 1.</summary>
    public static double? Crest(double start, double middle, double end)
    {
        Quintic parabola = Parabola(start, middle, end);
        return parabola.C2 < 0 && -parabola.C1 / (2 * parabola.C2) is > 0 and < 1 and var t ? t : null;
    }

    public double At(double t) => C0 + (t * (C1 + (t * (C2 + (t * (C3 + (t * (C4 + (t * C5)))))))));

    /// <summary>Writes in order every t strictly inside where the sign changes, and returns their number.</summary>
    public int Roots(Span<double> roots)
    {
        double mostChange = Math.Abs(C1) + Math.Abs(C2) + Math.Abs(C3) + Math.Abs(C4) + Math.Abs(C5);
        if (Math.Abs(C0) >= mostChange || !double.IsFinite(At(1)))
        {
            return 0;
        }

        // Between the roots of its derivative the polynomial is monotone.
        Quintic slope = Derivative;
        Span<double> turns = stackalloc double[MostRoots];
        int turnCount = slope.Roots(turns);
        int count = 0;
        double from = 0;
        for (int i = 0; i <= turnCount; i++)
        {
            double to = i < turnCount ? turns[i] : 1;
            if (At(from) * At(to) < 0)
            {
                roots[count++] = RootBetween(from, to, slope);
            }

            from = to;
        }

        return count;
    }

    private double RootBetween(double low, double high, in Quintic slope)
    {
        bool rising = At(low) < 0;
        double t = (low + high) / 2;
        for (int step = 0; step < 60; step++)
        {
            double value = At(t);
            (low, high) = (value < 0) == rising ? (t, high) : (low, t);
            double next = t - (value / slope.At(t));
            if (Math.Abs(next - t) < 1e-13)
            {
                break;
            }

            t = next > low && next < high ? next : (low + high) / 2;
        }

        return t;
    }
}
