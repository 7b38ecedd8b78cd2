namespace BeamReports.Core.Model;

// The columns of a beam's uniform loads, and of how its loads are applied.
internal sealed partial class Field
{
    public static Field Permanent { get; } = new(
        Topic.Loads,
        new("Permanent", "Постоянная"),
        new On<Beam, double>
        {
            Holds = Forms.LineLoad,
            Hint = new(
                "Characteristic uniform load over the whole length, without the beam's own weight.",
                "Нормативная равномерная нагрузка по всей длине, без собственного веса балки."),
            Get = beam => beam.Permanent,
            Set = (beam, value) => beam with { Permanent = value },
            Case = LoadCase.Permanent,
            ListedIf = beam => !beam.IsGivenByForces,
            Place = Place.Everyday,
        });

    public static Field LongTerm { get; } = new(
        Topic.Loads,
        new("Long-term", "Длительная"),
        new On<Beam, double>
        {
            Holds = Forms.LineLoad,
            Hint = new(
                "Characteristic long-term uniform load over the whole length.",
                "Нормативная длительная равномерная нагрузка по всей длине."),
            Get = beam => beam.LongTerm,
            Set = (beam, value) => beam with { LongTerm = value },
            Case = LoadCase.LongTerm,
            ListedIf = beam => !beam.IsGivenByForces,
            Place = Place.Everyday,
        });

    public static Field ShortTerm { get; } = new(
        Topic.Loads,
        new("Short-term", "Кратковременная"),
        new On<Beam, double>
        {
            Holds = Forms.LineLoad,
            Hint = new(
                "Characteristic short-term uniform load, over and above the long-term one.",
                "Нормативная кратковременная равномерная нагрузка, сверх длительной."),
            Get = beam => beam.ShortTerm,
            Set = (beam, value) => beam with { ShortTerm = value },
            Case = LoadCase.ShortTerm,
            ListedIf = beam => !beam.IsGivenByForces,
            Place = Place.Everyday,
        });

    public static Field Live { get; } = new(
        Topic.Loads,
        new("Live", "Полезная"),
        new On<Beam, double>
        {
            Holds = Forms.LineLoad,
            Hint = new(
                "Characteristic uniform live load. 0.35 of it is long-term, and its γf is 1.3.",
                "Нормативная равномерная полезная нагрузка. Длительная часть 0,35; γf = 1,3."),
            Get = beam => beam.Live,
            Set = (beam, value) => beam with { Live = value },
            Case = LoadCase.Live,
            IsQuiet = true,
            Place = Place.Everyday,
        });

    public static Field Snow { get; } = new(
        Topic.Loads,
        new("Snow", "Снеговая"),
        new On<Beam, double>
        {
            Holds = Forms.LineLoad,
            Hint = new(
                "Characteristic uniform snow load. Half of it is long-term, and its γf is 1.4.",
                "Нормативная равномерная снеговая нагрузка. Длительная часть 0,5; γf = 1,4."),
            Get = beam => beam.Snow,
            Set = (beam, value) => beam with { Snow = value },
            Case = LoadCase.Snow,
            IsQuiet = true,
        });

