namespace BeamReports.Core.Model;

// The columns of a cracked hollow block.
internal sealed partial class Field
{
    public static Field TopWall { get; } = new(
        Topic.Torsion,
        new("Top wall", "Верхняя полка"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 2000),
            Hint = new(
                "Thickness of the top flange. Empty: that of the walls.",
                "Толщина верхней полки. Пусто — как у стенок."),
            Get = block => block.TopWall,
            Set = (block, value) => block with { TopWall = value },
        });

    public static Field CrackSpacing { get; } = new(
        Topic.Torsion,
        new("Crack spacing", "Шаг трещин"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 20, 100_000),
            Hint = new(
                "Distance between normal cracks. Required.",
                "Расстояние между нормальными трещинами. Обязательно."),
            Get = block => block.CrackSpacing,
            Set = (block, value) => block with { CrackSpacing = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field Torque { get; } = new(
        Topic.Torsion,
        new("Torque", "Крутящий момент"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.AnyNumber(Unit.KNm),
            Hint = new(
                "The torque that the block carries. Required.",
                "Крутящий момент, передаваемый блоком. Обязательно."),
            Get = block => block.Torque,
            Set = (block, value) => block with { Torque = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field Length { get; } = new(
        Topic.Torsion,
        new("Length", "Длина"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.M, 0.1, 500),
            Hint = new(
                "The length over which the twist is found.",
                "Длина, на которой определяется угол закручивания."),
            Get = block => block.Length,
            Set = (block, value) => block with { Length = value },
            Place = Place.Everyday,
        });

    public static Field TwistLimit { get; } = new(
        Topic.Torsion,
        new("Twist limit", "Предельный угол"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Rad, 1e-6, 0.2),
            Hint = new(
                "Limit on the twist over that length. Empty: the twist is not checked.",
                "Предел угла закручивания на этой длине. Пусто — угол не проверяется."),
            Get = block => block.TwistLimit,
            Set = (block, value) => block with { TwistLimit = value },
            Place = Place.Everyday,
        });

    public static Field UncrackedDepth { get; } = new(
        Topic.Torsion,
        new("Uncracked depth", "Высота без трещины"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 20_000),
            Hint = new(
                "Depth of uncracked concrete below the top face. Empty: the top flange alone.",
                "Высота бетона без трещины от верхней грани. Пусто — только верхняя полка."),
            Get = block => block.UncrackedDepth,
            Set = (block, value) => block with { UncrackedDepth = value },
        });

    public static Field BendingFactor { get; } = new(
        Topic.Torsion,
        new("D factor", "Коэффициент D"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.None, 0.001, 1),
            Hint = RigidityHint("transverse bending", "поперечном изгибе"),
            Get = block => block.BendingFactor,
            Set = (block, value) => block with { BendingFactor = value },
        });

    public static Field TorsionFactor { get; } = new(
        Topic.Torsion,
        new("GIt factor", "Коэффициент GIt"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.None, 0.001, 1),
            Hint = RigidityHint("St Venant torsion", "свободном кручении"),
            Get = block => block.TorsionFactor,
            Set = (block, value) => block with { TorsionFactor = value },
        });

    public static Field ShearFactor { get; } = new(
        Topic.Torsion,
        new("GA factor", "Коэффициент GA"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.None, 0.001, 1),
            Hint = RigidityHint("in-plane shear", "сдвиге в своей плоскости"),
            Get = block => block.ShearFactor,
            Set = (block, value) => block with { ShearFactor = value },
        });

    public static Field ExtensionFactor { get; } = new(
        Topic.Torsion,
        new("EF factor", "Коэффициент EF"),
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.None, 0.001, 1),
            Hint = RigidityHint("transverse extension", "поперечном растяжении"),
            Get = block => block.ExtensionFactor,
            Set = (block, value) => block with { ExtensionFactor = value },
        });

    private static Text RigidityHint(string english, string russian) => new(
        $"Reduces the rigidity in {english} of every wall but the top flange. Empty: 1.",
        $"Снижает жёсткость всех стенок, кроме верхней полки, при {russian}. Пусто — 1.");
}
