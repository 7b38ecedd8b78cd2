using BeamReports.Core.Report;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace BeamReports.Word;

/// <summary>Writes a sheet or a volume as a Word document. Safe to call from many threads.</summary>
internal sealed class WordWriter
{
    private readonly PageSetup setup;
    private readonly Gallery gallery;
    private readonly PageSections sections;

    private WordWriter(MainDocumentPart main, string title, PageSetup setup, Typography type, bool hasContents)
    {
        this.setup = setup;
        gallery = new Gallery(main);
        sections = new PageSections(main, gallery, setup, title);
        StyleSheet.Styles(type, setup.Language).Save(main.AddNewPart<StyleDefinitionsPart>("Styles"));
        StyleSheet.Numbering().Save(main.AddNewPart<NumberingDefinitionsPart>("Numbering"));
        StyleSheet.Settings(setup.Language, hasContents).Save(main.AddNewPart<DocumentSettingsPart>("Settings"));
    }

    public static byte[] Write(Sheet sheet, PageSetup setup) => WordFile.Write(
        sheet.Title,
        setup,
        main => new WordWriter(main, sheet.Title, setup, sheet.Typography, hasContents: false).Body(sheet));

    public static byte[] Write(Volume volume, PageSetup setup)
    {
        // The contents come first and name every sheet.
        Sheet[] sheets = [.. volume.Sheets];
        Typography type = sheets.FirstOrDefault()?.Typography ?? Typography.Usual;
        return WordFile.Write(
            volume.Title,
            setup,
            main => new WordWriter(main, volume.Title, setup, type, hasContents: true).Body(volume, sheets));
    }

    private static W.Paragraph EndOf(W.SectionProperties section)
    {
        W.Paragraph end = Grids.Space(0.5);
        end.ParagraphProperties!.SectionProperties = section;
        return end;
    }

    private IEnumerable<OpenXmlElement> Elements(Sheet sheet) =>
        new BlockWriter(sheet.Typography, setup.Language, gallery).Elements(sheet.Blocks);

    private OpenXmlElement[] Body(Sheet sheet) =>
    [
        .. Elements(sheet with { Blocks = [.. sheet.Blocks, .. sheet.Basis] }),
        sections.Section(PageKind.First, sheet.Title),
    ];

    private IEnumerable<OpenXmlElement> Body(Volume volume, Sheet[] sheets)
    {
        IEnumerable<Heading> chapters = volume.Preface.OfType<Heading>().Where(each => each.Level == 1);
        RichText[] ofPreface = [.. chapters.Select(each => each.Text)];
        foreach (OpenXmlElement element in Front(volume, [.. ofPreface, .. sheets.Select(sheet => sheet.Title)]))
        {
            yield return element;
        }

        W.SectionProperties section = sections.Section(PageKind.Cover, volume.Title);
        foreach ((int i, Sheet sheet) in sheets.Index())
        {
            yield return EndOf(section);
            OpenXmlElement[] elements = [.. Elements(sheet)];
            VolumeFront.Mark(elements.OfType<W.Paragraph>().First(), ofPreface.Length + i);
            foreach (OpenXmlElement element in elements)
            {
                yield return element;
            }

            section = sections.Section(PageKind.Following, sheet.Title);
        }

        yield return section;
    }

    private OpenXmlElement[] Front(Volume volume, RichText[] titles)
    {
        OpenXmlElement[] preface = [.. Elements(new Sheet(volume.Title, volume.Preface))];
        IEnumerable<W.Paragraph> headings = preface.OfType<W.Paragraph>()
            .Where(paragraph => paragraph.ParagraphProperties?.ParagraphStyleId?.Val == StyleSheet.Heading(1));
        foreach ((int i, W.Paragraph heading) in headings.Index())
        {
            VolumeFront.Mark(heading, i);
        }

        W.Paragraph contents = Runs.Paragraph(StyleSheet.Heading(1), volume.ContentsHeading.Text);
        contents.ParagraphProperties!.PageBreakBefore = new();
        IEnumerable<OpenXmlElement> lines = titles.Select(VolumeFront.ContentsLine);
        return [.. VolumeFront.TitlePage(volume.Cover), contents, .. lines, .. preface];
    }
}
