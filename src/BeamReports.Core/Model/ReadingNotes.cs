namespace BeamReports.Core.Model;

/// <summary>Something of a member's input that was not read, and so leaves its verdict incomplete.</summary>
internal sealed record UnreadInput(CellRef? Cell, Text Message);

/// <summary>How the reader took a header or a notation that is not the documented one.</summary>
/// <param name="Cell">The member's own cell that was read so.</param>
/// <param name="Reading">For example «q норм» → Permanent, kN/m, characteristic.</param>
internal sealed record Guess(CellRef Cell, Text Reading);
