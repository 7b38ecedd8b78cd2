using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

/// <summary>Finds --lang before the rest is parsed: the other options' help and errors are worded in it.</summary>
internal static class LanguageOption
{
    public const string Name = "--lang";

    /// <summary>The parser takes <c>--lang ru</c>, <c>--lang=ru</c> and <c>--lang:ru</c> alike.</summary>
    public static Language? Find(string[] arguments)
    {
        IEnumerable<string> words = arguments.TakeWhile(word => word != "--")
            .SelectMany(word => HasValue(word) ? [Name, word[(Name.Length + 1)..]] : new[] { word });
        return Languages.Parse(words.SkipWhile(word => word != Name).ElementAtOrDefault(1));
    }

    /// <summary>Parts the option from the rest, if it stands before the command.</summary>
    public static (string[] Option, string[] Others) TakeLeading(string[] arguments) => arguments switch
    {
        [Name, _, ..] => (arguments[..2], arguments[2..]),
        [var first, ..] when HasValue(first) => (arguments[..1], arguments[1..]),
        _ => ([], arguments),
    };

    private static bool HasValue(string word) =>
        word.StartsWith(Name + "=", StringComparison.Ordinal) || word.StartsWith(Name + ":", StringComparison.Ordinal);
}