    public static Field TributaryWidth { get; } = Added(
        Topic.Loads,
        new("Tributary width", "Грузовая ширина"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.M, 0.1, 50),
            Hint = new(
                "Multiplies the loads that are written with a unit of area, such as 3 kPa, here and on Loads.",
                "На неё умножаются нагрузки, записанные с единицей на площадь, например 3 кПа, здесь и на листе "
                + "«Нагрузки»."),
            Get = beam => beam.TributaryWidth,
            Set = (beam, value) => beam with { TributaryWidth = value },
        });

    public static Field LoadValues { get; } = new(
        Topic.Loads,
        new("Load values", "Значения нагрузок"),
        new On<Beam, LoadBasis>
        {
            Holds = Forms.LoadBases,
            Hint = BasisHint,
            Get = beam => beam.TypedAs,
            Set = (beam, value) => beam with { TypedAs = value },
            Place = Place.Everyday,
        },
        new On<Load, LoadBasis>
        {
            Holds = Forms.LoadBases,
            Hint = BasisHint,
            Get = load => load.TypedAs,
            Set = (load, value) => load with { TypedAs = value },
        });

    public static Field PermanentFactor { get; } = new(
        Topic.Loads,
        new("Permanent factor", "γf постоянной"),
        new On<Beam, double>
        {
            Holds = Forms.LoadFactor,
            Hint = new(
                "Load factor for strength checks. Empty: 1.2.",
                "Коэффициент надёжности для расчёта на прочность. Пусто — 1,2."),
            Get = beam => beam.PermanentFactor,
            Set = (beam, value) => beam with { PermanentFactor = value },
            ListedIf = beam => !beam.IsOneSection,
        });

    public static Field LongTermFactor { get; } = new(
        Topic.Loads,
        new("Long-term factor", "γf длительной"),
        new On<Beam, double>
        {
            Holds = Forms.LoadFactor,
            Hint = new(
                "Load factor for strength checks. Empty: 1.3.",
                "Коэффициент надёжности для расчёта на прочность. Пусто — 1,3."),
            Get = beam => beam.LongTermFactor,
            Set = (beam, value) => beam with { LongTermFactor = value },
            ListedIf = beam => !beam.IsOneSection,
        });

    public static Field ShortTermFactor { get; } = new(
        Topic.Loads,
        new("Short-term factor", "γf кратковременной"),
        new On<Beam, double>
        {
            Holds = Forms.LoadFactor,
            Hint = new(
                "Load factor for strength checks. Empty: 1.3.",
                "Коэффициент надёжности для расчёта на прочность. Пусто — 1,3."),
            Get = beam => beam.ShortTermFactor,
            Set = (beam, value) => beam with { ShortTermFactor = value },
            ListedIf = beam => !beam.IsOneSection,
        });

    public static Field Responsibility { get; } = Added(
        Topic.Loads,
        new("Responsibility", "Коэффициент надёжности по ответственности"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.None, 0.8, 2),
            Hint = new(
                "γn, which multiplies design effects. Empty: 1.",
                "γn, на который умножаются расчётные усилия. Пусто — 1."),
            Get = beam => beam.Responsibility,
            Set = (beam, value) => beam with { Responsibility = value },
            Place = Place.Nowhere,
            IsOnProject = true,
            IsQuiet = true,
        });

    public static Field SelfWeight { get; } = new(
        Topic.Loads,
        new("Self-weight", "Собственный вес"),
        new On<Beam, bool>
        {
            Holds = Forms.YesNo,
            Hint = new(
                "yes (if empty) adds the weight of a concrete or steel beam to its loads.",
                "да (если пусто) — вес железобетонной или стальной балки добавляется к нагрузкам."),
            Get = beam => beam.SelfWeight,
            Set = (beam, value) => beam with { SelfWeight = value },
            ListedIf = beam => beam.CanHaveSelfWeight,
        });

    public static Field Pattern { get; } = new(
        Topic.Loads,
        new("Pattern", "Невыгодное загружение"),
        new On<Beam, bool>
        {
            Holds = Forms.YesNo,
            Hint = new(
                "yes (if empty) places temporary loads span by span for the worst effect.",
                "да (если пусто) — временные нагрузки расставляются по пролётам невыгодным образом."),
            Get = beam => beam.Pattern,
            Set = (beam, value) => beam with { Pattern = value },
            ListedIf = beam => beam.Spans.Count > 1 || beam.Joints.Count > 0,
        });

    private static Text BasisHint => new(
        "characteristic (if empty) or design. Design values are divided by their γf. On Beams it holds for all "
        + "loads of the beam.",
        "нормативные (если пусто) или расчётные. Расчётные делятся на свой γf. На листе «Балки» относится ко всем "
        + "нагрузкам балки.");
}
