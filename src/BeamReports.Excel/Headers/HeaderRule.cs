namespace BeamReports.Excel.Headers;

/// <summary>A header fits if it holds every notion that the rule needs, and none that it does not allow.</summary>
internal sealed class HeaderRule
{
    private readonly Notion[][] needed;
    private readonly HashSet<Notion> allowed;

    /// <param name="needs">Names of notions, parted by spaces. Of those joined by a bar, any one will do.</param>
    /// <param name="allows">Those that may stand beside them.</param>
    public HeaderRule(Meaning meaning, string needs, string allows = "")
    {
        Meaning = meaning;
        needed = [.. needs.Split(' ').Select(Parse)];
        allowed = [Notion.Element, Notion.Parameter, .. needed.SelectMany(choice => choice), .. Parse(allows)];
    }

    public Meaning Meaning { get; }

    public bool Fits(IReadOnlyList<Notion> notions) =>
        notions.All(allowed.Contains) && needed.All(choice => choice.Any(notions.Contains));

    private static Notion[] Parse(string names) =>
        [.. names.Split(['|', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Enum.Parse<Notion>)];
}
