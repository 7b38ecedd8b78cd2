using BeamReports.Core;

namespace BeamReports.Batch.Records;

/// <summary>The codes of the languages in results.json and on the command line.</summary>
internal static class Languages
{
    public static string Code(this Language language) => language == Language.Russian ? "ru" : "en";

    public static Language? Parse(string? code) => code?.ToLowerInvariant() switch
    {
        "ru" => Language.Russian,
        "en" => Language.English,
        _ => null,
    };
}
