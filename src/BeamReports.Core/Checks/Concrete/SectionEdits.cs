using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The cells of reinforcement in which two versions of a beam differ.</summary>
internal static class SectionEdits
{
    public static Candidate Candidate(Beam before, Beam after) => new(after, () =>
    {
        (CellEdit Edit, Text Words)[] changes = [.. Between(before, after)];
        return (Text.Join("; ", changes.Select(change => change.Words)), [.. changes.Select(change => change.Edit)]);
    });

    public static IEnumerable<(CellEdit Edit, Text Words)> Between(Beam before, Beam after)
    {
        CellEdit?[] OfBeam(Beam beam) =>
            [.. Cells(beam.Section, beam.Origin), Length(beam.Origin, Field.Cover, beam.Cover)];
        CellEdit?[] OfSegment(Segment segment) => Cells(segment.Section, segment.Origin);

        return Changes(OfBeam(before), OfBeam(after), segment: null).Concat(
            before.Segments.Zip(after.Segments)
                .SelectMany(pair => Changes(OfSegment(pair.First), OfSegment(pair.Second), pair.First)));
    }

    private static IEnumerable<(CellEdit, Text)> Changes(CellEdit?[] before, CellEdit?[] after, Segment? segment) =>
        before.Zip(after)
            .Where(pair => pair.Second is not null && pair.Second.Value != pair.First?.Value)
            .Select(pair => (pair.Second!, Words(pair.First, pair.Second!, segment)));

    private static CellEdit?[] Cells(Section section, Origin? row) =>
    [
        section.BottomBars is { } bottom ? Remedy.Edit(row, Field.BottomBars, bottom.Name()) : null,
        Length(row, Field.BottomBarOffset, section.BottomBarOffset),
        section.TopBars is { } top ? Remedy.Edit(row, Field.TopBars, top.Name()) : null,
        Length(row, Field.TopBarOffset, section.TopBarOffset),
        section.Stirrups is { } stirrups ? Remedy.Edit(row, Field.Stirrups, stirrups.Name()) : null,
    ];

    private static CellEdit? Length(Origin? row, Field field, double? length) =>
        length is { } millimetres ? Remedy.Edit(row, field, millimetres) : null;

    private static Text Words(CellEdit? before, CellEdit after, Segment? segment)
    {
        Text place = Remedy.Place(segment);
        return before is null
            ? Text.Of($"{after.Column} {after.Shown}{place}")
            : Text.Of(
                $"{after.Column} {after.Shown} instead of {before.Shown}{place}",
                $"{after.Column} {after.Shown} вместо {before.Shown}{place}");
    }
}
