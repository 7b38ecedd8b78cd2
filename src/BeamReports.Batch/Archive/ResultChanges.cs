using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Batch.Archive;

/// <summary>Puts into words how two results of one member differ.</summary>
internal static class ResultChanges
{
    private const int LeastDigits = 3;
    private const int MostDigits = 8;

    /// <summary>The verdict and the utilization.</summary>
    public static IEnumerable<Change> Outcome(StoredMember? old, StoredMember? @new)
    {
        Change[] verdict = old?.Verdict == @new?.Verdict
            ? []
            : [new Change(new("Verdict", "Результат"), old?.Verdict, @new?.Verdict)];
        return [.. verdict, .. Of(new("Utilization", "Использование"), old?.Utilization, @new?.Utilization)];
    }

    /// <summary>What bears on the verdict: of a check only its utilization, and no values.</summary>
    public static IEnumerable<Change> InBrief(Difference difference) => difference switch
    {
        Difference.InCheck check => Of(check.Either.Name, check.Old?.Utilization, check.New?.Utilization),
        Difference.InValue => [],
        _ => InFull(difference),
    };

    public static IEnumerable<Change> InFull(Difference difference) => difference switch
    {
        Difference.InCheck check => [.. InBrief(check), .. Figures(check.Old, check.New)],
        Difference.InValue value => Of(Text.Same(value.Name), value.Old, value.New),
        Difference.InFailures failures => [Of(new("Fails because", "Не проходит"), failures.Old, failures.New)],
        Difference.InOpenItem item => [Of(new("Open", "Не завершено"), item.Old, item.New)],
        Difference.InCondition condition => [Of(new("Condition", "Условие"), condition.Old, condition.New)],
        Difference.InScope scope => [new Change(new("Scope", "Объём проверки"), Said(scope.Old), Said(scope.New))],
        _ => [],
    };

    /// <summary>Errors in two languages cannot be matched, so then only their number counts.</summary>
    public static IEnumerable<Change> Errors(StoredProblem[] old, StoredProblem[] @new, bool isSameWording)
    {
        static IEnumerable<string> ErrorsOf(StoredProblem[] problems) =>
            problems.Where(problem => problem.IsError).Select(problem => problem.ToString());

        return Pairing.Of(ErrorsOf(old), ErrorsOf(@new), error => isSameWording ? error : "")
            .Where(pair => pair.Old is null || pair.New is null)
            .Select(pair => new Change(new("Error", "Ошибка"), Said(pair.Old), Said(pair.New)));
    }

    private static IEnumerable<Change> Figures(StoredCheck? old, StoredCheck? @new) => old is null || @new is null
        ? []
        :
        [
            .. Of(Text.Of($"{@new.Name}, demand", $"{@new.Name}, значение"), old.Demand, @new.Demand),
            .. Of(Text.Of($"{@new.Name}, limit", $"{@new.Name}, предел"), old.Capacity, @new.Capacity),
            .. Of(Text.Of($"{@new.Name}, span", $"{@new.Name}, пролёт"), old.Span, @new.Span),
        ];

    private static Change Of(Text subject, string[] old, string[] @new) =>
        new(subject, Said(string.Join(' ', old)), Said(string.Join(' ', @new)));

    private static Change Of(Text subject, StoredNote? old, StoredNote? @new) =>
        new(subject, Said(old?.Message), Said(@new?.Message));

    private static Change[] Of(Text subject, double? old, double? @new)
    {
        if (Tolerance.Holds(old, @new))
        {
            return [];
        }

        int digits = LeastDigits;
        while (digits < MostDigits && !Tells(old, @new, digits))
        {
            digits++;
        }

        return [new Change(subject, Show(old, digits), Show(@new, digits))];
    }

    /// <summary>Whether so many digits show the difference, and on which side of 1 a utilization lies.</summary>
    private static bool Tells(double? old, double? @new, int digits) =>
        Show(old, digits) != Show(@new, digits) && !HidesExcess(old, digits) && !HidesExcess(@new, digits);

    private static bool HidesExcess(double? value, int digits) => value > 1 && Numbers.Round(value.Value, digits) == 1;

    private static Text? Show(double? value, int digits) => value is { } number ? Unit.None.Show(number, digits) : null;

    private static Text? Said(string? words) => string.IsNullOrEmpty(words) ? null : Text.Same(words);
}
