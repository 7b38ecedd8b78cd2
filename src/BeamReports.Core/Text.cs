using System.Globalization;

namespace BeamReports.Core;

public enum Language
{
    English,
    Russian,
}

/// <summary>A phrase in both languages of the reports.</summary>
public sealed record Text(string English, string Russian)
{
    public string In(Language language) => language == Language.Russian ? Russian : English;

    public override string ToString() => English;

    /// <summary>Text that reads the same in both languages.</summary>
    internal static Text Same(string text) => new(text, text);

    /// <summary>
    /// Builds a phrase from two interpolated strings. A <see cref="Text"/> in a hole is put in the phrase's
    /// language, and a <see cref="double"/> is rounded and gets that language's decimal sign.
    /// </summary>
    internal static Text Of(FormattableString english, FormattableString russian) =>
        new(Fill(english, Language.English), Fill(russian, Language.Russian));

    /// <summary>The same, for a phrase whose words are all in its holes.</summary>
    internal static Text Of(FormattableString both) => Of(both, both);

    internal static Text Join(string separator, IEnumerable<Text> parts)
    {
        Text[] all = [.. parts];
        string english = string.Join(separator, all.Select(part => part.English));
        string russian = string.Join(separator, all.Select(part => part.Russian));
        return new(english, russian);
    }

    internal static string Fill(FormattableString template, Language language)
    {
        object?[] holes = [.. template.GetArguments().Select(hole => hole switch
        {
            Text text => text.In(language),
            double number => Numbers.Format(number, language),
            _ => hole,
        })];
        return string.Format(CultureInfo.InvariantCulture, template.Format, holes);
    }
}
