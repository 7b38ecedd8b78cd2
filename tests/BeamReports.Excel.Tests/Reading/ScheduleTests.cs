using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests.Reading;

/// <summary>
/// Each file of Schedules is a model-written schedule in some office's habits: sheets as "[name] merged ranges" over
/// rows of cells. After "--- twin" stand the same beams in the documented form; "--- held back" says that none may pass.
/// </summary>
public class ScheduleTests
{
    private static readonly string Folder = Repository.PathOf("tests", "BeamReports.Excel.Tests", "Schedules");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_schedule_is_read_as_its_twin_or_held_back(string name)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Folder, name));
        int end = Array.FindIndex(lines, line => line.StartsWith("--- ", StringComparison.Ordinal));
        Workbook schedule = BookOf(lines[..end]).Read();
        MemberResult[] results = [.. schedule.Entries.Select(Checker.Check)];
        if (lines[end] == "--- held back")
        {
            Assert.NotEmpty(results);
            Assert.All(results, result => Assert.NotEmpty(Holds(result)));
            return;
        }

        MemberResult[] twins = [.. BookOf(lines[(end + 1)..]).Read().Entries.Select(Checker.Check)];
        string[] holds = [.. Errors(schedule.Problems), .. results.Concat(twins).SelectMany(Holds)];
        Assert.True(holds.Length == 0, string.Join('\n', holds));
        Assert.Equal(twins.Select(twin => twin.Mark), results.Select(result => result.Mark));
        foreach ((MemberResult twin, MemberResult result) in twins.Zip(results))
        {
            Assert.Equal(twin.Checks.Select(check => check.Id), result.Checks.Select(check => check.Id));
            Assert.All(twin.Checks.Zip(result.Checks), pair => Near.Equal(pair.First.Utilization, pair.Second.Utilization, 1e-4));
        }
    }

    private static IEnumerable<string> Errors(IEnumerable<Problem> problems) => problems
        .Where(problem => problem.Severity == Severity.Error).Select(problem => $"{problem.Cell}: {problem.Message}");

    private static IEnumerable<string> Holds(MemberResult result) => result.Incomplete
        .Where(item => item.Id == OpenItem.Input).Select(item => $"{item.Cell}: {item.Message}")
        .Concat(Errors(result.Problems));

    private static XLWorkbook BookOf(string[] lines)
    {
        var book = new XLWorkbook();
        foreach ((int start, string line) in lines.Index().Where(line => line.Item.StartsWith('[')))
        {
            string[] parts = line[1..].Split(']');
            book.With(parts[0], [.. lines.Skip(start + 1).TakeWhile(row => !row.StartsWith('['))]);
            foreach (string range in parts[1].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                book.Worksheet(parts[0]).Range(range).Merge();
            }
        }

        return book;
    }
}
