using BeamReports.Core.Model;

namespace BeamReports.Core.Results;

/// <summary>One change to the workbook after which the full check passes.</summary>
/// <param name="Utilization">The largest utilization after the change.</param>
public sealed record Advice(Text Description, IReadOnlyList<CellEdit> Edits, double Utilization);

/// <summary>What to type into a column; <paramref name="Cell"/> is null where the sheet lacks the column.</summary>
public sealed record CellEdit(Text Column, CellRef? Cell, string Value);
