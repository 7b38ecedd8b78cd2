using BeamReports.Core.Checks.Advising;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Checks;

/// <summary>Checks beams and torsion blocks. Safe to call from many threads.</summary>
public static class Checker
{
    /// <summary>Runs every check that applies. Bad input gives <see cref="Status.Error"/>, not an exception.</summary>
    public static MemberResult Check(Member member) => Calculate(member).Result;

    /// <inheritdoc cref="Check(Member)"/>
    public static MemberResult Check(Entry entry) => Calculate(entry).Result;

    internal static Calculation Calculate(Member member) => Calculate(new Entry(member.Mark, member, []));

    internal static Calculation Calculate(Entry entry)
    {
        Problem[] problems = [.. entry.Problems, .. entry.Member is null ? [] : MemberValidator.Validate(entry.Member)];
        Calculation calculation = problems.HasErrors()
            ? new Calculation(new MemberResult(entry.Mark))
            : Run(entry);
        return calculation with
        {
            Result = calculation.Result with { Mark = entry.Mark, Note = entry.Member?.Note, Problems = [.. problems, .. calculation.Result.Problems] },
        };
    }

    private static Calculation Run(Entry entry)
    {
        Calculation Refused(Problem problem) => new(new MemberResult(entry.Mark) { Problems = [problem] });

        try
        {
            return entry.Member switch
            {
                Beam beam => WithAdvice(BeamCheck.Run(beam)),
                TorsionBlock block => TorsionCheck.Run(block),
                _ => Refused(new Problem(Severity.Error, new Text("There is nothing to check.", "Нет данных для проверки."))),
            };
        }
        catch (CalculationException refusal)
        {
            return Refused(refusal.Problem);
        }
        catch (ArithmeticException failure)
        {
            return Refused(Problem.Error(entry.Member?.Origin, Field.Mark, Text.Of(
                $"The calculation has no numerical result: {failure.Message} Check the sizes and their units.",
                $"Расчёт не дал числового результата ({failure.Message}). Проверьте размеры и их единицы.")));
        }
    }

    private static BeamCalculation WithAdvice(BeamCalculation calculation) =>
        calculation.Result.Status == Status.Fail ? calculation with { Result = Adviser.AddTo(calculation) } : calculation;
}
