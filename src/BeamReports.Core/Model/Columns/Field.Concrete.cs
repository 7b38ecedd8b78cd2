namespace BeamReports.Core.Model;

// The columns of the reinforcement of a concrete beam.
internal sealed partial class Field
{
    public static Field BottomBars { get; } = new(
        Topic.Concrete,
        new("Bottom bars", "Нижняя арматура"),
        new On<Section, Bars>
        {
            Holds = Forms.Bars,
            Hint = new(
                "3Ø20 or 2Ø25+1Ø20; d serves for Ø. 0 means none.",
                "3Ø20 или 2Ø25+1Ø20; вместо Ø можно писать d или ф. 0 — арматуры нет."),
            Get = section => section.BottomBars,
            Set = (section, value) => section with { BottomBars = value },
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field BottomBarOffset { get; } = new(
        Topic.Concrete,
        new("a bottom", "a низ"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 10, 5000),
            Hint = new(
                "From the bottom face to the centroid of the bottom bars. Required with them, unless Cover is "
                + "given.",
                "От нижней грани до центра тяжести нижней арматуры. Обязательно при ней, если не задан защитный "
                + "слой."),
            Get = section => section.BottomBarOffset,
            Set = (section, value) => section with { BottomBarOffset = value },
            IfEmpty = beam => OffsetByCover(beam, beam.Section.BottomBars),
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
            ZeroIsEmpty = true,
        });

    public static Field TopBars { get; } = new(
        Topic.Concrete,
        new("Top bars", "Верхняя арматура"),
        new On<Section, Bars>
        {
            Holds = Forms.Bars,
            Hint = new("2Ø12; d serves for Ø. 0 means none.", "2Ø12; вместо Ø можно писать d или ф. 0 — арматуры нет."),
            Get = section => section.TopBars,
            Set = (section, value) => section with { TopBars = value },
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field TopBarOffset { get; } = new(
        Topic.Concrete,
        new("a top", "a верх"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Mm, 10, 5000),
            Hint = new(
                "From the top face to the centroid of the top bars. Required with them, unless Cover is given.",
                "От верхней грани до центра тяжести верхней арматуры. Обязательно при ней, если не задан защитный "
                + "слой."),
            Get = section => section.TopBarOffset,
            Set = (section, value) => section with { TopBarOffset = value },
            IfEmpty = beam => OffsetByCover(beam, beam.Section.TopBars),
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
            ZeroIsEmpty = true,
        });

    public static Field Rebar { get; } = new(
        Topic.Concrete,
        new("Rebar", "Класс арматуры"),
        new On<Beam, RebarClass>
        {
            Holds = Forms.Rebar,
            Hint = new(
                "Class of the longitudinal bars. Required for concrete.",
                "Класс продольной арматуры. Обязателен для железобетона."),
            Get = beam => beam.Rebar,
            Set = (beam, value) => beam with { Rebar = value },
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Stirrups { get; } = new(
        Topic.Concrete,
        new("Stirrups", "Хомуты"),
        new On<Section, Stirrups>
        {
            Holds = Forms.Stirrups,
            Hint = new(
                "Legs, diameter and spacing in mm: 2Ø8/150. 0 means none.",
                "Число ветвей, диаметр и шаг в мм: 2Ø8/150. 0 — хомутов нет."),
            Get = section => section.Stirrups,
            Set = (section, value) => section with { Stirrups = value },
            Place = Place.Everyday,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field StirrupRebar { get; } = new(
        Topic.Concrete,
        new("Stirrup rebar", "Класс хомутов"),
        new On<Beam, RebarClass>
        {
            Holds = Forms.StirrupRebar,
            Hint = new("Empty: A240.", "Пусто — A240."),
            Get = beam => beam.StirrupRebar,
            Set = (beam, value) => beam with { StirrupRebar = value },
            IfEmpty = DefaultStirrupRebar,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Cover { get; } = Added(
        Topic.Concrete,
        new("Cover", "Защитный слой"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.Mm, 5, 200),
            Hint = new(
                "From the face to the longitudinal bars. Where a is empty, it is this and half a bar.",
                "От грани до продольных стержней. Если a не задано, оно равно защитному слою плюс половина "
                + "диаметра."),
            Get = beam => beam.Cover,
            Set = (beam, value) => beam with { Cover = value },
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Exposure { get; } = Added(
        Topic.Concrete,
        new("Exposure", "Условия"),
        new On<Beam, Exposure>
        {
            Holds = Forms.Exposures,
            Hint = new(
                "Sets the least cover: indoor (if empty), damp, outdoor or soil.",
                "Определяет наименьший защитный слой: в помещении (если пусто), влажное, на воздухе или в грунте."),
            Get = beam => beam.Exposure,
            Set = (beam, value) => beam with { Exposure = value },
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Bearing { get; } = Added(
        Topic.Concrete,
        new("Bearing", "Длина опирания"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.Mm, 20, 2000),
            Hint = new(
                "Length of bearing, centred on each end support. Empty: the sheet states the length needed.",
                "Длина площадки опирания, по центру каждой крайней опоры. Пусто — в расчёте указывается требуемая "
                + "длина."),
            Get = beam => beam.Bearing,
            Set = (beam, value) => beam with { Bearing = value },
            UsedBy = BeamKinds.Concrete | BeamKinds.Steel,
        });

    public static Field Anchored { get; } = Added(
        Topic.Concrete,
        new("Anchored", "Анкеровка"),
        new On<Beam, bool>
        {
            Holds = Forms.YesNo,
            Hint = new(
                "yes: anchors, such as welded plates, develop the bars' whole force. A plain bend does not. "
                + "Empty: no.",
                "да — анкеры, например приваренные пластины, воспринимают всё усилие в стержнях. Простой отгиб не "
                + "считается. Пусто — нет."),
            Get = beam => beam.Anchored,
            Set = (beam, value) => beam with { Anchored = value },
            IsQuiet = true,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Humidity { get; } = new(
        Topic.Concrete,
        new("Humidity", "Влажность"),
        new On<Beam, double>
        {
            Holds = Forms.Humidity,
            Hint = new(
                "Relative humidity of the air, for creep. Empty: 60.",
                "Относительная влажность воздуха, для ползучести. Пусто — 60."),
            Get = beam => beam.Humidity,
            Set = (beam, value) => beam with { Humidity = value },
            ListedIf = beam => !beam.IsOneSection,
            UsedBy = BeamKinds.Concrete,
        });

    public static Field Method { get; } = new(
        Topic.Concrete,
        new("Method", "Метод"),
        new On<Beam, DeflectionMethod>
        {
            Holds = Forms.Methods,
            Hint = new(
                "How a concrete beam's curvature is found. Empty: refined.",
                "Способ определения кривизны железобетонной балки. Пусто — уточнённый."),
            Get = beam => beam.Method,
            Set = (beam, value) => beam with { Method = value },
            ListedIf = beam => !beam.IsOneSection,
            UsedBy = BeamKinds.Concrete,
        });

    private static Text? OffsetByCover(Beam beam, Bars? bars) =>
        beam.Cover is not null && bars is { Groups.Count: > 0 }
            ? new("by the cover and the rows", "по защитному слою и рядам")
            : null;

    private static Text? DefaultStirrupRebar(Beam beam)
    {
        IEnumerable<Section> sections = beam.Segments.Select(segment => segment.Section).Append(beam.Section);
        bool hasStirrups = sections.Any(section => section.Stirrups?.Legs > 0);
        return hasStirrups ? Text.Same(RebarClass.DefaultForStirrups.Name) : null;
    }
}
