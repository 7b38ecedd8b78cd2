using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Files;
using BeamReports.Pdf.Typesetting.Layout;
using BeamReports.Pdf.Typesetting.Pages;

namespace BeamReports.Pdf.Typesetting;

/// <summary>Pages that were set together. They are compressed, and do not yet know their numbers.</summary>
internal sealed record Part(string Title, IReadOnlyList<Page> Pages);

/// <summary>Makes one document: sets its parts in any order, then frames, numbers and binds them. For one thread.</summary>
internal sealed class Press(PageSetup setup)
{
    private readonly Canvas canvas = new();

    public Part Set(string title, IEnumerable<Block> blocks, PageKind first = PageKind.Following) =>
        new(title, Paginator.Paginate(blocks.SelectMany(block => BlockLayout.Strips(block, setup)), first, setup.Plain, canvas));

    public PdfFile Bind(string title, IReadOnlyList<Part> parts)
    {
        int count = parts.Sum(part => part.Pages.Count);
        var frame = new PageFrame(setup, title, count);
        using var file = new ArchiveFile();
        Dictionary<PageKind, byte[]> backgrounds = [];
        int number = 0;
        foreach (Part part in parts)
        {
            foreach (Page page in part.Pages)
            {
                if (!backgrounds.TryGetValue(page.Kind, out byte[]? background))
                {
                    frame.DrawBackground(canvas, page.Kind);
                    backgrounds[page.Kind] = background = canvas.Flush();
                }

                frame.DrawParticulars(canvas, page.Kind, part.Title, ++number);
                file.AddPage([page.Content, background, canvas.Flush()]);
            }
        }

        file.AddNavigation(parts);
        return new PdfFile(file.Save(title, setup, canvas.Characters), count, [.. canvas.Characters.Missing]);
    }
}
