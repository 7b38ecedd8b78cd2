namespace BeamReports.Core.Model;

// The columns of the rows that add a load, a joint, a segment or forces to a beam.
internal sealed partial class Field
{
    public static Field Case { get; } = new(
        Topic.Lines,
        new("Case", "Вид"),
        new On<Load, LoadCase>
        {
            Holds = Forms.Cases,
            Hint = new(
                "permanent, long, short, live (0.35 of it is long-term), snow (0.5) or wind. Required.",
                "постоянная, длительная, кратковременная, полезная (длительная часть 0,35), снеговая (0,5) или "
                + "ветровая. Обязательно."),
            Get = load => load.Case,
            Set = (load, value) => load with { Case = value },
            Place = Place.Everyday,
            IsRequired = true,
        },
        new On<ForceRow, object>
        {
            Holds = Forms.ForceCases,
            Hint = new(
                "The load case of these characteristic forces, or design for the design forces of one section. "
                + "Required.",
                "Вид нагрузки для нормативных усилий либо «расчётные» для расчётных усилий в одном сечении. "
                + "Обязательно."),
            Get = forces => forces.Case ?? (object)LoadBasis.Design,
            Set = (forces, value) => forces with { Case = value as LoadCase? },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field Type { get; } = new(
        Topic.Lines,
        new("Type", "Тип"),
        new On<Load, LoadType>
        {
            Holds = Forms.LoadTypes,
            Hint = new(
                "distributed, force, moment, axial or torque. Required.",
                "распределённая, сила, момент, продольная или крутящий. Обязательно."),
            Get = load => load.Type,
            Set = (load, value) => load with { Type = value },
            Place = Place.Everyday,
            IsRequired = true,
        },
        new On<Joint, JointType>
        {
            Holds = Forms.JointTypes,
            Hint = new(
                "hinge, spring (it replaces a pinned support at the same x), rotational spring or settlement. "
                + "Required.",
                "шарнир, упругая опора (заменяет шарнирную в той же точке), упругое защемление или осадка. "
                + "Обязательно."),
            Get = joint => joint.Type,
            Set = (joint, value) => joint with { Type = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field Value { get; } = new(
        Topic.Lines,
        new("Value", "Значение"),
        new On<Load, double>
        {
            Holds = Forms.ByType,
            Hint = new(
                "Characteristic: kN/m (or kPa, with a tributary width), kN or kN·m, by the type. Positive down, a "
                + "moment clockwise, an axial force in compression. Required.",
                "Нормативное: кН/м (или кПа при грузовой ширине), кН или кН·м, по типу. Плюс — вниз, для момента "
                + "— по часовой стрелке, для продольной силы — сжатие. Обязательно."),
            Get = load => load.Value,
            Set = (load, value) => load with { Value = value },
            HoldsIn = load => Forms.Of(load.Type),
            Place = Place.Everyday,
            IsRequired = true,
        },
        new On<Joint, double>
        {
            Holds = Forms.ByType,
            Hint = new(
                "Hinge and rotational spring: kN·m/rad (an empty hinge is ideal). Spring: kN/m. Settlement: mm, "
                + "positive down.",
                "Шарнир и упругое защемление — кН·м/рад (пусто — идеальный шарнир). Упругая опора — кН/м. Осадка "
                + "— мм, плюс вниз."),
            Get = joint => joint.Value,
            Set = (joint, value) => joint with { Value = value },
            HoldsIn = joint => Forms.Of(joint.Type),
            Place = Place.Everyday,
        });

    public static Field EndValue { get; } = new(
        Topic.Lines,
        new("Value end", "Значение кон"),
        new On<Load, double>
        {
            Holds = Forms.ByType,
            Hint = new(
                "A distributed load's value at its end, in kN/m. Empty: uniform.",
                "Значение распределённой нагрузки в её конце, кН/м. Пусто — равномерная."),
            Get = load => load.EndValue,
            Set = (load, value) => load with { EndValue = value },
            HoldsIn = load => Forms.Of(load.Type),
            Place = Place.Everyday,
        });

    public static Field X { get; } = new(
        Topic.Lines,
        new("x", "x"),
        new On<Load, double>
        {
            Holds = Forms.Position,
            Hint = new(
                "From the left end to the load, or to its start. Empty for a distributed or an axial load: 0.",
                "От левого конца балки до нагрузки или её начала. Пусто для распределённой и продольной — 0."),
            Get = load => load.X,
            Set = (load, value) => load with { X = value },
            Place = Place.Everyday,
        },
        new On<Joint, double>
        {
            Holds = Forms.Position,
            Hint = new("From the beam's left end. Required.", "От левого конца балки. Обязательно."),
            Get = joint => joint.X,
            Set = (joint, value) => joint with { X = value },
            Place = Place.Everyday,
            IsRequired = true,
        },
        new On<Segment, double>
        {
            Holds = Forms.Position,
            Hint = new(
                "Where the segment starts, from the beam's left end. Required.",
                "Начало участка, от левого конца балки. Обязательно."),
            Get = segment => segment.Start,
            Set = (segment, value) => segment with { Start = value },
            Place = Place.Everyday,
            IsRequired = true,
        },
        new On<ForceRow, double>
        {
            Holds = Forms.Position,
            Hint = new(
                "From the left end. Two rows at one x make a jump. Empty for design forces.",
                "От левого конца балки. Две строки с одним x задают скачок. Для расчётных усилий — пусто."),
            Get = forces => forces.X,
            Set = (forces, value) => forces with { X = value },
            Place = Place.Everyday,
        });

    public static Field EndX { get; } = new(
        Topic.Lines,
        new("x end", "x кон"),
        new On<Load, double>
        {
            Holds = Forms.Position,
            Hint = new(
                "Where a distributed or an axial load ends. Empty: at the beam's right end.",
                "Конец распределённой или продольной нагрузки. Пусто — правый конец балки."),
            Get = load => load.EndX,
            Set = (load, value) => load with { EndX = value },
            Place = Place.Everyday,
        },
        new On<Segment, double>
        {
            Holds = Forms.Position,
            Hint = new(
                "Where it ends. Its filled cells replace the beam's values over this stretch. Required.",
                "Конец участка. На нём заполненные ячейки заменяют значения балки. Обязательно."),
            Get = segment => segment.End,
            Set = (segment, value) => segment with { End = value },
            Place = Place.Everyday,
            IsRequired = true,
        });

    public static Field LoadFactor { get; } = new(
        Topic.Lines,
        new("Load factor", "γf"),
        new On<Load, double>
        {
            Holds = Forms.LoadFactor,
            Hint = new(
                "Empty: the beam's factor for this case; live 1.3, snow and wind 1.4.",
                "Коэффициент надёжности. Пусто — как у балки; для полезной 1,3, для снеговой и ветровой 1,4."),
            Get = load => load.LoadFactor,
            Set = (load, value) => load with { LoadFactor = value },
            Place = Place.Everyday,
        });

    public static Field CombinationFactor { get; } = new(
        Topic.Lines,
        new("Combination factor", "ψ"),
        new On<Load, object>
        {
            Holds = Forms.Combination,
            Hint = new(
                "A number, or auto for the code's factors in the worst order. Empty: 1.",
                "Коэффициент сочетаний: число или «авто» — по нормам, в невыгодном порядке. Пусто — 1."),
            Get = load => load.AutoCombination ? Keywords.Auto : load.CombinationFactor,
            Set = (load, value) => value is double factor
                ? load with { CombinationFactor = factor }
                : load with { AutoCombination = true },
            Place = Place.Everyday,
        });

    public static Field Group { get; } = Added(
        Topic.Lines,
        new("Group", "Группа"),
        new On<Load, string>
        {
            Holds = Forms.FreeText,
            Hint = new(
                "Temporary loads of one beam with the same group exclude each other.",
                "Временные нагрузки одной балки с одной группой исключают друг друга."),
            Get = load => load.Group,
            Set = (load, value) => load with { Group = value },
            Place = Place.Everyday,
        });
}
