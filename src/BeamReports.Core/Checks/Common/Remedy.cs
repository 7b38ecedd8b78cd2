using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A beam with one thing changed. Its words and edits are made only if it passes.</summary>
internal sealed record Candidate(Beam Beam, Func<(Text Description, CellEdit[] Edits)> Describe);

/// <summary>One kind of change, with its candidates from the smallest up.</summary>
/// <param name="Range">What the candidates cover, for saying that none of them helps.</param>
internal sealed record Remedy(Text Range, IReadOnlyList<Candidate> Candidates)
{
    /// <summary>Reinforcement has no list of candidates: the search of design chooses these cells.</summary>
    public Sought? Sought { get; init; }

    public static CellEdit Edit(Origin? row, Field field, string value) => Edit(row, field, Text.Same(value));

    public static CellEdit Edit(Origin? row, Field field, Text value)
    {
        CellRef? cell = row is not null && row.Columns.ContainsKey(field) ? row.Cell(field) : null;
        return new CellEdit(field.Name(), cell, value.English) { Row = row, Shown = value };
    }

    /// <summary>A length is typed with its unit, so that it means the same under any header.</summary>
    public static CellEdit Edit(Origin? row, Field field, double millimetres)
    {
        string number = FormattableString.Invariant($"{millimetres:0.###}");
        var typed = new Text($"{number} mm", $"{number.Replace('.', ',')} мм");
        return Edit(row, field, typed) with { Millimetres = millimetres };
    }

    /// <summary>The beam with a change to its own section, or to that of a segment.</summary>
    public static Beam Change(Beam beam, Segment? segment, Func<Section, Section> change)
    {
        Segment Changed(Segment each) =>
            ReferenceEquals(each, segment) ? each with { Section = change(each.Section) } : each;

        return segment is null
            ? beam with { Section = change(beam.Section) }
            : beam with { Segments = [.. beam.Segments.Select(Changed)] };
    }

    /// <summary>Where a change to a segment applies, to follow its description.</summary>
    public static Text Place(Segment? segment) => segment is null ? Text.Same("") : Text.Of(
        $" from x = {Unit.M.FromModel(segment.Start)} to {Unit.M.Show(segment.End)}",
        $" на участке от x = {Unit.M.FromModel(segment.Start)} до {Unit.M.Show(segment.End)}");
}
