using BeamReports.Core.Model;

namespace BeamReports.Core.Design;

/// <summary>The profiles that a series names, however it is typed.</summary>
internal static class ProfileSeries
{
    private const string PairMark = "2[";

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["B"] = "Б",
        ["SH"] = "Ш",
        ["K"] = "К",
        ["C"] = "С",
        ["S"] = "С",
        ["M"] = "М",
        ["P"] = "П",
        ["U"] = "У",
        ["Y"] = "У",
        ["TUBE"] = "□",
        ["ТРУБА"] = "□",
    };

    public static Text Names => Text.Same(string.Join(", ", RolledProfile.All.Select(each => each.Series).Distinct()));

    /// <returns>The lightest first; none if there is no such series.</returns>
    public static RolledProfile[] Profiles(string? typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return [.. RolledProfile.All.Where(profile => profile.IsIBeam).OrderBy(profile => profile.MassPerMetre)];
        }

        string series = typed.Trim().ToUpperInvariant();
        string prefix = series.StartsWith(PairMark, StringComparison.Ordinal) ? PairMark : "";
        string letters = series[prefix.Length..];
        return [.. RolledProfile.OfSeries(prefix + Spellings.GetValueOrDefault(letters, letters))];
    }
}
