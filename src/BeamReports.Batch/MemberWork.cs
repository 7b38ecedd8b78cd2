using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;
using BeamReports.Sheets.Briefs;

namespace BeamReports.Batch;

/// <summary>Checks and prints one member. Whatever goes wrong on the way becomes that member's error.</summary>
internal sealed record MemberWork
{
    public Func<Entry, Calculation> Calculate { get; init; } = Checker.Calculate;

    public Func<Calculation, Language, Sheet> Build { get; init; } = CalculationSheet.Build;

    public static MemberWork Brief(PageSetup setup)
    {
        int CountPages(Sheet sheet) => PdfWriter.CountPages(sheet, setup);
        return new() { Build = (calculation, language) => BriefSheet.Build(calculation, language, CountPages) };
    }

    public MemberResult Check(Entry entry) => Guarded(entry).Result;

    public (MemberResult Result, TFiles Files) Print<TFiles>(Entry entry, Language language, Func<Sheet, TFiles> render)
    {
        Calculation calculation = Guarded(entry);
        try
        {
            return (calculation.Result, render(Build(calculation, language)));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            MemberResult result = Failed(entry, calculation.Result.Problems, failure);
            return (result, render(SheetOfError(result, language)));
        }
    }

    /// <summary>The sheet again, for a volume: working it out twice costs less memory than keeping it.</summary>
    public Sheet Rebuild(Entry entry, MemberResult result, Language language) =>
        result.Status == Status.Error ? SheetOfError(result, language) : Build(Checker.Repeat(entry, result), language);

    private Calculation Guarded(Entry entry)
    {
        try
        {
            Calculation calculation = Calculate(entry);
            return Figures(calculation.Result).All(double.IsFinite)
                ? calculation
                : throw new ArithmeticException("A result is not a finite number.");
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new Calculation(Failed(entry, entry.Problems, failure));
        }
    }

    private Sheet SheetOfError(MemberResult result, Language language)
    {
        try
        {
            return Build(new Calculation(result), language);
        }
        catch (Exception)
        {
            IEnumerable<Paragraph> problems =
                result.Problems.Select(problem => new Paragraph(problem.Message.In(language), Emphasis.Warning));
            return new Sheet(result.Mark, [new Heading(0, result.Mark), .. problems]);
        }
    }

    private static IEnumerable<double> Figures(MemberResult result) =>
    [
        .. result.Values.Values,
        .. result.Reactions,
        .. result.LargestDesignReactions,
        .. result.LeastDesignReactions,
        .. result.Checks.SelectMany(check => new[] { check.Utilization, check.Capacity, check.X ?? 0 }),
        .. result.Conditions.Select(condition => condition.Value),
        .. result.Advice.Select(advice => advice.Utilization),
    ];

    private static MemberResult Failed(Entry entry, IReadOnlyList<Problem> problems, Exception failure)
    {
        string cause = $"{failure.GetType().Name}: {failure.Message}";
        Problem problem = Problem.Error(entry.Member?.Origin, Field.Mark, Text.Of(
            $"The program failed on this member, so it has no verdict. Please report it to the developers. ({cause})",
            $"Сбой программы на этом элементе, результата нет. Сообщите об этом разработчикам. ({cause})"));
        return new MemberResult(entry.Mark) { Note = entry.Member?.Note, Problems = [.. problems, problem] };
    }
}
