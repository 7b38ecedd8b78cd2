using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Archive;

/// <summary>Compares inputs by meaning: a moved row or the same value in another unit is no change.</summary>
internal static class InputChanges
{
    public static IEnumerable<Change> Of(Member old, Member @new) =>
        Pairing.Of(InputListing.Of(old), InputListing.Of(@new), value => value.Field)
            .Where(pair => pair.Old?.Value != pair.New?.Value)
            .Select(pair => new Change((pair.New ?? pair.Old)!.Field.Name(), pair.Old?.Value, pair.New?.Value))
            .Concat(Lines(old, @new));

    public static IEnumerable<Change> Of(ProjectInfo old, ProjectInfo @new) =>
        TitleBlock(old).Zip(TitleBlock(@new))
            .Where(pair => pair.First.Value != pair.Second.Value)
            .Select(pair => new Change(pair.First.Name, Filled(pair.First.Value), Filled(pair.Second.Value)));

    /// <summary>Lines that are the same on both sides drop out; the rest pair up by kind, in order.</summary>
    private static IEnumerable<Change> Lines(Member old, Member @new)
    {
        (InputLine? Old, InputLine? New)[] same = [.. Pairing.Of(LinesOf(old), LinesOf(@new), line => (line.Kind, line.Description))];
        return Pairing.Of(same.Where(pair => pair.New is null).Select(pair => pair.Old!), same.Where(pair => pair.Old is null).Select(pair => pair.New!), line => line.Kind)
            .Select(pair => new Change((pair.New ?? pair.Old)!.Kind, pair.Old?.Description, pair.New?.Description));
    }

    private static IReadOnlyList<InputLine> LinesOf(Member member) => member is Beam beam ? InputListing.Lines(beam) : [];

    /// <summary>The date is left out: where none is typed, every save of the workbook changes it.</summary>
    private static (Text Name, string Value)[] TitleBlock(ProjectInfo project) =>
    [
        (new("Project", "Объект"), project.Name), (new("Code", "Шифр"), project.Code), (new("Stage", "Стадия"), project.Stage),
        (new("Organization", "Организация"), project.Organization), (new("Author", "Разработал"), project.Author),
        (new("Checker", "Проверил"), project.Checker), (new("Approver", "ГИП"), project.Approver), (new("Revision", "Изм."), project.Revision),
    ];

    private static Text? Filled(string value) => value.Length == 0 ? null : Text.Same(value);
}
