using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Pdf.Typesetting;
using BeamReports.Pdf.Typesetting.Pages;
using BeamReports.Sheets;
using BeamReports.Sheets.Binding;

namespace BeamReports.Batch;

/// <summary>Binds sheets into one document with a title page, contents, the basis of design and the register.</summary>
internal static class Volume
{
    public const int MaxMembers = 500;

    private static readonly Text Title = new("Calculation of beams", "Расчёт балок");
    private static readonly Text Contents = new("Contents", "Содержание");

    /// <summary>Writes volume <paramref name="number"/>, counted from 1, of <paramref name="count"/>.</summary>
    /// <param name="sheetAt">The sheet of the result at an index. Each is asked for once, in order.</param>
    public static PdfFile Write(
        int number,
        int count,
        IReadOnlyList<MemberResult> results,
        Func<int, Sheet> sheetAt,
        IReadOnlyList<Problem> fileProblems,
        string inputName,
        PageSetup setup)
    {
        Language language = setup.Language;
        Text subtitle = count == 1 ? Text.Same("") : Text.Of($"Volume {number} of {count}", $"Том {number} из {count}");
        string title = (count == 1 ? Title : Text.Join(". ", [Title, subtitle])).In(language);
        var press = new Press(setup);

        IReadOnlyList<Block> basis = DesignBasis.Whole(language);
        List<Part> parts =
        [
            press.Set(basis.OfType<Heading>().First().Text.ToString(), basis),
            press.Set(Register.Title.In(language), Register.Blocks(results, fileProblems, language)),
        ];
        for (int i = 0; i < results.Count; i++)
        {
            Sheet sheet = sheetAt(i);
            parts.Add(press.Set(sheet.Title, sheet.Blocks));
        }

        // The page numbers in the contents depend on its own length, but not the reverse: so it is set twice.
        TitlePage cover = Cover.Build(Title, subtitle, results, inputName, setup);
        string contents = Contents.In(language);
        Part Front(int ownPages) =>
            press.Set(contents, [cover, new Heading(1, contents), .. Lines(parts, ownPages + 1)], PageKind.Cover);

        return press.Bind(title, [Front(Front(0).Pages.Count), .. parts]);
    }

    private static IEnumerable<ContentsLine> Lines(List<Part> parts, int page)
    {
        foreach (Part part in parts)
        {
            yield return new ContentsLine(part.Title, page);
            page += part.Pages.Count;
        }
    }
}
