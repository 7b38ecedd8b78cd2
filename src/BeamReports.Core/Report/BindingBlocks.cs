namespace BeamReports.Core.Report;

/// <summary>A whole page that opens a document.</summary>
internal sealed record TitlePage(string Title, string Subtitle, IReadOnlyList<(string Name, string Value)> Facts)
    : Block
{
    public string Organization { get; init; } = "";

    public string ProjectName { get; init; } = "";

    public string Code { get; init; } = "";

    public string Date { get; init; } = "";
}

/// <summary>A line of the contents: a link, with leader dots and the page's number.</summary>
internal sealed record ContentsLine(RichText Text, int Page) : Block;

/// <summary>Sheets bound behind a title page and contents, which a renderer makes from the titles.</summary>
/// <param name="Preface">Runs on from the contents with no new page. Its headings of level 1 are listed there.</param>
/// <param name="Sheets">Each starts a page. They are made as they are asked for, so go through them once.</param>
internal sealed record Volume(
    string Title,
    TitlePage Cover,
    Heading ContentsHeading,
    IReadOnlyList<Block> Preface,
    IEnumerable<Sheet> Sheets);
