namespace BeamReports.Core.Model;

// The column that names a row.
internal sealed partial class Field
{
    public static Field Mark { get; } = new(
        Topic.Mark,
        new("Mark", "Марка"),
        new MarkOn<Beam> { Hint = NewMark },
        new MarkOn<TorsionBlock> { Hint = OwnMark },
        new MarkOn<Load> { Hint = BeamMark },
        new MarkOn<Joint> { Hint = BeamMark },
        new MarkOn<Segment> { Hint = BeamMark },
        new MarkOn<ForceRow> { Hint = BeamMark });

    private static Text OwnMark => new(
        "A name of its own: the row does not refer to a beam. Required.",
        "Собственное имя: строка не связана с балками. Обязательно.");

    private static Text NewMark => new(
        "The beam's name, unique in the workbook. Required.",
        "Имя балки, без повторов в книге. Обязательно.");

    private static Text BeamMark => new(
        "The beam's mark, as on the Beams sheet. Required.",
        "Марка балки, как на листе «Балки». Обязательно.");
}
