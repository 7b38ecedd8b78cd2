using BeamReports.Core.Checks.Advising;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Quantities;
using BeamReports.Core.Results;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Checks;

/// <summary>Checks beams and torsion blocks. Safe to call from many threads.</summary>
public static class Checker
{
    private static readonly Text NothingToCheck = new("There is nothing to check.", "Нет данных для проверки.");

    private static readonly Text ReadFirst = new(
        "No change is offered while part of this beam's input is unread: it would leave the beam incomplete.",
        "Изменения не предлагаются, пока часть исходных данных не прочитана: расчёт остался бы незавершённым.");

    /// <summary>Runs every check that applies. Bad input gives <see cref="Status.Error"/>, not an exception.</summary>
    public static MemberResult Check(Member member) => Calculate(member).Result;

    /// <inheritdoc cref="Check(Member)"/>
    public static MemberResult Check(Entry entry) => Calculate(entry).Result;

    internal static Calculation Calculate(Member member) => Calculate(new Entry(member.Mark, member, []));

    internal static Calculation Calculate(Entry entry) =>
        Calculate(entry, failing => new Adviser(failing, BeamCheck.Examiner).Advise());

    internal static Calculation CalculateWithoutAdvice(Member member) =>
        Calculate(new Entry(member.Mark, member, []), failing => failing.Result);

    /// <summary>The working of an earlier result, without searching for its advice again.</summary>
    internal static Calculation Repeat(Entry entry, MemberResult earlier) =>
        Calculate(entry, failing => failing.Result with { Advice = earlier.Advice, AdviceNote = earlier.AdviceNote });

    private static Calculation Calculate(Entry entry, Func<BeamCalculation, MemberResult> advise)
    {
        Problem[] problems = [.. entry.Problems, .. entry.Member is null ? [] : MemberValidator.Validate(entry.Member)];
        Calculation calculation = problems.HasErrors() ? new(new MemberResult(entry.Mark)) : Run(entry, advise);
        MemberResult result = calculation.Result with
        {
            Mark = entry.Mark,
            Note = entry.Member?.Note,
            Problems = [.. problems, .. calculation.Result.Problems],
            Incomplete = [.. Unread(entry.Member), .. calculation.Result.Incomplete],
        };
        return calculation with { Result = result };
    }

    private static IEnumerable<OpenItem> Unread(Member? member) =>
        (member?.Unread ?? []).Select(unread => new OpenItem(OpenItem.Input, unread.Message) { Cell = unread.Cell });

    private static Calculation Run(Entry entry, Func<BeamCalculation, MemberResult> advise)
    {
        Calculation Refused(Problem problem) => new(new MemberResult(entry.Mark) { Problems = [problem] });
        try
        {
            return entry.Member switch
            {
                Beam beam => WithMaterials(WithAdvice(BeamCheck.Run(beam), advise), beam),
                TorsionBlock block => TorsionCheck.Run(block),
                _ => Refused(new Problem(Severity.Error, NothingToCheck)),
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

    private static BeamCalculation WithMaterials(BeamCalculation calculation, Beam beam) =>
        calculation with { Result = Takeoff.AddTo(calculation.Result, beam) };

    private static BeamCalculation WithAdvice(BeamCalculation calculation, Func<BeamCalculation, MemberResult> advise)
    {
        if (calculation.Result.Status != Status.Fail)
        {
            return calculation;
        }

        bool isReadWhole = calculation.Analysed.Beam.Unread.Count == 0;
        MemberResult advised = isReadWhole ? advise(calculation) : calculation.Result with { AdviceNote = ReadFirst };
        return calculation with { Result = advised };
    }
}
