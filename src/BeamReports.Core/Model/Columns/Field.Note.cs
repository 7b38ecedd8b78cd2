namespace BeamReports.Core.Model;

// The column of free text.
internal sealed partial class Field
{
    public static Field Note { get; } = new(
        Topic.Note,
        new("Note", "Примечание"),
        new On<Beam, string>
        {
            Holds = Forms.FreeText,
            Hint = NoteHint,
            Get = beam => string.IsNullOrEmpty(beam.Note) ? null : beam.Note,
            Set = (beam, value) => beam with { Note = value },
            Place = Place.Everyday,
        },
        new On<TorsionBlock, string>
        {
            Holds = Forms.FreeText,
            Hint = NoteHint,
            Get = block => string.IsNullOrEmpty(block.Note) ? null : block.Note,
            Set = (block, value) => block with { Note = value },
            Place = Place.Everyday,
        });

    private static Text NoteHint => new(
        "Any text. It is printed on the beam's sheet.",
        "Любой текст. Печатается в расчёте балки.");
}
