namespace BeamReports.Core.Model;

// The columns of the material and the sizes of the section.
internal sealed partial class Field
{
    public static Field Material { get; } = new(
        Topic.Section,
        new("Material", "Материал"),
        new On<Beam, object>
        {
            Holds = Forms.Material,
            Hint = new(
                "A concrete class or a steel grade. Empty: an elastic beam with a given E.",
                "Класс бетона или марка стали. Пусто — упругая балка с заданным E."),
            Get = beam => beam.Concrete ?? (object?)beam.Steel,
            Set = (beam, value) => beam with { Concrete = value as ConcreteClass, Steel = value as SteelGrade },
            Place = Place.Everyday,
        },
        new On<TorsionBlock, ConcreteClass>
        {
            Holds = Forms.Concrete,
            Hint = new("A concrete class. Required unless E is given.", "Класс бетона. Обязателен, если не задан E."),
            Get = block => block.Concrete,
            Set = (block, value) => block with { Concrete = value },
            Place = Place.Everyday,
        });

    public static Field Section { get; } = new(
        Topic.Section,
        new("Section", "Сечение"),
        new On<Beam, object>
        {
            Holds = Forms.Profile,
            Hint = new(
                "A rolled profile (30, 30Б1, 20П) or box. Empty: the shape follows from the sizes.",
                "Прокатный профиль (30, 30Б1, 20П) или короб. Пусто — форма определяется по размерам."),
            Get = beam => beam.IsBox ? HollowShape.Box : beam.Profile,
            Set = (beam, value) => beam with { IsBox = value is HollowShape.Box, Profile = value as RolledProfile },
            Place = Place.Everyday,
        });

    public static Field Width { get; } = new(
        Topic.Section,
        new("b", "b"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 1, 20_000, leastOfConcrete: 20),
            Hint = new(
                "Width of the web; the outer width of a box.",
                "Ширина ребра или стенки; у короба — наружная ширина."),
            Get = section => section.Width,
            Set = (section, value) => section with { Width = value },
            Place = Place.Everyday,
        },
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 50, 20_000),
            Hint = new("Outer width. Required.", "Наружная ширина. Обязательно."),
            Get = block => block.Width,
            Set = (block, value) => block with { Width = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field Height { get; } = new(
        Topic.Section,
        new("h", "h"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 10_000, leastOfConcrete: 40),
            Hint = new("Full height of the section.", "Полная высота сечения."),
            Get = section => section.Height,
            Set = (section, value) => section with { Height = value },
            Place = Place.Everyday,
        },
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 50, 20_000),
            Hint = new("Outer height. Required.", "Наружная высота. Обязательно."),
            Get = block => block.Height,
            Set = (block, value) => block with { Height = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field EndHeight { get; } = new(
        Topic.Section,
        new("h end", "h кон"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 10_000, leastOfConcrete: 40),
            Hint = new(
                "Height at the right end of a taper. Empty: the height is constant.",
                "Высота на правом конце при переменной высоте. Пусто — высота постоянна."),
            Get = section => section.EndHeight,
            Set = (section, value) => section with { EndHeight = value },
        });

    public static Field TopFlangeWidth { get; } = new(
        Topic.Section,
        new("bf top", "bf верх"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 20_000, leastOfConcrete: 20),
            Hint = FlangeWidthHint,
            Get = section => section.TopFlangeWidth,
            Set = (section, value) => section with { TopFlangeWidth = value },
            ZeroIsEmpty = true,
        });

    public static Field TopFlangeThickness { get; } = new(
        Topic.Section,
        new("hf top", "hf верх"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 1, 3000, leastOfConcrete: 10),
            Hint = FlangeThicknessHint,
            Get = section => section.TopFlangeThickness,
            Set = (section, value) => section with { TopFlangeThickness = value },
            ZeroIsEmpty = true,
        });

    public static Field BottomFlangeWidth { get; } = new(
        Topic.Section,
        new("bf bottom", "bf низ"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 20_000, leastOfConcrete: 20),
            Hint = FlangeWidthHint,
            Get = section => section.BottomFlangeWidth,
            Set = (section, value) => section with { BottomFlangeWidth = value },
            ZeroIsEmpty = true,
        });

    public static Field BottomFlangeThickness { get; } = new(
        Topic.Section,
        new("hf bottom", "hf низ"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 1, 3000, leastOfConcrete: 10),
            Hint = FlangeThicknessHint,
            Get = section => section.BottomFlangeThickness,
            Set = (section, value) => section with { BottomFlangeThickness = value },
            ZeroIsEmpty = true,
        });

    public static Field Flange { get; } = Added(
        Topic.Section,
        new("Flange", "Полка"),
        new On<Beam, FlangeKind>
        {
            Holds = Forms.Flanges,
            Hint = new(
                "rib (bf is the ribs' spacing) or free: the code then limits the flange's width. Empty: as given, "
                + "but no overhang beyond a sixth of the span.",
                "между рёбрами (bf — шаг рёбер) или консольная: ширина полки ограничивается по нормам. Пусто — "
                + "как задано, но свес не более 1/6 пролёта."),
            Get = beam => beam.Flange,
            Set = (beam, value) => beam with { Flange = value },
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Wall { get; } = new(
        Topic.Section,
        new("Wall", "Стенка"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 1, 3000, leastOfConcrete: 10),
            Hint = new(
                "Thickness of a box's walls, and of its flanges unless theirs is given.",
                "Толщина стенок короба, а также полок, если она не задана отдельно."),
            Get = section => section.Wall,
            Set = (section, value) => section with { Wall = value },
            ZeroIsEmpty = true,
        },
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 2000),
            Hint = new("Thickness of the walls. Required.", "Толщина стенок. Обязательно."),
            Get = block => block.Wall,
            Set = (block, value) => block with { Wall = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    private static Text FlangeWidthHint => new(
        "The flange's width. See also Flange.",
        "Ширина полки. См. также столбец «Полка».");

    private static Text FlangeThicknessHint => new("The flange's thickness.", "Толщина полки.");
}
