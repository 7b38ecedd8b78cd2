using BeamReports.Excel.Files;

namespace BeamReports.Excel.Reading;

/// <summary>The problems of a file. It counts those of the members too, and refuses a file with too many.</summary>
internal sealed class ProblemLog(List<Problem> problems)
{
    private int count;

    public List<Problem> All => problems;

    public void Report(Problem problem)
    {
        problems.Add(problem);
        Count([problem]);
    }

    public void Count(IReadOnlyList<Problem> added)
    {
        count += added.Count;
        if (count > Limits.Problems)
        {
            Text message = Text.Of(
                $"The file has more than {Limits.Problems} problems, such as this: {added[0].Message}",
                $"В файле больше {Limits.Problems} замечаний, например: {added[0].Message}");
            throw new RefusedFileException(message, added[0].Cell);
        }
    }
}
