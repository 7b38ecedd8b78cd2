using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>All that stands over one column.</summary>
/// <param name="cell">That of its own name, the lowest tier that is not a unit.</param>
/// <param name="groups">The tiers over that name, from the top.</param>
/// <param name="unitBelow">What a row of units says.</param>
internal sealed class ColumnHeading(Cell cell, string[] groups, string unitBelow)
{
    private HeaderWords? words;
    private (Meaning? Value, bool IsFound) meaning;

    public Cell Cell => cell;

    public int Column => cell.Column;

    public string Name => cell.Shown;

    public IReadOnlyList<string> Groups => groups;

    public string UnitBelow => unitBelow;

    /// <summary>Text over the header itself, which may be a group's name or a part of the title.</summary>
    public string Above { get; init; } = "";

    /// <summary>The documented column that its own name is.</summary>
    public HeaderMatch? Match { get; } = cell.Kind == CellKind.Text ? HeaderNames.Match(cell.Shown) : null;

    public string Title => string.Join(" / ", groups.Append(Name));

    public bool IsSkipped => Name.StartsWith('#') || Array.Exists(groups, group => group.StartsWith('#'));

    public HeaderWords Words => words ??= new HeaderWords([.. groups, Name], Measure.Parse(unitBelow));

    /// <summary>What it means before the sheet's kind and the columns beside it are known.</summary>
    public Meaning? Meaning
    {
        get
        {
            if (!meaning.IsFound && !IsSkipped && cell.Kind == CellKind.Text)
            {
                meaning = (IsPlain ? Match!.Field : Vocabulary.Find(Words) ?? OfOwnName(), true);
            }

            return meaning.Value;
        }
    }

    /// <summary>A documented name with at most a unit. The unit decides what a single letter of a force is.</summary>
    public bool IsPlain => groups.Length == 0 && Match is { } match && !HeaderNames.IsForce(match.Field)
        && IsUnitOrIdle(match.Rest);

    public static bool IsUnitOrIdle(string rest)
    {
        string text = HeaderNames.WithoutIdleWords(rest);
        return text.Length == 0 || Measure.ParseList(text) is not null;
    }

    /// <summary>It says something of a beam, and does not merely name or count it.</summary>
    public bool IsSubstantive =>
        Meaning is { NamesRow: false, Role: not (Role.Harmless or Role.Count or Role.Parameter or Role.Units) } found
        && found.Field != Field.Note;

    public bool NamesRow => Meaning is { NamesRow: true };

    private Meaning? OfOwnName() => Match is { } match && (!HeaderNames.IsForce(match.Field) || groups.Length == 0)
        ? match.Field
        : (Meaning?)null;
}
