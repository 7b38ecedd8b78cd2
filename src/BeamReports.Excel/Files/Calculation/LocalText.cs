using System.Text.RegularExpressions;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>Tells text that arithmetic would read by the locale: "1,5" is 1.5 in Moscow and 15 to ClosedXML.</summary>
internal static partial class LocalText
{
    [GeneratedRegex(@"^[\s(+-]*([0-9.]*[0-9][\s,/:-]+|[0-9]+\.[0-9]+\.|,)[0-9][0-9\s.,/:eE+%)-]*$")]
    private static partial Regex DigitsWithSeparators { get; }

    public static bool MayBeNumber(string text) => DigitsWithSeparators.IsMatch(text);
}
