using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace BeamReports.Word;

/// <summary>
/// The pages' size and form. A header holds the form, which all sections share. A footer holds the title of its own
/// section, and keeps the text above the title block.
/// </summary>
internal sealed class PageSections(MainDocumentPart main, Gallery gallery, PageSetup setup, string title)
{
    private const double Edge = 4;

    private readonly HashSet<PageKind> framed = [];
    private int footers;

    /// <summary>A section, whose first page may be of another kind than the rest.</summary>
    public W.SectionProperties Section(PageKind first, string partTitle)
    {
        var section = new W.SectionProperties();
        section.Append(Form(PageKind.Following, W.HeaderFooterValues.Default, partTitle));
        if (first != PageKind.Following)
        {
            section.Append(Form(first, W.HeaderFooterValues.First, partTitle));
        }

        double left = Paper.Left(setup.Plain);
        section.AppendChild(new W.PageSize
        {
            Width = (uint)Measures.Twips(Paper.Width),
            Height = (uint)Measures.Twips(Paper.Height),
        });
        section.AppendChild(new W.PageMargin
        {
            Top = Measures.Twips(Paper.Top(setup.Plain)),
            Bottom = Measures.Twips(Paper.Height - Paper.Bottom(PageKind.Following, setup.Plain)),
            Left = (uint)Measures.Twips(left),
            Right = (uint)Measures.Twips(Paper.Width - left - Block.PageWidth),
            Header = (uint)Measures.Twips(Edge),
            Footer = (uint)Measures.Twips(Edge),
            Gutter = 0,
        });
        if (first != PageKind.Following)
        {
            section.AppendChild(new W.TitlePage());
        }

        return section;
    }

    private static Label Turned(FormCell cell)
    {
        double baseline = cell.Left + (cell.Width / 2) + (0.3 * cell.Size * TextMetrics.MmPerPoint);
        return new Label(new Point(baseline, cell.Top + (cell.Height / 2)), cell.Text, cell.Size, Upright: false);
    }

    private IEnumerable<OpenXmlElement> Form(PageKind kind, W.HeaderFooterValues pages, string partTitle)
    {
        var form = PageForm.Of(kind, setup, title);

        // A section that names no header has that of the section before.
        if (framed.Add(kind))
        {
            yield return new W.HeaderReference { Type = pages, Id = Header(kind, form) };
        }

        yield return new W.FooterReference { Type = pages, Id = Footer(kind, form, partTitle) };
    }

    private string Header(PageKind kind, PageForm form)
    {
        string id = $"Header{kind}";
        HeaderPart part = main.AddNewPart<HeaderPart>(id);
        IEnumerable<Label> turned = form.Cells.Where(cell => !cell.Upright).Select(Turned);
        IEnumerable<FormCell> shared = form.Cells.Where(cell => cell.Upright && cell.Filling != Filling.PartTitle);
        IEnumerable<FormCell> filled = shared.Where(cell => cell.Filling != Filling.Fixed || !cell.Text.IsEmpty);
        W.Paragraph rules = Grids.Space(1);
        rules.AppendChild(new W.Run(gallery.Backdrop(part, [.. form.Rules, .. turned])));
        new W.Header([.. filled.Select(Framed), rules]).Save(part);
        return id;
    }

    private string Footer(PageKind kind, PageForm form, string partTitle)
    {
        footers++;
        string id = "Footer" + Measures.Whole(footers);
        IEnumerable<FormCell> titles = form.Cells.Where(cell => cell.Filling == Filling.PartTitle);
        IEnumerable<W.Paragraph> placed = titles.Select(cell => Framed(cell with { Text = partTitle }));
        W.Paragraph room = Grids.Space(Paper.Height - Paper.Bottom(kind, setup.Plain) - Edge);
        new W.Footer([.. placed, room]).Save(main.AddNewPart<FooterPart>(id));
        return id;
    }

    /// <summary>Text at a fixed place on the page, which stays editable.</summary>
    private W.Paragraph Framed(FormCell cell)
    {
        double size = WordWrap.SizeToFit(cell.Text, cell.Size, cell.Room.Along, cell.Room.Across);
        (string page, string of) = PageForm.PageWords(setup.Language);
        IEnumerable<W.Run> number = Runs.Field("PAGE", size);
        IEnumerable<W.Run> count = Runs.Field("NUMPAGES", size);
        W.Paragraph content = Runs.Paragraph(StyleSheet.Normal, "").Aligned(cell.Align);
        content.Append(cell.Filling switch
        {
            Filling.PageNumber => number,
            Filling.PageCount => count,
            Filling.PageOfPages => [.. Runs.Of(page, size), .. number, .. Runs.Of(of, size), .. count],
            _ => Runs.Of(cell.Text, size),
        });
        int lines = WordWrap.Lines(StyledText.Of(cell.Text, size), cell.Room.Along).Count;
        double spare = Math.Max(0, cell.Height - (lines * TextMetrics.Leading(size)));
        content.ParagraphProperties!.FrameProperties = new()
        {
            HorizontalPosition = W.HorizontalAnchorValues.Page,
            VerticalPosition = W.VerticalAnchorValues.Page,
            X = Measures.TwipsText(cell.Left + (FormCell.Padding / 2)),
            Y = Measures.TwipsText(cell.Top + (spare / 2)),
            Width = Measures.TwipsText(cell.Width - FormCell.Padding),
            Height = (uint)Measures.Twips(cell.Height - spare),
            HeightType = W.HeightRuleValues.Exact,

            // LibreOffice will not split a table on a page where text must avoid a frame.
            Wrap = W.TextWrappingValues.Through,
        };
        return content;
    }
}
