namespace BeamReports.Batch.Records;

/// <summary>When two numbers of results are the same.</summary>
internal static class Tolerance
{
    // Processors and maths libraries differ in the last digits, and iteration magnifies that.
    private const double Relative = 1e-6;

    public static bool Holds(double? old, double? @new)
    {
        if (old is not { } before || @new is not { } after)
        {
            return old == @new;
        }

        return Math.Abs(before - after) <= Relative * Math.Max(Math.Abs(before), 1);
    }
}
