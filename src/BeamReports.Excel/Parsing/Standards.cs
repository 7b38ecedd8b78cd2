using System.Text.RegularExpressions;

namespace BeamReports.Excel.Parsing;

/// <summary>Finds a reference such as "ГОСТ 8239-89" in folded text.</summary>
internal static partial class Standards
{
    [GeneratedRegex(@"[ ,/(]*(?:ПO )?(?:ГOCT|GOST|CTO ACЧM|CTO)(?: ?[PR])? ?"
        + @"(?<number>[0-9]{2,5})(?:-[0-9]{2,4})?\*?\)?")]
    private static partial Regex Reference { get; }

    public static string Remove(string folded) => Reference.Replace(folded, " ").Trim();

    /// <summary>The number of the first standard named; empty if there is none.</summary>
    public static string NumberIn(string folded) => Reference.Match(folded).Groups["number"].Value;
}
