namespace BeamReports.Core.Report;

/// <summary>A whole page that opens a document. The project's own particulars come from the <see cref="PageSetup"/>.</summary>
internal sealed record TitlePage(string Title, string Subtitle, IReadOnlyList<(string Name, string Value)> Facts) : Block;

/// <summary>A line of the contents: a link, with leader dots and the page's number.</summary>
internal sealed record ContentsLine(RichText Text, int Page) : Block;
