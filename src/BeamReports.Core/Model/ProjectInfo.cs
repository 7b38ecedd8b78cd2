namespace BeamReports.Core.Model;

/// <summary>What the title block says. An empty string leaves its cell blank.</summary>
public sealed record ProjectInfo
{
    public string Name { get; init; } = "";

    public string Code { get; init; } = "";

    public string Stage { get; init; } = "";

    public string Organization { get; init; } = "";

    public string Author { get; init; } = "";

    public string Checker { get; init; } = "";

    public string Approver { get; init; } = "";

    public string Revision { get; init; } = "";

    /// <summary>From the Project sheet, else from the workbook's own properties. Never from a clock.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>
    /// The date as typed, where it is not a whole date ("12.2026"). It is printed instead of <see cref="Date"/>.
    /// </summary>
    public string DateText { get; init; } = "";

    /// <summary>
    /// The id of the register of rules that an engineer has held against the printed codes, with a name and a date.
    /// </summary>
    public string RulesConfirmed { get; init; } = "";
}
