namespace BeamReports.Excel.Layout;

/// <summary>The columns of the Beams sheet, in the order of the template.</summary>
internal static class BeamColumns
{
    private static readonly Text End = new(
        "pinned (if empty), fixed or free. An overhang is an end span with a free end.",
        "шарнир (если пусто), заделка или свободный. Консоль — это крайний пролёт со свободным концом.");

    private static readonly Text Flange = new("The flange's width, as it counts in the calculation.", "Ширина полки, вводимая в расчёт.");
    private static readonly Text FlangeThickness = new("The flange's thickness.", "Толщина полки.");

    public static Column[] Everyday { get; } =
    [
        new(Field.Mark, "The beam's name, unique in the workbook. Required.", "Имя балки, без повторов в книге. Обязательно."),
        new(Field.Spans, "6, or 1.5+6+4.5 with a pinned support at each plus. Required.", "6 или 1,5+6+4,5: на месте каждого плюса шарнирная опора. Обязательно."),
        new(Field.LeftEnd, End),
        new(Field.RightEnd, End),
        new(Field.Material, "A concrete class or a steel grade. Empty: an elastic beam with a given E.", "Класс бетона или марка стали. Пусто — упругая балка с заданным E."),
        new(Field.Section, "A rolled profile (30, 30Б1, 20П) or box. Empty: the shape follows from the sizes.", "Прокатный профиль (30, 30Б1, 20П) или короб. Пусто — форма определяется по размерам."),
        new(Field.Width, "Width of the web; the outer width of a box.", "Ширина ребра или стенки; у короба — наружная ширина."),
        new(Field.Height, "Full height of the section.", "Полная высота сечения."),
        new(Field.BottomBars, "3Ø20 or 2Ø25+1Ø20; d serves for Ø. 0 means none.", "3Ø20 или 2Ø25+1Ø20; вместо Ø можно писать d или ф. 0 — арматуры нет."),
        new(Field.BottomBarOffset, "From the bottom face to the centroid of the bottom bars. Required with them.", "От нижней грани до центра тяжести нижней арматуры. Обязательно при ней."),
        new(Field.TopBars, "2Ø12; d serves for Ø. 0 means none.", "2Ø12; вместо Ø можно писать d или ф. 0 — арматуры нет."),
        new(Field.TopBarOffset, "From the top face to the centroid of the top bars. Required with them.", "От верхней грани до центра тяжести верхней арматуры. Обязательно при ней."),
        new(Field.Rebar, "Class of the longitudinal bars. Required for concrete.", "Класс продольной арматуры. Обязателен для железобетона."),
        new(Field.Stirrups, "Legs, diameter and spacing in mm: 2Ø8/150. 0 means none.", "Число ветвей, диаметр и шаг в мм: 2Ø8/150. 0 — хомутов нет."),
        new(Field.Permanent, "Characteristic uniform load over the whole length, without the beam's own weight.", "Нормативная равномерная нагрузка по всей длине, без собственного веса балки."),
        new(Field.LongTerm, "Characteristic long-term uniform load over the whole length.", "Нормативная длительная равномерная нагрузка по всей длине."),
        new(Field.ShortTerm, "Characteristic short-term uniform load, over and above the long-term one.", "Нормативная кратковременная равномерная нагрузка, сверх длительной."),
        new(Field.Note, "Any text. It is printed on the beam's sheet.", "Любой текст. Печатается в расчёте балки."),
    ];

    public static Column[] Rare { get; } =
    [
        new(Field.TopFlangeWidth, Flange),
        new(Field.TopFlangeThickness, FlangeThickness),
        new(Field.BottomFlangeWidth, Flange),
        new(Field.BottomFlangeThickness, FlangeThickness),
        new(Field.Wall, "Thickness of a box's walls, and of its flanges unless theirs is given.", "Толщина стенок короба, а также полок, если она не задана отдельно."),
        new(Field.EndHeight, "Height at the right end of a taper. Empty: the height is constant.", "Высота на правом конце при переменной высоте. Пусто — высота постоянна."),
        new(Field.StirrupRebar, "Empty: A240.", "Пусто — A240."),
        new(Field.SelfWeight, "yes (if empty) adds the weight of a concrete or steel beam to its loads.", "да (если пусто) — вес железобетонной или стальной балки добавляется к нагрузкам."),
        new(Field.Pattern, "yes (if empty) places temporary loads span by span for the worst effect.", "да (если пусто) — временные нагрузки расставляются по пролётам невыгодным образом."),
        new(Field.PermanentFactor, "Load factor for strength checks. Empty: 1.2.", "Коэффициент надёжности для расчёта на прочность. Пусто — 1,2."),
        new(Field.LongTermFactor, "Load factor for strength checks. Empty: 1.3.", "Коэффициент надёжности для расчёта на прочность. Пусто — 1,3."),
        new(Field.ShortTermFactor, "Load factor for strength checks. Empty: 1.3.", "Коэффициент надёжности для расчёта на прочность. Пусто — 1,3."),
        new(Field.Humidity, "Relative humidity of the air, for creep. Empty: 60.", "Относительная влажность воздуха, для ползучести. Пусто — 60."),
        new(Field.RoomHeight, "Chooses the deflection limit. Empty: the stricter one, for rooms up to 6 m.", "Определяет предельный прогиб. Пусто — более строгий, для помещений до 6 м."),
        new(Field.Limit, "A further limit on the deflection under all loads: l/250 or 20 mm.", "Дополнительное ограничение прогиба от всех нагрузок: l/250 или 20 мм."),
        new(Field.Camber, "Empty: 0.", "Пусто — 0."),
        new(Field.Method, "How a concrete beam's curvature is found. Empty: refined.", "Способ определения кривизны железобетонной балки. Пусто — уточнённый."),
        new(Field.Foundation, "Winkler reaction per metre of beam per metre of deflection: the subgrade modulus times the width.", "Отпор основания на метр балки на метр прогиба: коэффициент постели, умноженный на ширину."),
        new(Field.ElasticModulus, "Modulus of an elastic beam. For steel it overrides the table.", "Модуль упругости упругой балки. Для стали заменяет табличный."),
        new(Field.Inertia, "Moment of inertia of an elastic or steel beam. Empty: from the section.", "Момент инерции упругой или стальной балки. Пусто — по сечению."),
        new(Field.SectionModulus, "Section modulus of an elastic or steel beam. Empty: from the section.", "Момент сопротивления упругой или стальной балки. Пусто — по сечению."),
        new(Field.Strength, "Design strength, for the stress check of an elastic beam. For steel it overrides Ry.", "Расчётное сопротивление для проверки напряжений упругой балки. Для стали заменяет Ry."),
        new(Field.PrestressForce, "Each of the two forces that bend the tee of a welded steel beam at fabrication.", "Каждая из двух сил, изгибающих тавр сварной стальной балки при изготовлении."),
        new(Field.PrestressDistance, "From a support to the nearer prestress force.", "От опоры до ближайшей силы преднапряжения."),
        new(Field.TeeInertia, "Moment of inertia of the bent tee. Empty: that of the web with the top flange.", "Момент инерции изгибаемого тавра. Пусто — по стенке с верхней полкой."),
    ];
}
