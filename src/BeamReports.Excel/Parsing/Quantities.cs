using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Reads the cells of one column that hold numbers with units, into the model's units.</summary>
/// <param name="HeaderUnits">Those that the header states; null if it states none.</param>
internal readonly partial record struct Quantities(Notation Notation, Measure[]? HeaderUnits = null)
{
    /// <summary>A bare limit below this is a share of the span: Excel may store 1/250 as 0.004.</summary>
    private const double LargestShare = 0.011;

    [GeneratedRegex(@"(?<![0-9][eE])\+")]
    private static partial Regex Plus { get; }

    [GeneratedRegex(@"^(?<count>[1-9][0-9]{0,2}) ?(?:[xXхХ×*]|(?:прол\w+ )?по) ?(?!10[\^⁻²³⁴⁵⁶])(?<span>.+)$")]
    private static partial Regex Repeated { get; }

    [GeneratedRegex("^[lL][0oо]? ?= ?")]
    private static partial Regex Symbol { get; }

    [GeneratedRegex(@"^(?:[1lL]|[lL] ?\*? ?1) ?[/:] ?(?<divisor>.+)$")]
    private static partial Regex Share { get; }

    /// <param name="unit">That of a bare number, if the header states none.</param>
    public Parsed<double?> Number(Cell cell, Unit unit)
    {
        if (cell.Kind == CellKind.Percent)
        {
            return Convert(cell.Number * 100, "%", unit);
        }

        if (cell.Kind == CellKind.Number)
        {
            return Convert(cell.Number, UnitInFormat(cell), unit);
        }

        Parsed<(double Number, string Tail)> read = Notation.Read(cell.Shown);
        return read.Error ?? Convert(read.Value.Number, read.Value.Tail, unit);
    }

    /// <summary>Reads 6, 1,5+6+4,5 or 3×6. A unit after the last span holds for those that have none.</summary>
    public Parsed<double[]> Spans(Cell cell)
    {
        if (cell.IsNumber)
        {
            Parsed<double?> single = Number(cell, Unit.M);
            return single.Error is { } error ? error : new[] { single.Value!.Value };
        }

        List<double> spans = [];
        string? lastUnit = null;
        foreach (string part in Enumerable.Reverse(Plus.Split(Symbol.Replace(cell.Shown, ""))))
        {
            Match repeated = Repeated.Match(part.Trim());
            string span = repeated.Success ? repeated.Groups["span"].Value : part.Trim();
            Parsed<(double Number, string Tail)> read = Notation.Read(span);
            if (read.Error is null ? read.Value.Tail is [not (>= 'A'), ..] : !part.Any(char.IsAsciiDigit))
            {
                return Complaints.Expected(cell.Shown, new Text(
                    "a span, or spans joined by plus signs, such as 1.5+6+4.5",
                    "пролёт или пролёты через плюс, например 1,5+6+4,5"));
            }

            (double number, string unit) = read.Value;
            lastUnit ??= unit;
            Parsed<double?> length = read.Error ?? Convert(number, unit.Length > 0 ? unit : lastUnit, Unit.M);
            if (length.Error is not null)
            {
                return length.Error;
            }

            int count = repeated.Success ? int.Parse(repeated.Groups["count"].Value, CultureInfo.InvariantCulture) : 1;
            spans.InsertRange(0, Enumerable.Repeat(length.Value!.Value, count));
        }

        return spans.ToArray();
    }

    public Parsed<DeflectionLimit> Limit(Cell cell)
    {
        Match share = Share.Match(cell.Shown);
        Parsed<(double Number, string Tail)> read = cell.IsNumber
            ? (cell.Number, UnitInFormat(cell))
            : Notation.Read(share.Success ? share.Groups["divisor"].Value : cell.Shown);
        (double number, string rest) = read.Value;
        bool hasUnit = rest is [_, ..] || HeaderUnits is not null;
        if (read.Error is null && !share.Success && cell.Kind != CellKind.Percent && hasUnit)
        {
            Parsed<double?> length = Convert(number, rest, Unit.Mm);
            return length.Error is { } error ? error : DeflectionLimit.FromMillimetres(length.Value!.Value);
        }

        bool isBare = read.Error is null && rest.Length == 0 && double.IsFinite(number);
        if (isBare && (share.Success || number is > 0 and < LargestShare))
        {
            return DeflectionLimit.SpanOver(share.Success ? number : Math.Round(1 / number, 6));
        }

        return Complaints.Expected(cell.Shown, new Text(
            "a share of the span (l/250) or a length with its unit (20 mm)",
            "доля пролёта (l/250) или длина с единицей (20 мм)"));
    }

    private static string UnitInFormat(Cell cell) =>
        cell.Text is { } suffix && Measure.Parse(suffix) is not null ? suffix : "";

    private static Text UnitFault(string written, bool isKnown, Unit unit)
    {
        Text found = Spelling.Quote(written);
        Text expected = unit == Unit.None
            ? new("a number without a unit", "число без единицы")
            : Text.Of($"{unit.Symbol} or a unit of the same kind", $"{unit.Symbol} или единица той же размерности");
        if (written.Length == 0)
        {
            return Text.Of(
                $"the unit in the header does not suit this row; expected {expected}. Write it in the cell.",
                $"единица в заголовке не подходит к этой строке; ожидается {expected}. Укажите её в ячейке.");
        }

        return isKnown
            ? Text.Of(
                $"the unit {found} has the wrong dimension; expected {expected}.",
                $"у единицы {found} не та размерность; ожидается {expected}.")
            : Text.Of(
                $"{found} after the number is not a known unit; expected {expected}.",
                $"{found} после числа — неизвестная единица; ожидается {expected}.");
    }

    private Parsed<double?> Convert(double number, string written, Unit unit)
    {
        Measure? measure = written switch
        {
            "%" when unit == Unit.None => new Measure(0.01),
            not "" => Measure.Parse(written),
            _ => HeaderUnits is null ? Measure.Of(unit) : Array.Find(HeaderUnits, stated => stated.Fits(unit)),
        };
        if (measure?.Fits(unit) != true)
        {
            return UnitFault(written, isKnown: measure is not null, unit);
        }

        // Adding zero turns -0 into 0.
        double value = measure.ToModel(number) + 0.0;
        return double.IsFinite(value) ? value : new Text("expected a finite number.", "ожидается конечное число.");
    }
}
