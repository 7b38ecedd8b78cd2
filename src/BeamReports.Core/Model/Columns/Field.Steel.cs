namespace BeamReports.Core.Model;

// The columns of a steel beam.
internal sealed partial class Field
{
    public static Field Bracing { get; } = Added(
        Topic.Steel,
        new("Bracing", "Раскрепление"),
        new On<Beam, Bracing>
        {
            Holds = Forms.Bracing,
            Hint = new(
                "Of a steel beam's top flange: deck, none, or the spacing of restraints in m. Empty: unknown.",
                "Верхнего пояса стальной балки: настил, нет или шаг связей в м. Пусто — неизвестно."),
            Get = beam => beam.Bracing,
            Set = (beam, value) => beam with { Bracing = value },
            Place = Place.Everyday,
            UsedBy = BeamKinds.Steel,
        });

    public static Field BottomBracing { get; } = Added(
        Topic.Steel,
        new("Bottom bracing", "Раскрепление низа"),
        new On<Beam, Bracing>
        {
            Holds = Forms.Bracing,
            Hint = new(
                "The same of the bottom flange, where hogging compresses it. Empty: unknown.",
                "То же для нижнего пояса там, где он сжат. Пусто — неизвестно."),
            Get = beam => beam.BottomBracing,
            Set = (beam, value) => beam with { BottomBracing = value },
            UsedBy = BeamKinds.Steel,
        });

    public static Field LoadLevel { get; } = Added(
        Topic.Steel,
        new("Load level", "Уровень нагрузки"),
        new On<Beam, LoadLevel>
        {
            Holds = Forms.LoadLevels,
            Hint = new(
                "The flange that the loads are applied to: top (if empty) or bottom.",
                "Пояс, к которому приложена нагрузка: верх (если пусто) или низ."),
            Get = beam => beam.LoadLevel,
            Set = (beam, value) => beam with { LoadLevel = value },
            UsedBy = BeamKinds.Steel,
        });

    public static Field Stiffeners { get; } = Added(
        Topic.Steel,
        new("Stiffeners", "Рёбра жёсткости"),
        new On<Beam, Stiffeners>
        {
            Holds = Forms.Stiffeners,
            Hint = new(
                "Spacing in m, or none. Any spacing means also at supports and under forces. Empty: unknown.",
                "Шаг в м или «нет». Любой шаг означает рёбра также на опорах и под силами. Пусто — неизвестно."),
            Get = beam => beam.Stiffeners,
            Set = (beam, value) => beam with { Stiffeners = value },
            UsedBy = BeamKinds.Steel,
        });

    public static Field ServiceFactor { get; } = Added(
        Topic.Steel,
        new("Service factor", "γc"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.None, 0.5, 1.2),
            Hint = new("γc of a steel beam. Empty: 1.", "Коэффициент условий работы стальной балки. Пусто — 1."),
            Get = beam => beam.ServiceFactor,
            Set = (beam, value) => beam with { ServiceFactor = value },
            UsedBy = BeamKinds.Steel,
        });

    public static Field Plastic { get; } = Added(
        Topic.Steel,
        new("Plastic", "Пластика"),
        new On<Beam, bool>
        {
            Holds = Forms.YesNo,
            Hint = new(
                "yes allows the plastic reserve, where the code's conditions for it hold. Empty: no.",
                "да — разрешить учёт пластических деформаций, если выполнены условия норм. Пусто — нет."),
            Get = beam => beam.Plastic,
            Set = (beam, value) => beam with { Plastic = value },
            IsQuiet = true,
            UsedBy = BeamKinds.Steel,
        });

    public static Field PrestressForce { get; } = new(
        Topic.Steel,
        new("Prestress force", "Сила преднапряжения"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.KN, 0, 1e5),
            Hint = new(
                "Each of the two forces that bend the tee of a welded steel beam at fabrication.",
                "Каждая из двух сил, изгибающих тавр сварной стальной балки при изготовлении."),
            Get = beam => beam.PrestressForce,
            Set = (beam, value) => beam with { PrestressForce = value },
            ZeroIsEmpty = true,
        });

    public static Field PrestressDistance { get; } = new(
        Topic.Steel,
        new("Prestress distance", "Расстояние до силы"),
        new On<Beam, double>
        {
            Holds = Forms.Position,
            Hint = new("From a support to the nearer prestress force.", "От опоры до ближайшей силы преднапряжения."),
            Get = beam => beam.PrestressDistance,
            Set = (beam, value) => beam with { PrestressDistance = value },
            ZeroIsEmpty = true,
        });

    public static Field TeeInertia { get; } = new(
        Topic.Steel,
        new("I tee", "I тавра"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.Cm4, 0.1, 1e10),
            Hint = new(
                "Moment of inertia of the bent tee. Empty: that of the web with the top flange.",
                "Момент инерции изгибаемого тавра. Пусто — по стенке с верхней полкой."),
            Get = beam => beam.TeeInertia,
            Set = (beam, value) => beam with { TeeInertia = value },
        });
}
