using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;

namespace BeamReports.Excel.Tables;

/// <summary>Says in words how a column was read.</summary>
internal static class ColumnReadings
{
    /// <summary>For example «q норм» → Permanent, kN/m, characteristic.</summary>
    public static Text Guess(TableColumn column) =>
        Text.Join(" → ", [Spelling.Quote(column.Heading.Title), Of(column)]);

    public static Text Of(TableColumn column)
    {
        if (column.Meaning is not { } meaning)
        {
            return column.Fault ?? NotRead(column);
        }

        List<Text> parts = [Name(meaning)];
        if (column.WrittenUnit is { } written)
        {
            parts.Add(written);
        }
        else if (column.UnitColumn is null && UsualUnit(meaning) is var usual && usual != Unit.None)
        {
            parts.Add(usual.Symbol);
        }

        if (meaning is { Load: { } load, Role: not Role.LoadFactor })
        {
            bool isDesign = load.Basis == LoadBasis.Design;
            parts.Add(isDesign ? new("design", "расчётная") : new("characteristic", "нормативная"));
        }

        return Text.Join(", ", parts);
    }

    public static Text NotRead(TableColumn column)
    {
        if (column.Heading.Name.Length == 0)
        {
            return new Text(
                "A column without a header is not read. Give it a header, or # if it does not bear on the beam.",
                "Столбец без заголовка не прочитан. Дайте ему заголовок или, если он не влияет на расчёт, знак #.");
        }

        Text name = Spelling.Quote(column.Heading.Title);
        if (column.Heading.Words is { Unit.Force: 1 } or { All: [.., Notion.Load] or [Notion.Load, ..] })
        {
            return Text.Of(
                $"The column {name} looks like a load and is not read. Head it with its case, or move it to Loads.",
                $"Столбец {name} похож на нагрузку и не прочитан. Назовите её вид или перенесите на лист «Нагрузки».");
        }

        return Text.Of(
            $"The column {name} is not read. If it does not bear on the beam, start its header with #.",
            $"Столбец {name} не прочитан. Если он не влияет на расчёт, начните его заголовок со знака #.");
    }

    private static Unit UsualUnit(Meaning meaning) => meaning.Role switch
    {
        Role.Documented => meaning.Field!.DefaultUnit(),
        Role.Load => meaning.Load!.IsForce ? Unit.KN : Unit.KNPerM,
        Role.Sizes or Role.BottomDiameter or Role.TopDiameter or Role.StirrupDiameter or Role.StirrupSpacing => Unit.Mm,
        Role.Length or Role.ClearSpan or Role.NumberedSpan or Role.LeftOverhang or Role.RightOverhang => Unit.M,
        Role.Distance or Role.From or Role.To => Unit.M,
        _ => Unit.None,
    };

    private static Text Name(Meaning meaning) => meaning.Role switch
    {
        Role.Documented => meaning.Field!.Name(),
        Role.Load => Name(meaning.Load!),
        Role.Sizes => Text.Join(" × ", meaning.Sizes.Select(field => field.Name())),
        Role.NumberedSpan => Text.Of($"span {meaning.Index}", $"пролёт {meaning.Index}"),
        Role.Length => new("the overall length, compared with the spans", "полная длина, сверена с пролётами"),
        Role.ClearSpan => new("the clear span, compared with the span", "пролёт в свету, сверен с пролётом"),
        Role.SpanCount => new("the number of equal spans", "число равных пролётов"),
        Role.Scheme => new("both ends", "закрепление концов"),
        Role.LeftOverhang => new("an overhang at the left", "консоль слева"),
        Role.RightOverhang => new("an overhang at the right", "консоль справа"),
        Role.Kind => new("the kind of section or of beam", "тип сечения или балки"),
        Role.Steel => new("Material, or the class of the bars", "Материал или класс арматуры"),
        Role.BottomCount => new("the number of bottom bars", "число нижних стержней"),
        Role.BottomDiameter => new("the diameter of the bottom bars", "диаметр нижних стержней"),
        Role.BottomArea => new("the area of the bottom bars", "площадь нижней арматуры"),
        Role.TopCount => new("the number of top bars", "число верхних стержней"),
        Role.TopDiameter => new("the diameter of the top bars", "диаметр верхних стержней"),
        Role.TopArea => new("the area of the top bars", "площадь верхней арматуры"),
        Role.StirrupLegs => new("the legs of the stirrups", "число ветвей хомутов"),
        Role.StirrupDiameter => new("the diameter of the stirrups", "диаметр хомутов"),
        Role.StirrupSpacing => new("the spacing of the stirrups", "шаг хомутов"),
        Role.LoadFactor => new("γf of its load", "γf своей нагрузки"),
        Role.Distance => new("the force's distance from the left end", "расстояние от левого конца до силы"),
        Role.From => new("where the load starts", "начало нагрузки"),
        Role.To => new("where the load ends", "конец нагрузки"),
        Role.Units => new("the unit of the value beside it", "единица соседнего значения"),
        Role.WeakAxis => new("a force about the weak axis, to be 0", "усилие из плоскости; должно быть равно 0"),
        Role.Station => new("the number of a section along the span", "номер сечения по длине пролёта"),
        _ => new("skipped", "пропущен"),
    };

    private static Text Name(LoadHeading load)
    {
        LoadCase loadCase = load.Case ?? LoadCase.Permanent;
        Text name = LoadColumns.FieldOf(loadCase)?.Name() ?? loadCase.Keyword();
        if (load.IsForce)
        {
            return Text.Of($"a force, {loadCase.Keyword()}", $"сила, {loadCase.Keyword()}");
        }

        return load.IsTotal
            ? Text.Of($"the sum of the other loads, or alone {name}", $"сумма остальных нагрузок, а без них {name}")
            : name;
    }
}
