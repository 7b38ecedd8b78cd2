using BeamReports.Core.Results;

namespace BeamReports.Pdf.Content.Binding;

/// <summary>A member in the summary, with the name and the SHA-256 of its sheet if one was written.</summary>
internal sealed record RegisterRow(MemberResult Result, string? File, string? Checksum);
