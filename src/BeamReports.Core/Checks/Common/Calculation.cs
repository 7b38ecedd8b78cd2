using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A result with the working that its sheet prints. This type alone is a member in error.</summary>
internal record Calculation(MemberResult Result);
