using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel;

internal static class ResultsWorkbook
{
    public static void Write(Stream stream, IReadOnlyList<MemberResult> results, IReadOnlyList<Problem> fileProblems, Language language, ProjectInfo project) =>
        throw new NotImplementedException();
}
