using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>Prestress by bending the tee is worked out for one scheme only.</summary>
internal static class PrestressRules
{
    public static void Check(InputFaults faults, Beam beam)
    {
        Origin? origin = beam.Origin;
        if (beam is { PrestressForce: null, PrestressDistance: null })
        {
            if (beam.TeeInertia is not null && faults.Sound(Field.PrestressForce, Field.PrestressDistance))
            {
                faults.Warning(origin, Field.TeeInertia, new(
                    "not used: the beam is not prestressed.",
                    "не учитывается: балка без преднапряжения."));
            }

            return;
        }

        if (beam.PrestressForce is not > 0)
        {
            faults.Missing(origin, Field.PrestressForce, new(
                "prestress needs a force greater than zero.",
                "для преднапряжения нужна сила больше нуля."));
        }

        if (beam.PrestressDistance is not { } distance)
        {
            faults.Missing(origin, Field.PrestressDistance, new(
                "prestress needs the distance from a support to the force.",
                "для преднапряжения нужно расстояние от опоры до силы."));
        }
        else if (!(distance > 0) || (faults.Sound(Field.Spans) && distance > (beam.Length / 2) + Beam.SamePoint))
        {
            faults.Missing(origin, Field.PrestressDistance, new(
                "must be greater than zero and at most half the span.",
                "должно быть больше нуля и не больше половины пролёта."));
        }

        if (beam.Camber != 0)
        {
            faults.Error(origin, Field.Camber, new(
                "the camber of a prestressed beam is computed. Clear the cell.",
                "выгиб преднапряжённой балки вычисляется. Очистите ячейку."));
        }

        if (Obstacle(faults, beam) is { } obstacle)
        {
            Text covered = new(
                "the method covers one simply supported span of a welded steel I-beam of constant section",
                "метод применим только к однопролётной шарнирно опёртой сварной стальной двутавровой балке "
                + "постоянного сечения");
            Text message = Text.Of($"{covered}, but {obstacle}.", $"{covered}, а здесь {obstacle}.");
            faults.Error(origin, Field.PrestressForce, message);
        }
    }

    private static Text? Obstacle(InputFaults faults, Beam beam) => beam switch
    {
        { Steel: null } => new("this beam is not of steel", "материал — не сталь"),
        { Spans.Count: > 1 } => new("this beam has several spans", "несколько пролётов"),
        not { LeftEnd: EndCondition.Pinned, RightEnd: EndCondition.Pinned } => new(
            "an end is not pinned",
            "не оба конца шарнирные"),
        { Profile: not null } => new("this is a rolled profile", "прокатный профиль"),
        { IsBox: true } => new("this is a box", "коробчатое сечение"),
        { Joints.Count: > 0 } => new("this beam has joints", "заданы узлы"),
        { Segments.Count: > 0 } => new("this beam has segments", "заданы участки"),
        { Foundation: > 0 } => new("this beam lies on a foundation", "задано упругое основание"),
        { Section.EndHeight: { } end } when end != beam.Section.Height => new(
            "this beam is tapered",
            "переменная высота"),
        { Section.TopFlangeWidth: null } or { Section.BottomFlangeWidth: null }
            when faults.Sound(Field.Section, Field.TopFlangeWidth, Field.BottomFlangeWidth) => new(
                "a flange is missing",
                "нет одной из полок"),
        _ => null,
    };
}
