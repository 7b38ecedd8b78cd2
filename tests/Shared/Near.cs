namespace BeamReports.Tests;

internal static class Near
{
    /// <summary>Asserts agreement within a share of the expected value, or of <paramref name="scale"/> if that is larger.</summary>
    public static void Equal(double expected, double actual, double relative, double scale = 0) =>
        Assert.Equal(expected, actual, relative * Math.Max(Math.Abs(expected), scale));
}
