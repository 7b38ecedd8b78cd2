using BeamReports.Core.Model;

namespace BeamReports.Core.Results;

/// <summary>One change to the workbook after which the full check passes.</summary>
/// <param name="Utilization">The largest utilization after the change.</param>
public sealed record Advice(Text Description, IReadOnlyList<CellEdit> Edits, double Utilization);

/// <summary>What to type into a column; <paramref name="Cell"/> is null where the sheet lacks the column.</summary>
public sealed record CellEdit(Text Column, CellRef? Cell, string Value)
{
    internal Field Field => Field.All.First(column => column.Name() == Column);

    /// <summary>The row of the beam or the segment that it changes; null for a beam built in code.</summary>
    internal Origin? Row { get; init; }

    /// <summary>The value of a length, whose text has its unit.</summary>
    internal double? Millimetres { get; init; }

    /// <summary>The text in each language. The reader takes either.</summary>
    internal Text Shown
    {
        get => field ?? Text.Same(Value);
        init;
    }
}
