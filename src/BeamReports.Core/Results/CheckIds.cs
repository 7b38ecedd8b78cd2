namespace BeamReports.Core.Results;

/// <summary>
/// The ids of the first release, which a check made in code must name. Later ids are in their modules.
/// </summary>
internal static class CheckIds
{
    public const string DeflectionAppearance = "deflection.appearance";
    public const string DeflectionTotal = "deflection.total";
    public const string DeflectionCustom = "deflection.custom";
    public const string CrackLong = "crack.long";
    public const string CrackShort = "crack.short";
    public const string StrengthBending = "strength.bending";
    public const string StrengthShear = "strength.shear";
    public const string StrengthStress = "strength.stress";
    public const string ReinforcementMinimum = "reinforcement.minimum";
    public const string PrestressFabrication = "prestress.fabrication";
    public const string TorsionTwist = "torsion.twist";

    public static Text Name(string id) => id switch
    {
        DeflectionAppearance => new("Deflection, appearance", "Прогиб по эстетическим требованиям"),
        DeflectionTotal => new("Deflection, all loads", "Прогиб от всех нагрузок"),
        DeflectionCustom => new("Deflection, given limit", "Прогиб по заданному пределу"),
        CrackLong => new("Crack width, long-term", "Продолжительное раскрытие трещин"),
        CrackShort => new("Crack width, short-term", "Непродолжительное раскрытие трещин"),
        StrengthBending => new("Bending strength", "Прочность по моменту"),
        StrengthShear => new("Shear strength", "Прочность по поперечной силе"),
        StrengthStress => new("Normal stress", "Нормальные напряжения"),
        ReinforcementMinimum => new("Minimum reinforcement", "Минимальное армирование"),
        PrestressFabrication => new("Stress at fabrication", "Напряжения при изготовлении"),
        TorsionTwist => new("Angle of twist", "Угол закручивания"),
        _ => Text.Same(id),
    };
}
