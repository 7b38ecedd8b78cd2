using System.Globalization;
using System.Text.RegularExpressions;

namespace BeamReports.Excel.Parsing;

/// <summary>Gives the class or grade that stands, on the safe side, for a name that the codes no longer use.</summary>
internal static partial class OldGrades
{
    /// <summary>A grade is a mean strength in kgf/cm², and a class its 95 % fractile at 13.5 % variation.</summary>
    private const double ClassPerGrade = 0.0980665 * (1 - (1.64 * 0.135));

    [GeneratedRegex(@"^(?:M(?<grade>[1-9][05]0)|B(?<class>22\.5|27\.5)|C[1-9][0-9]/(?<class>[1-9][0-9]))$")]
    private static partial Regex Concrete { get; }

    [GeneratedRegex("^B?CT\\.?3(?:(?<rimmed>KП)|Г?[ПC]{2})?[0-9]{0,2}$")]
    private static partial Regex Steel3 { get; }

    /// <summary>Null if the text is no such name.</summary>
    public static string? Replace(string text)
    {
        string key = Catalogues.MaterialKey(text);
        if (Concrete.Match(key) is { Success: true, Groups: var parts })
        {
            double strength = parts["grade"].Success ? Number(parts["grade"]) * ClassPerGrade : Number(parts["class"]);
            IEnumerable<ConcreteClass> weaker = ConcreteClass.All.Where(concrete => concrete.Grade <= strength);
            return weaker.MaxBy(concrete => concrete.Grade)?.Name;
        }

        if (Steel3.Match(key) is { Success: true } steel)
        {
            return steel.Groups["rimmed"].Success ? "С235" : "С245";
        }

        return key.StartsWith("09Г2C", StringComparison.Ordinal) && key[5..].All(char.IsAsciiDigit) ? "С345" : null;
    }

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);
}
