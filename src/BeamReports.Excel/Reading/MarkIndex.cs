using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Reading;

/// <summary>Finds beams by mark. Look-alike letters are the same letter; case matters only where it tells two beams apart.</summary>
internal sealed class MarkIndex(List<Draft> members)
{
    private readonly ILookup<string, Draft> byLook = members.ToLookup(draft => Spelling.Unify(draft.Member.Mark));
    private ILookup<string, Draft>? byLetters;

    public void ReportDuplicates()
    {
        foreach (Draft[] same in byLook.Where(group => group.Count() > 1).Select(group => group.ToArray()))
        {
            foreach (Draft draft in same)
            {
                CellRef other = same[draft == same[0] ? 1 : 0].Member.Origin!.Cell(Field.Mark);
                Text mark = Spelling.Quote(draft.Member.Mark);
                draft.Problems.Add(Problem.Error(draft.Member.Origin, Field.Mark, Findings.Named(Field.Mark, Text.Of(
                    $"{mark} is a duplicate: it is also at {other}. Each row needs a mark of its own.", $"{mark} повторяется: она есть и в {other}. У каждой строки должна быть своя марка."))));
            }
        }
    }

    /// <summary>Of duplicates, which are in error anyway, the first.</summary>
    public Draft? Find(string mark) => byLook[Spelling.Unify(mark)].FirstOrDefault(draft => draft.Member is Beam)
        ?? (Similar(mark).Where(draft => Spelling.Fold(draft.Member.Mark) == Spelling.Fold(mark)).ToArray() is [var only] ? only : null);

    /// <summary>The beams whose marks differ from this one only in case, spaces and punctuation.</summary>
    public IEnumerable<Draft> Similar(string mark) =>
        (byLetters ??= members.Where(draft => draft.Member is Beam).ToLookup(draft => Letters(draft.Member.Mark)))[Letters(mark)].Take(10);

    private static string Letters(string mark) => Spelling.Key(mark).Replace('Б', 'B');
}
