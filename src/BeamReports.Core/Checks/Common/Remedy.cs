using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A beam with one thing changed. Its words and edits are made only if it passes.</summary>
internal sealed record Candidate(Beam Beam, Func<(Text Description, CellEdit[] Edits)> Describe);

/// <summary>One kind of change, with its candidates from the smallest up.</summary>
/// <param name="Range">What the candidates cover, for saying that none of them helps.</param>
internal sealed record Remedy(Text Range, IReadOnlyList<Candidate> Candidates)
{
    /// <summary>The largest candidate is the most likely to pass, so the others need no trial if it fails.</summary>
    public bool LargestIsBest { get; init; }

    public static CellEdit Edit(Origin? row, Field field, string value) =>
        new(field.Name(), row is not null && row.Columns.ContainsKey(field) ? row.Cell(field) : null, value);

    /// <summary>A length with its unit, so that it means the same under any header.</summary>
    public static string Millimetres(double value) => FormattableString.Invariant($"{value:0.###} mm");

    /// <summary>The beam with a change to its own section, or to that of a segment.</summary>
    public static Beam Change(Beam beam, Segment? segment, Func<Section, Section> change) => segment is null
        ? beam with { Section = change(beam.Section) }
        : beam with { Segments = [.. beam.Segments.Select(s => ReferenceEquals(s, segment) ? s with { Section = change(s.Section) } : s)] };

    /// <summary>Where a change to a segment applies, to follow its description.</summary>
    public static Text Place(Segment? segment) => segment is null ? Text.Same("") : Text.Of(
        $" from x = {Unit.M.FromModel(segment.Start)} to {Unit.M.Show(segment.End)}",
        $" на участке от x = {Unit.M.FromModel(segment.Start)} до {Unit.M.Show(segment.End)}");
}
