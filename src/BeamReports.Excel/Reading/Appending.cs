namespace BeamReports.Excel.Reading;

internal static class Appending
{
    /// <summary>The list itself where nothing is added, so that records which hold it stay equal.</summary>
    public static IReadOnlyList<T> And<T>(this IReadOnlyList<T> list, List<T>? more) =>
        more is null or [] ? list : [.. list, .. more];
}
