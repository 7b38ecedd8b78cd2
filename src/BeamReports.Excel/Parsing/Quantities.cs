using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Reads the cells of one column that hold numbers with units, into the model's units.</summary>
/// <param name="HeaderUnits">Those that the header states; null if it states none.</param>
internal readonly partial record struct Quantities(Notation Notation, Measure[]? HeaderUnits = null)
{
    /// <summary>A bare limit below this is a share of the span: Excel stores 1/250 in a fraction cell as 0.004.</summary>
    private const double LargestShare = 0.011;

    [GeneratedRegex(@"(?<![0-9][eE])\+")]
    private static partial Regex Plus { get; }

    [GeneratedRegex(@"^(?<count>[1-9][0-9]{0,2}) ?[xXхХ×*] ?(?!10[\^⁻²³⁴⁵⁶])(?<span>.+)$")]
    private static partial Regex Repeated { get; }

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
        foreach (string part in Enumerable.Reverse(Plus.Split(cell.Shown)).Select(part => part.Trim()))
        {
            Match repeated = Repeated.Match(part);
            Parsed<(double Number, string Tail)> read = Notation.Read(repeated.Success ? repeated.Groups["span"].Value : part);
            if (read.Error is null ? read.Value.Tail is [not (>= 'A'), ..] : !part.Any(char.IsAsciiDigit))
            {
                return Complaints.Expected(cell.Shown, new Text("a span, or spans joined by plus signs, such as 1.5+6+4.5", "пролёт или пролёты через плюс, например 1,5+6+4,5"));
            }

            lastUnit ??= read.Value.Tail;
            Parsed<double?> span = read.Error ?? Convert(read.Value.Number, read.Value.Tail.Length > 0 ? read.Value.Tail : lastUnit, Unit.M);
            if (span.Error is not null)
            {
                return span.Error;
            }

            spans.InsertRange(0, Enumerable.Repeat(span.Value!.Value, repeated.Success ? int.Parse(repeated.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) : 1));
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
        if (read.Error is null && !share.Success && cell.Kind != CellKind.Percent && (rest.Length > 0 || HeaderUnits is not null))
        {
            Parsed<double?> length = Convert(number, rest, Unit.Mm);
            return length.Error is { } error ? error : DeflectionLimit.FromMillimetres(length.Value!.Value);
        }

        return read.Error is null && rest.Length == 0 && double.IsFinite(number) && (share.Success || number is > 0 and < LargestShare)
            ? DeflectionLimit.SpanOver(share.Success ? number : Math.Round(1 / number, 6))
            : Complaints.Expected(cell.Shown, new Text("a share of the span (l/250) or a length with its unit (20 mm)", "доля пролёта (l/250) или длина с единицей (20 мм)"));
    }

    private static string UnitInFormat(Cell cell) => cell.Text is { } suffix && Measure.Parse(suffix) is not null ? suffix : "";

    private Parsed<double?> Convert(double number, string written, Unit unit)
    {
        Measure? measure = written.Length > 0 ? Measure.Parse(written) : HeaderUnits is null ? Measure.Of(unit) : Array.Find(HeaderUnits, stated => stated.Fits(unit));
        if (written == "%" && unit == Unit.None)
        {
            measure = new Measure(0.01);
        }

        if (measure?.Fits(unit) == true)
        {
            return measure.ToModel(number) is var value && double.IsFinite(value) ? value + 0.0 : new Text("expected a finite number.", "ожидается конечное число.");
        }

        Text found = Spelling.Quote(written);
        Text expected = unit == Unit.None ? new("a number without a unit", "число без единицы") : Text.Of($"{unit.Symbol} or a unit of the same kind", $"{unit.Symbol} или единица той же размерности");
        return written.Length == 0 ? Text.Of($"the unit in the header does not suit this row; expected {expected}. Write it in the cell.", $"единица в заголовке не подходит к этой строке; ожидается {expected}. Укажите её в ячейке.")
            : measure is null ? Text.Of($"{found} after the number is not a known unit; expected {expected}.", $"{found} после числа — неизвестная единица; ожидается {expected}.")
            : Text.Of($"the unit {found} has the wrong dimension; expected {expected}.", $"у единицы {found} не та размерность; ожидается {expected}.");
    }
}
