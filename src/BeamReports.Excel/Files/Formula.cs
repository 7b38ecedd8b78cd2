using System.Globalization;
using System.Text.RegularExpressions;

namespace BeamReports.Excel.Files;

/// <summary>Computes the formulas whose result in Excel is beyond doubt: arithmetic, references and SUM. NaN stands for "not known".</summary>
internal sealed partial class Formula(string text, Grid home, UnsavedFormulas cells, int depth)
{
    private int position = 1;
    private bool dividesByZero;

    [GeneratedRegex(@"\G(?:(?:'(?<sheet>(?:[^']|'')+)'|(?<sheet>[\w.]+))!)?(?<area>\$?[A-Z]{1,3}\$?[0-9]{1,7}(?::\$?[A-Z]{1,3}\$?[0-9]{1,7})?)(?![\w(])")]
    private static partial Regex Reference { get; }

    [GeneratedRegex(@"\G([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    private static partial Regex Literal { get; }

    /// <summary>Null for a formula of any other kind.</summary>
    public Cell? Evaluate()
    {
        if (text is ['=', '"', .. var quoted, '"'] && !quoted.Contains('"', StringComparison.Ordinal))
        {
            return Cell.OfText(quoted);
        }

        if (TakeReference() is (Grid grid, Area area) && position == text.Length && area.IsOneCell && cells.MayGoOn(depth)
            && cells.ValueAt(grid, area.Top, area.Left, depth) is { Kind: CellKind.Text or CellKind.Error or CellKind.Date } copy)
        {
            return copy;
        }

        position = 1;
        double value = Sum();
        return text.AsSpan(position).Trim().Length > 0 ? null
            : dividesByZero ? new Cell(CellKind.Error, 0, "#DIV/0!")
            : double.IsFinite(value) ? new Cell(CellKind.Number, value) : null;
    }

    private double Sum()
    {
        double value = Product();
        while ((Take("+") ? 1 : Take("-") ? -1 : 0) is not 0 and int sign)
        {
            value += sign * Product();
        }

        return value;
    }

    private double Product()
    {
        double value = Power();
        while ((Take("*") ? '*' : Take("/") ? '/' : ' ') is not ' ' and char operation)
        {
            double other = Power();
            dividesByZero |= operation == '/' && other == 0;
            value = operation == '*' ? value * other : value / other;
        }

        return value;
    }

    private double Power()
    {
        double value = Operand();
        while (Take("^"))
        {
            double exponent = Operand();
            value = double.IsFinite(value + exponent) && (value != 0 || exponent > 0) ? Math.Pow(value, exponent) : double.NaN;
        }

        return value;
    }

    /// <summary>As in Excel, a sign binds tighter than a power.</summary>
    private double Operand()
    {
        double value = !cells.MayGoOn(++depth) ? double.NaN
            : Take("-") ? -Operand()
            : Take("+") ? Operand()
            : Take("(") ? Closed(Sum())
            : Take("SUM(") ? Closed(Arguments())
            : TakeReference() is (Grid grid, Area area) ? (area.IsOneCell ? Total(grid, area) : double.NaN)
            : TakeLiteral();
        depth--;
        return Take("%") ? value / 100 : value;
    }

    private double Arguments()
    {
        double total = 0;
        do
        {
            int start = position;
            (Grid Grid, Area Area)? range = TakeReference();
            bool isRange = range is not null && !range.Value.Area.IsOneCell;
            position = isRange ? position : start;
            total += isRange ? Total(range!.Value.Grid, range.Value.Area) : Sum();
        }
        while (Take(","));
        return total;
    }

    // Excel would skip or convert text here, depending on the locale; such a formula is left to Excel.
    private double Total(Grid grid, Area area)
    {
        double total = 0;
        for (int row = area.Top; row <= area.Bottom && !double.IsNaN(total); row++)
        {
            for (int column = area.Left; column <= area.Right && !double.IsNaN(total); column++)
            {
                total += cells.MayGoOn(depth) && cells.ValueAt(grid, row, column, depth) is var cell && (cell.IsNumber || cell.IsEmpty) ? cell.Number : double.NaN;
            }
        }

        return total;
    }

    private double Closed(double value) => Take(")") ? value : double.NaN;

    private double TakeLiteral()
    {
        Match match = Literal.Match(text, position);
        position += match.Length;
        return match.Success ? double.Parse(match.ValueSpan, CultureInfo.InvariantCulture) : double.NaN;
    }

    private (Grid Grid, Area Area)? TakeReference()
    {
        Match match = Reference.Match(text, position);
        Grid? grid = match.Groups["sheet"] is { Success: true } sheet ? cells.Named(sheet.Value.Replace("''", "'", StringComparison.Ordinal)) : home;
        position += grid is null ? 0 : match.Length;
        return match.Success && grid is not null ? (grid, Area.Parse(match.Groups["area"].Value)) : null;
    }

    private bool Take(string token)
    {
        position = text.Length - text.AsSpan(position).TrimStart().Length;
        bool found = text.AsSpan(position).StartsWith(token, StringComparison.OrdinalIgnoreCase);
        position += found ? token.Length : 0;
        return found;
    }
}
