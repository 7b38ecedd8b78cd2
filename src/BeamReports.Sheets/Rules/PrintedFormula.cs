using BeamReports.Core;
using BeamReports.Core.Codes;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Rules;

/// <summary>A step without the member's numbers: the rule that it applies.</summary>
/// <param name="Line">Its result's symbol and its formula in symbols, or the two sides of its inequality.</param>
internal sealed record PrintedFormula(RichText Description, string Clause, MathRow Line)
{
    private const char Letter = '$';

    // Their steps add up a member's own bars, loads and factors, however many and whatever they are.
    private static readonly Text[] OfOwnFigures = [Clauses.Geometry, Clauses.Loads, Clauses.UsersLimit, Clauses.Given];

    /// <summary>Its signs, figures and letters. Indices are left out: they only tell states and faces apart.</summary>
    public string[] Tokens { get; } = Compared(Clause, Line.Items.Skip(1).SelectMany(TokensOf));

    /// <summary>What it finds, and by which clause.</summary>
    public string Subject { get; } = $"{Clause}|{Name(Line.Items[0])}";

    /// <summary>Null for a step that only quotes a value found elsewhere.</summary>
    public static PrintedFormula? Of(Step step)
    {
        IReadOnlyList<MathNode> items = step.Line.Items;
        if (step.Verdict is not null)
        {
            MathNode[] sides = [.. items.OfType<MathSymbol>()];
            return new(step.Description, step.Clause, new MathRow([sides[0], new MathOperator("≤"), sides[^1]]));
        }

        MathNode[] formula = [.. items.Skip(2).TakeWhile(item => item is not MathOperator { Sign: "=" })];
        bool isRule = formula.SelectMany(TokensOf).Any(token => token[0] == Letter);
        return isRule ? new(step.Description, step.Clause, new MathRow([items[0], items[1], .. formula])) : null;
    }

    /// <summary>Whether the other is this formula, or this with terms that a section lacks dropped out.</summary>
    public bool Covers(PrintedFormula other)
    {
        if (Subject != other.Subject)
        {
            return false;
        }

        List<string> dropped = [];
        int matched = 0;
        foreach (string token in Tokens)
        {
            if (matched < other.Tokens.Length && token == other.Tokens[matched])
            {
                matched++;
            }
            else
            {
                dropped.Add(token);
            }
        }

        // A figure that is gone although no term is makes another rule.
        bool lacksFactor = dropped.Any(IsNumber) && !dropped.Any(token => token is "+" or "−");
        return matched == other.Tokens.Length && !lacksFactor;
    }

    public override string ToString() => $"{Subject} {string.Join(' ', Tokens)}";

    private static bool IsNumber(string token) => char.IsDigit(token[0]);

    private static string[] Compared(string clause, IEnumerable<string> tokens) =>
        OfOwnFigures.Any(own => own.In(Language.English) == clause || own.In(Language.Russian) == clause)
            ? [.. tokens.Where(token => token[0] == Letter).Distinct().Order(StringComparer.Ordinal)]
            : [.. tokens];

    private static string Name(MathNode symbol) =>
        string.Concat(((MathSymbol)symbol).Text.ToString().Where(letter => !char.IsDigit(letter) && letter != '′'));

    private static IEnumerable<string> TokensOf(MathNode node) => node switch
    {
        MathRow row => row.Items.SelectMany(TokensOf),
        MathSymbol symbol => [$"{Letter}{symbol.Text.ToString()[0]}"],
        MathNumber number => [number.Text.ToString().Replace(',', '.')],
        MathOperator sign => [sign.Sign],
        MathFraction fraction => [.. TokensOf(fraction.Numerator), "/", .. TokensOf(fraction.Denominator)],
        MathPower power => [.. TokensOf(power.Base), FormattableString.Invariant($"^{power.Exponent}")],
        MathRadical root => [FormattableString.Invariant($"√{root.Degree}"), .. TokensOf(root.Radicand)],
        MathFence fence => [fence.Bars ? "|" : fence.Function + "(", .. TokensOf(fence.Inner), ")"],
        _ => [],
    };
}
