namespace BeamReports.Core.Model;

// The columns of what is checked, and against which limits.
internal sealed partial class Field
{
    public static Field Scope { get; } = Added(
        Topic.Limits,
        new("Scope", "Объём проверки"),
        new On<Beam, CheckScope>
        {
            Holds = Forms.Scopes,
            Hint = new(
                "all, serviceability or deflection. Empty: the project's, or all.",
                "все, II группа или прогиб. Пусто — как на листе «Проект», иначе все."),
            Get = beam => beam.Scope,
            Set = (beam, value) => beam with { Scope = value },
            IsOnProject = true,
        });

    public static Field RoomHeight { get; } = new(
        Topic.Limits,
        new("Room height", "Высота помещения"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.M, 1, 100),
            Hint = new(
                "Chooses the deflection limit. Empty: the stricter one, for rooms up to 6 m.",
                "Определяет предельный прогиб. Пусто — более строгий, для помещений до 6 м."),
            Get = beam => beam.RoomHeight,
            Set = (beam, value) => beam with { RoomHeight = value },
        });

    public static Field Limit { get; } = new(
        Topic.Limits,
        new("Limit", "Предельный прогиб"),
        new On<Beam, DeflectionLimit>
        {
            Holds = Forms.Limit,
            Hint = new(
                "A further limit on the deflection under all loads: l/250 or 20 mm.",
                "Дополнительное ограничение прогиба от всех нагрузок: l/250 или 20 мм."),
            Get = beam => beam.Limit,
            Set = (beam, value) => beam with { Limit = value },
        });

    public static Field LiveLimit { get; } = Added(
        Topic.Limits,
        new("Live limit", "Предел от временных"),
        new On<Beam, DeflectionLimit>
        {
            Holds = Forms.Limit,
            Hint = new(
                "A limit on the deflection under temporary loads alone, with no camber: l/350 or 15 mm.",
                "Ограничение прогиба от одних временных нагрузок, без строительного подъёма: l/350 или 15 мм."),
            Get = beam => beam.LiveLimit,
            Set = (beam, value) => beam with { LiveLimit = value },
        });

    public static Field Use { get; } = Added(
        Topic.Limits,
        new("Use", "Назначение"),
        new On<Beam, FloorUse>
        {
            Holds = Forms.FloorUses,
            Hint = new(
                "dwelling, office, public or dance: checks the physiological limit. It needs a tributary width.",
                "жильё, офис, общественное или танцы: проверка по физиологическим требованиям. Нужна грузовая "
                + "ширина."),
            Get = beam => beam.Use,
            Set = (beam, value) => beam with { Use = value },
        });

    public static Field Camber { get; } = new(
        Topic.Limits,
        new("Camber", "Строительный подъём"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.Mm, 0, 2000),
            Hint = new("Empty: 0.", "Пусто — 0."),
            Get = beam => beam.Camber,
            Set = (beam, value) => beam with { Camber = value },
            ListedIf = beam => beam.PrestressForce is null && !beam.IsOneSection,
        });

    public static Field CrackLimit { get; } = Added(
        Topic.Limits,
        new("Crack limit", "Предельное раскрытие"),
        new On<Beam, CrackLimits>
        {
            Holds = Forms.CrackLimits,
            Hint = new(
                "Long-term and short-term, in mm: 0.2/0.3. Empty: by the bars' class.",
                "Продолжительное и непродолжительное, мм: 0,2/0,3. Пусто — по классу арматуры."),
            Get = beam => beam.CrackLimit,
            Set = (beam, value) => beam with { CrackLimit = value },
            UsedBy = BeamKinds.Concrete,
        });
}
