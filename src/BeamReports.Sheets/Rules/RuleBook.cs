using System.Security.Cryptography;
using System.Text;
using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Rules;

/// <summary>The rules that the program applies, gathered from what its modules print for the specimens.</summary>
internal static class RuleBook
{
    private const int IdBytes = 4;

    // Results enter the id to four digits. The odd factor keeps a round result off the edge between two roundings.
    private const int IdDigits = 4;
    private const double OffTheEdge = 1.000137;

    private static readonly Lazy<Calculation[]> Worked =
        new(() => [.. Specimens.All.Select(Checker.CalculateWithoutAdvice)]);

    private static readonly Lazy<string> Digest = new(() => IdOf(Content()));

    /// <summary>It changes with any formula, table or Choice, and with any result of a specimen.</summary>
    public static string Id => Digest.Value;

    /// <summary>Each in its fullest form, in the order in which the sheets first print it.</summary>
    public static IReadOnlyList<PrintedFormula> Formulas(Language language)
    {
        IEnumerable<Block> blocks = Worked.Value.SelectMany(each => CalculationSheet.Content(each, language));
        PrintedFormula[] printed = [.. FormulasIn(blocks).DistinctBy(formula => formula.ToString())];
        bool IsFullest(PrintedFormula formula) =>
            !printed.Any(other => !ReferenceEquals(other, formula) && other.Covers(formula));
        return [.. printed.Where(IsFullest)];
    }

    public static IEnumerable<PrintedFormula> FormulasIn(IEnumerable<Block> blocks) =>
        blocks.OfType<Step>().Select(PrintedFormula.Of).OfType<PrintedFormula>();

    public static IEnumerable<Text> Choices() => AnalysisReadings.All
        .Concat(Modules.All.SelectMany(module => module.Readings))
        .Select(reading => reading.Text)
        .Distinct();

    public static string IdOf(IEnumerable<string> content)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', content)));
        return "R-" + Convert.ToHexString(hash, 0, IdBytes);
    }

    /// <summary>All that the id stands for, a line for each thing.</summary>
    public static IEnumerable<string> Content()
    {
        const Language Any = Language.English;
        IEnumerable<TickedTable> tables = CodeTables.All.Concat(CodeTables.OfProfiles);
        IEnumerable<TableRow> rows = tables.SelectMany(table => table.In(Any).Rows);
        IEnumerable<string> results =
            from calculation in Worked.Value
            from check in calculation.Result.Checks
            select $"{check.Id} {Numbers.Format(OffTheEdge * Math.Round(check.Utilization, 9), Any, IdDigits)}";
        return
        [
            .. Formulas(Any).Select(formula => formula.ToString()),
            .. rows.Select(row => string.Join('|', row.Cells)),
            .. Choices().Select(choice => choice.In(Any)),
            .. results,
        ];
    }
}
