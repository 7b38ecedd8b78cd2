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

    /// <summary>
    /// For choosing the worst check to show: a failure first, and mirror spans that differ only by noise as equals.
    /// </summary>
    internal (bool Fails, double Utilization) Severity => (!Passes, Math.Round(Utilization, 6));

    public Text Name => Text.Join(", ", new[] { Title ?? CheckIds.Name(Id), Detail }.OfType<Text>());

    /// <summary>As its module names it.</summary>
    internal Text? Title { get; init; }

    /// <summary>A rule of detailing counts towards the verdict, but governs only where it is broken.</summary>
    internal bool CanGovern => !Passes || !Id.StartsWith("detailing.", StringComparison.Ordinal);

    /// <summary>Takes both sides in the model's units and refuses any that could not give a true verdict.</summary>
    internal static Check Of(string id, double demand, double capacity, Unit unit, Text clause)
    {
        bool isSound = double.IsFinite(demand) && double.IsFinite(capacity) && demand >= 0 && capacity > 0;
        if (!isSound)
        {
            string fault = FormattableString.Invariant($"{id}: {demand} cannot be held against {capacity}.");
            throw new ArithmeticException(fault);
        }

        return new Check(id, unit.FromModel(demand), unit.FromModel(capacity), unit, clause);
    }
}
