using BeamReports.Core.Model;

namespace BeamReports.Core.Results;

/// <summary>A cell that holds a question mark, for the program to choose its value.</summary>
/// <param name="Series">What follows the mark: a series of profiles in capitals, or a class of bars as typed.</param>
internal sealed record AskedCell(Field Field, CellRef Cell, string Series = "");

/// <summary>A beam with question marks. Its entry is in error until they are answered.</summary>
/// <param name="Index">Of its entry in the workbook.</param>
/// <param name="Beam">All that was read, with the asked fields empty.</param>
/// <param name="Problems">Its other problems. With an error among them, the beam cannot be designed.</param>
internal sealed record DesignRequest(
    int Index, Beam Beam, IReadOnlyList<AskedCell> Asked, IReadOnlyList<Problem> Problems);
