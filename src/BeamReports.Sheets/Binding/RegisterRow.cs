using BeamReports.Core.Results;

namespace BeamReports.Sheets.Binding;

/// <summary>A member in the summary, with the name and the SHA-256 of its sheet if one was written.</summary>
internal sealed record RegisterRow(MemberResult Result, string? File, string? Checksum);
