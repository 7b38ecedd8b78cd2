using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Files;
using BeamReports.Pdf.Typesetting.Layout;
using BeamReports.Pdf.Typesetting.Pages;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting;

/// <summary>Makes one document on one thread: sets its parts in any order, then frames and binds them.</summary>
internal sealed class Press(PageSetup setup)
{
    private readonly Canvas canvas = new();

    /// <summary>Breaks a sheet's blocks into pages, without painting them.</summary>
    public static IEnumerable<PagePlan> Plan(Sheet sheet, PageKind first, PageSetup setup)
    {
        var layout = new BlockLayout(sheet.Typography, setup.Language);
        IEnumerable<PageStrip> StripsOf(Block block, int index)
        {
            // An inequality does not open a page without the step that gives its limit.
            bool isKept = block is Step && sheet.Blocks.ElementAtOrDefault(index + 1) is Step { Verdict: not null };
            IEnumerable<PageStrip> strips = layout.Strips(block);
            return isKept ? strips.Select(strip => strip with { KeepWithNext = true }) : strips;
        }

        return new Paginator(first, setup.Plain).Paginate(sheet.Blocks.SelectMany(StripsOf));
    }

    public Part Set(Sheet sheet, PageKind first) =>
        new(sheet.Title, [.. Plan(sheet, first, setup).Select(plan => plan.Paint(canvas))]);

    public PdfFile Bind(string title, IReadOnlyList<Part> parts)
    {
        int count = parts.Sum(part => part.Pages.Count);
        using var file = new ArchiveFile();
        Dictionary<PageKind, PageFrame> frames = [];
        int number = 0;
        foreach (Part part in parts)
        {
            foreach (Page page in part.Pages)
            {
                if (!frames.TryGetValue(page.Kind, out PageFrame? frame))
                {
                    frame = new PageFrame(canvas, PageForm.Of(page.Kind, setup, title), setup.Language, count);
                    frames[page.Kind] = frame;
                }

                file.AddPage([page.Content, frame.Background, frame.Particulars(part.Title, ++number)]);
            }
        }

        file.AddNavigation(parts);
        return new PdfFile(file.Save(title, setup, canvas.Characters), count, [.. canvas.Characters.Missing]);
    }
}
