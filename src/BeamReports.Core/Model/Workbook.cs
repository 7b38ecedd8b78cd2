using BeamReports.Core.Results;

namespace BeamReports.Core.Model;

/// <summary>What was read from an input file.</summary>
/// <param name="Language">The language of its headers.</param>
/// <param name="Entries">Every beam in input order, then every torsion block.</param>
/// <param name="Problems">Those that belong to no entry.</param>
public sealed record Workbook(Language Language, ProjectInfo Project, IReadOnlyList<Entry> Entries, IReadOnlyList<Problem> Problems);

/// <summary>A row that gets a verdict. <paramref name="Member"/> is null where one of the problems is an error.</summary>
public sealed record Entry(string Mark, Member? Member, IReadOnlyList<Problem> Problems);
