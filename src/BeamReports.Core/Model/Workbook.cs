using BeamReports.Core.Results;

namespace BeamReports.Core.Model;

/// <summary>What was read from an input file.</summary>
/// <param name="Language">The language of its headers.</param>
/// <param name="Entries">Every beam in input order, then every torsion block.</param>
/// <param name="Problems">Those that belong to no entry.</param>
public sealed record Workbook(
    Language Language, ProjectInfo Project, IReadOnlyList<Entry> Entries, IReadOnlyList<Problem> Problems)
{
    /// <summary>Each distinct guess once: at its header, or at the first cell of a doubtful notation.</summary>
    internal IReadOnlyList<Guess> Guesses { get; init; } = [];

    /// <summary>The beams that have question marks, in input order.</summary>
    internal IReadOnlyList<DesignRequest> Requests { get; init; } = [];

    /// <summary>Every column of every table.</summary>
    internal IReadOnlyList<ReadColumn> Columns { get; init; } = [];

    /// <summary>The rows of the entry at an index, its own first. An entry in error has them too.</summary>
    internal Func<int, IReadOnlyList<InputRow>> RowsOf { get; init; } = _ => [];
}

/// <summary>A row that gets a verdict.</summary>
/// <param name="Member">Null where one of the problems is an error.</param>
public sealed record Entry(string Mark, Member? Member, IReadOnlyList<Problem> Problems);
