using System.Globalization;
using BeamReports.Core.Model;

namespace BeamReports.Core.Report;

/// <summary>What every page of a run has in common.</summary>
/// <param name="InputChecksum">The input's SHA-256 in hexadecimal.</param>
/// <param name="Plain">A simple header and footer instead of the GOST frame.</param>
internal sealed record PageSetup(ProjectInfo Project, Language Language, string InputChecksum, bool Plain)
{
    public string Author => Project.Author;

    /// <summary>The only date that a file's properties may hold.</summary>
    public DateOnly? Day => Project.Date;

    /// <summary>The project's date as it is printed; empty if there is none.</summary>
    public string Date(bool shortYear = false) => Project.DateText.Length > 0
        ? Project.DateText
        : Project.Date?.ToString(shortYear ? "dd.MM.yy" : "dd.MM.yyyy", CultureInfo.InvariantCulture) ?? "";
}
