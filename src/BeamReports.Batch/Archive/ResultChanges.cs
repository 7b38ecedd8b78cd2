using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Batch.Archive;

/// <summary>Compares two results of one member. Wording plays no part: it differs between languages and versions.</summary>
internal static class ResultChanges
{
    // Processors and maths libraries differ in the last digits, and iteration magnifies that.
    private const double Tolerance = 1e-6;
    private const int LeastDigits = 3;
    private const int MostDigits = 8;

    /// <summary>The verdict and the utilizations.</summary>
    public static IEnumerable<Change> Verdicts(StoredMember? old, StoredMember? @new)
    {
        if (old?.Verdict != @new?.Verdict)
        {
            yield return new Change(new("Verdict", "Результат"), old?.Verdict, @new?.Verdict);
        }

        IEnumerable<Change> checks = old is null || @new is null || old.Checks.Length == 0 || @new.Checks.Length == 0
            ? []
            : Checks(old, @new).SelectMany(pair => Of((pair.New ?? pair.Old)!.Name, pair.Old?.Utilization, pair.New?.Utilization));
        foreach (Change change in Of(new("Utilization", "Использование"), old?.Utilization, @new?.Utilization).Concat(checks))
        {
            yield return change;
        }
    }

    /// <summary>Both sides of each check, and the values. A value that only the new side has is no change: fields may be added.</summary>
    public static IEnumerable<Change> Figures(StoredMember old, StoredMember @new) =>
        Checks(old, @new).Where(pair => pair is { Old: not null, New: not null })
            .SelectMany(pair => Of(Text.Of($"{pair.New!.Name}, demand", $"{pair.New.Name}, значение"), pair.Old!.Demand, pair.New.Demand)
                .Concat(Of(Text.Of($"{pair.New.Name}, limit", $"{pair.New.Name}, предел"), pair.Old.Capacity, pair.New.Capacity)))
            .Concat(old.Values.SelectMany(value => Of(Text.Same(value.Key), value.Value, @new.Values.TryGetValue(value.Key, out double now) ? now : null)));

    private static IEnumerable<(StoredCheck? Old, StoredCheck? New)> Checks(StoredMember old, StoredMember @new) =>
        Pairing.Of(old.Checks, @new.Checks, check => (check.Id, check.Span));

    private static Change[] Of(Text subject, double? old, double? @new)
    {
        if (old == @new || Math.Abs((old - @new) ?? double.NaN) <= Tolerance * Math.Max(Math.Abs(old ?? 0), 1))
        {
            return [];
        }

        // Enough digits to show the difference, and on which side of 1 a utilization lies.
        int digits = LeastDigits;
        while (digits < MostDigits && (Show(old, digits) == Show(@new, digits) || HidesExcess(old, digits) || HidesExcess(@new, digits)))
        {
            digits++;
        }

        return [new Change(subject, Show(old, digits), Show(@new, digits))];
    }

    private static bool HidesExcess(double? value, int digits) => value > 1 && Numbers.Round(value.Value, digits) == 1;

    private static Text? Show(double? value, int digits) => value is { } number ? Unit.None.Show(number, digits) : null;
}
