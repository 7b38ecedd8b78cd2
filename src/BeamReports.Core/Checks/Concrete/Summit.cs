namespace BeamReports.Core.Checks.Concrete;

/// <summary>Finds the top of a function that has kinks and jumps, from its values on a grid.</summary>
internal static class Summit
{
    private const int Halvings = 8;

    /// <summary>Closes in on each local maximum of the grid that reaches the floor, and returns the highest.</summary>
    /// <param name="grid">Rising.</param>
    /// <param name="floor">Read after the grid has been.</param>
    public static double Of(ReadOnlySpan<double> grid, Func<double, double> function, Func<double> floor)
    {
        Span<double> values = grid.Length <= 64 ? stackalloc double[grid.Length] : new double[grid.Length];
        double highest = double.NegativeInfinity;
        for (int i = 0; i < grid.Length; i++)
        {
            values[i] = function(grid[i]);
            highest = Math.Max(highest, values[i]);
        }

        double least = floor();
        for (int i = 0; i < grid.Length; i++)
        {
            int before = Math.Max(i - 1, 0);
            int after = Math.Min(i + 1, grid.Length - 1);
            bool rises = i == 0 || values[i] > values[before];
            if (rises && values[i] >= values[after] && values[i] > least)
            {
                highest = Math.Max(highest, Climb(function, grid[before], grid[i], grid[after], values[i]));
            }
        }

        return highest;
    }

    private static double Climb(Func<double, double> function, double low, double best, double high, double value)
    {
        for (int i = 0; i < Halvings; i++)
        {
            double left = (low + best) / 2;
            double right = (best + high) / 2;
            double atLeft = left < best ? function(left) : value;
            double atRight = right > best ? function(right) : value;
            if (atLeft > value && atLeft >= atRight)
            {
                (best, high, value) = (left, best, atLeft);
            }
            else if (atRight > value)
            {
                (low, best, value) = (best, right, atRight);
            }
            else
            {
                (low, high) = (left, right);
            }
        }

        return value;
    }
}
