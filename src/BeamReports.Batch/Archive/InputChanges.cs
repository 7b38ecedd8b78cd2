using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Excel.Layout;

namespace BeamReports.Batch.Archive;

/// <summary>Compares inputs by meaning: a moved row or the same value in another unit is no change.</summary>
internal static class InputChanges
{
    public static IEnumerable<Change> Of(Member old, Member @new) =>
        Pairing.Of(InputListing.Of(old), InputListing.Of(@new), value => value.Field)
            .Where(pair => pair.Old?.Value != pair.New?.Value)
            .Select(pair => new Change((pair.New ?? pair.Old)!.Field.Name(), pair.Old?.Value, pair.New?.Value))
            .Concat(Lines(old, @new));

    /// <summary>The date is left out: where none is typed, every save of the workbook changes it.</summary>
    public static IEnumerable<Change> Of(ProjectInfo old, ProjectInfo @new) =>
        ProjectItem.All.Where(item => item != ProjectItem.Date && item.Get(old) != item.Get(@new))
            .Select(item => new Change(item.Name, Filled(item.Get(old)), Filled(item.Get(@new))));

    /// <summary>Lines that are the same on both sides drop out; the rest pair up by kind, in order.</summary>
    private static IEnumerable<Change> Lines(Member old, Member @new) =>
        Pairing.Of(LinesOf(old), LinesOf(@new), line => (line.Kind, line.Description))
            .ThenBy(line => line.Kind)
            .Where(pair => pair.Old?.Description != pair.New?.Description)
            .Select(pair => new Change((pair.New ?? pair.Old)!.Kind, pair.Old?.Description, pair.New?.Description));

    private static IReadOnlyList<InputLine> LinesOf(Member member) =>
        member is Beam beam ? InputListing.Lines(beam) : [];

    private static Text? Filled(string value) => value.Length == 0 ? null : Text.Same(value);
}
