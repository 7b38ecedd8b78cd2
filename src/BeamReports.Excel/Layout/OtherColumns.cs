namespace BeamReports.Excel.Layout;

/// <summary>The columns of the sheets other than Beams, in the order of the template.</summary>
internal static class OtherColumns
{
    private static readonly Column BeamMark = new(Field.Mark, "The beam's mark, as on the Beams sheet. Required.", "Марка балки, как на листе «Балки». Обязательно.");

    public static Column[] Loads { get; } =
    [
        BeamMark,
        new(Field.Case, "permanent, long, short, live (0.35 of it is long-term) or snow (0.5). Required.", "постоянная, длительная, кратковременная, полезная (длительная часть 0,35) или снеговая (0,5). Обязательно."),
        new(Field.Type, "distributed, force or moment. Required.", "распределённая, сила или момент. Обязательно."),
        new(Field.Value, "Characteristic: kN/m, kN or kN·m, by the type. Positive down, a moment clockwise. Required.", "Нормативное: кН/м, кН или кН·м, по типу. Плюс — вниз, для момента — по часовой стрелке. Обязательно."),
        new(Field.EndValue, "A distributed load's value at its end, in kN/m. Empty: uniform.", "Значение распределённой нагрузки в её конце, кН/м. Пусто — равномерная."),
        new(Field.X, "From the beam's left end to the load, or to its start. Empty for a distributed load: 0.", "От левого конца балки до нагрузки или её начала. Пусто для распределённой — 0."),
        new(Field.EndX, "Where a distributed load ends. Empty: at the beam's right end.", "Конец распределённой нагрузки. Пусто — правый конец балки."),
        new(Field.LoadFactor, "Empty: the beam's factor for this case; live 1.3, snow 1.4.", "Коэффициент надёжности. Пусто — как у балки; для полезной 1,3, для снеговой 1,4."),
        new(Field.CombinationFactor, "Empty: 1.", "Коэффициент сочетаний. Пусто — 1."),
    ];

    public static Column[] Joints { get; } =
    [
        BeamMark,
        new(Field.X, "From the beam's left end. Required.", "От левого конца балки. Обязательно."),
        new(Field.Type, "hinge, spring (it replaces a pinned support at the same x), rotational spring or settlement. Required.", "шарнир, упругая опора (заменяет шарнирную в той же точке), упругое защемление или осадка. Обязательно."),
        new(Field.Value, "Hinge and rotational spring: kN·m/rad (an empty hinge is ideal). Spring: kN/m. Settlement: mm, positive down.", "Шарнир и упругое защемление — кН·м/рад (пусто — идеальный шарнир). Упругая опора — кН/м. Осадка — мм, плюс вниз."),
    ];

    public static Column[] Segments { get; } =
    [
        BeamMark,
        new(Field.X, "Where the segment starts, from the beam's left end. Required.", "Начало участка, от левого конца балки. Обязательно."),
        new(Field.EndX, "Where it ends. Its filled cells replace the beam's values over this stretch. Required.", "Конец участка. На нём заполненные ячейки заменяют значения балки. Обязательно."),
        .. OfBeams(Field.Width, Field.Height, Field.EndHeight, Field.BottomBars, Field.BottomBarOffset, Field.TopBars, Field.TopBarOffset, Field.Stirrups),
    ];

    public static Column[] RareSegments { get; } = OfBeams(
        Field.TopFlangeWidth, Field.TopFlangeThickness, Field.BottomFlangeWidth, Field.BottomFlangeThickness, Field.Wall, Field.Inertia, Field.SectionModulus, Field.Foundation);

    public static Column[] Torsion { get; } =
    [
        new(Field.Mark, "A name of its own: the row does not refer to a beam. Required.", "Собственное имя: строка не связана с балками. Обязательно."),
        new(Field.Shape, "box, or triangle with its flat side up. Required.", "короб или треугольник плоской стороной вверх. Обязательно."),
        new(Field.Width, "Outer width. Required.", "Наружная ширина. Обязательно."),
        new(Field.Height, "Outer height. Required.", "Наружная высота. Обязательно."),
        new(Field.Wall, "Thickness of the walls. Required.", "Толщина стенок. Обязательно."),
        new(Field.CrackSpacing, "Distance between normal cracks. Required.", "Расстояние между нормальными трещинами. Обязательно."),
        new(Field.Torque, "The torque that the block carries. Required.", "Крутящий момент, передаваемый блоком. Обязательно."),
        new(Field.Material, "A concrete class. Required unless E is given.", "Класс бетона. Обязателен, если не задан E."),
        new(Field.Length, "The length over which the twist is found.", "Длина, на которой определяется угол закручивания."),
        new(Field.TwistLimit, "Limit on the twist over that length. Empty: the twist is not checked.", "Предел угла закручивания на этой длине. Пусто — угол не проверяется."),
        .. OfBeams(Field.Note),
    ];

    public static Column[] RareTorsion { get; } =
    [
        new(Field.ElasticModulus, "Overrides the modulus of the concrete class.", "Заменяет модуль упругости по классу бетона."),
        new(Field.TopWall, "Thickness of the top flange. Empty: that of the walls.", "Толщина верхней полки. Пусто — как у стенок."),
        new(Field.UncrackedDepth, "Depth of uncracked concrete below the top face. Empty: the top flange alone.", "Высота бетона без трещины от верхней грани. Пусто — только верхняя полка."),
        Factor(Field.BendingFactor, "transverse bending", "поперечном изгибе"),
        Factor(Field.TorsionFactor, "St Venant torsion", "свободном кручении"),
        Factor(Field.ShearFactor, "in-plane shear", "сдвиге в своей плоскости"),
        Factor(Field.ExtensionFactor, "transverse extension", "поперечном растяжении"),
    ];

    private static Column[] OfBeams(params Field[] fields) =>
        [.. fields.Select(field => BeamColumns.Everyday.Concat(BeamColumns.Rare).First(column => column.Field == field))];

    private static Column Factor(Field field, string english, string russian) => new(
        field, $"Reduces the rigidity in {english} of every wall but the top flange. Empty: 1.", $"Снижает жёсткость всех стенок, кроме верхней полки, при {russian}. Пусто — 1.");
}
