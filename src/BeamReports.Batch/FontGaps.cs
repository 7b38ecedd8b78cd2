using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Batch;

/// <summary>Warns of characters that the font lacks. Those of the title block are named once for all sheets.</summary>
internal sealed class FontGaps(ProjectInfo project, string inputName)
{
    private readonly List<string> common = MissingFrom(
        project.Name, project.Code, project.Stage, project.Organization, project.Author, project.Checker,
        project.Approver, project.Revision, project.DateText, inputName);

    public IEnumerable<Problem> OfProject =>
        common.Count == 0 ? [] : [new Problem(Severity.Warning, Message(common.Distinct()))];

    public MemberResult AddTo(MemberResult result, Entry entry, PdfFile sheet)
    {
        string[] own = [.. sheet.MissingCharacters.Except(common)];
        if (own.Length == 0)
        {
            return result;
        }

        Field field = own.Any(entry.Mark.Contains) ? Field.Mark : Field.Note;
        Problem warning = Problem.Warning(entry.Member?.Origin, field, Message(own));
        return result with { Problems = [.. result.Problems, warning] };
    }

    private static List<string> MissingFrom(params string[] texts) =>
        Repertoire.Printable(string.Join(' ', texts), Face.Of(bold: false, italic: false)).Missing ?? [];

    private static Text Message(IEnumerable<string> characters)
    {
        string list = string.Join(' ', characters.Select(WithCode));
        return Text.Of(
            $"The font lacks {list}: the PDF shows a look-alike or □ instead.",
            $"В шрифте нет знаков {list}: в PDF вместо них стоит похожий знак или □.");
    }

    private static string WithCode(string character) => character.StartsWith("U+", StringComparison.Ordinal)
        ? character
        : FormattableString.Invariant($"{character} (U+{char.ConvertToUtf32(character, 0):X4})");
}
