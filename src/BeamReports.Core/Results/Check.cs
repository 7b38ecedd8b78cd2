namespace BeamReports.Core.Results;

/// <summary>One inequality, demand ≤ capacity, with both sides in <paramref name="Unit"/>.</summary>
public sealed record Check(string Id, double Demand, double Capacity, Unit Unit, Text Clause)
{
    /// <summary>The span's number, counted from 1.</summary>
    public int? Span { get; init; }

    /// <summary>Where it governs, in mm from the left end.</summary>
    public double? X { get; init; }

    /// <summary>What tells it from other checks of the same id, such as "top".</summary>
    public Text? Detail { get; init; }

    public double Utilization => Demand / Capacity;

    /// <summary>False for a NaN too.</summary>
    public bool Passes => Utilization <= 1;

    /// <summary>For choosing the worst check to show: a failure first, and mirror spans that differ only by noise as equals.</summary>
    internal (bool Fails, double Utilization) Severity => (!Passes, Math.Round(Utilization, 6));

    public Text Name => Detail is null ? CheckIds.Name(Id) : Text.Join(", ", [CheckIds.Name(Id), Detail]);

    /// <summary>Takes both sides in the model's units and refuses any that could not give a true verdict.</summary>
    internal static Check Of(string id, double demand, double capacity, Unit unit, Text clause) =>
        double.IsFinite(demand) && double.IsFinite(capacity) && demand >= 0 && capacity > 0
            ? new Check(id, unit.FromModel(demand), unit.FromModel(capacity), unit, clause)
            : throw new ArithmeticException(FormattableString.Invariant($"{id}: {demand} cannot be held against {capacity}."));
}

/// <summary>The ids of results.json.</summary>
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

    private static readonly string[] Order =
    [
        DeflectionAppearance, DeflectionTotal, DeflectionCustom, CrackLong, CrackShort,
        StrengthBending, StrengthStress, StrengthShear, ReinforcementMinimum, PrestressFabrication, TorsionTwist,
    ];

    /// <summary>The place of a check in a list of them.</summary>
    public static int Rank(string id) => Array.IndexOf(Order, id);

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
