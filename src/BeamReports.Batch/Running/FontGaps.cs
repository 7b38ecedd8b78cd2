using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Batch.Running;

/// <summary>Warns of characters that the font lacks. Those of the title block are named once, not for every sheet.</summary>
internal sealed class FontGaps(ProjectInfo project, string inputName)
{
    private readonly List<string> common = Repertoire.Printable(
        string.Join(' ', project.Name, project.Code, project.Stage, project.Organization, project.Author, project.Checker, project.Approver, project.Revision, project.DateText, inputName),
        Face.Of(bold: false, italic: false)).Missing ?? [];

    public IEnumerable<Problem> OfProject => common.Count == 0 ? [] : [new Problem(Severity.Warning, Message(common.Distinct()))];

    public MemberResult AddTo(MemberResult result, Entry entry, PdfFile sheet)
    {
        string[] own = [.. sheet.MissingCharacters.Except(common)];
        Field field = own.Any(entry.Mark.Contains) ? Field.Mark : Field.Note;
        return own.Length == 0 ? result : result with { Problems = [.. result.Problems, Problem.Warning(entry.Member?.Origin, field, Message(own))] };
    }

    private static Text Message(IEnumerable<string> characters)
    {
        string list = string.Join(' ', characters.Select(character => character.StartsWith("U+", StringComparison.Ordinal)
            ? character
            : FormattableString.Invariant($"{character} (U+{char.ConvertToUtf32(character, 0):X4})")));
        return Text.Of(
            $"The font lacks {list}: the PDF shows a look-alike or □ instead.",
            $"В шрифте нет знаков {list}: в PDF вместо них стоит похожий знак или □.");
    }
}
