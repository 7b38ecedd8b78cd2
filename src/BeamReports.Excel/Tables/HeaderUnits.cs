using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Finds a column's unit: after its name, in a row of units under the header, or in the name of its group.</summary>
internal sealed partial class HeaderUnits
{
    private readonly HeaderRow header;
    private readonly GridRow? unitRow;

    public HeaderUnits(HeaderRow header)
    {
        this.header = header;
        List<GridRow> rows = header.Grid.Rows;
        unitRow = header.HasTwoTiers ? rows[header.Index] : null;
        for (FirstDataIndex = header.Index + 1; FirstDataIndex < Math.Min(rows.Count, header.Index + 4); FirstDataIndex++)
        {
            GridRow row = rows[FirstDataIndex];
            if (!HasUnitRow && HoldsUnits(row))
            {
                (unitRow, HasUnitRow) = (row, true);
            }
            else if (!HoldsColumnNumbers(row))
            {
                break;
            }
        }
    }

    public int FirstDataIndex { get; }

    public bool HasUnitRow { get; }

    /// <summary>Words that say only what holds anyway.</summary>
    [GeneratedRegex(@"норм(ативн[а-я]+|\.)|characteristic|\((required|обязательно)\)|^[^\w%°]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Idle { get; }

    /// <returns>No value where no unit is stated.</returns>
    public Parsed<Measure[]> Of(Heading heading, Field field)
    {
        if (!HoldsNumbers(field))
        {
            return default;
        }

        Cell under = unitRow is { } row && row.Number > heading.Cell.Row ? row[heading.Cell.Column] : default;
        Measure[]? found = null;
        foreach (string stated in (string[])[heading.Match!.Rest, under.Shown])
        {
            string text = Idle.Replace(stated, "").Replace("()", "", StringComparison.Ordinal).Trim(' ', ',');
            if (text.Length == 0)
            {
                continue;
            }

            Measure[]? units = Measure.ParseList(text);
            if (units is null || !Suits(units, field))
            {
                Text quoted = Spelling.Quote(text), expected = Text.Of($"a unit such as {UsualUnit(field).Symbol}", $"единица вида {UsualUnit(field).Symbol}");
                return units is null
                    ? Text.Of($"{quoted} in the header is not a known unit; expected {expected}.", $"{quoted} в заголовке — неизвестная единица; ожидается {expected}.")
                    : Text.Of($"the unit {quoted} in the header has the wrong dimension; expected {expected}.", $"у единицы {quoted} в заголовке не та размерность; ожидается {expected}.");
            }

            if (found is not null && !found.SequenceEqual(units))
            {
                return new Text("the header and the row under it state different units.", "в заголовке и в строке под ним указаны разные единицы.");
            }

            found = units;
        }

        return new Parsed<Measure[]>(found ?? (UnitAtEnd(header.GroupOver(heading)) is { } ofGroup && Suits(ofGroup, field) ? ofGroup : null), null);
    }

    /// <summary>The unit that ends a text such as "Нагрузки, тс/м", or that is all of it.</summary>
    public static Measure[]? UnitAtEnd(string text) =>
        Measure.ParseList(text[(text.AsSpan().LastIndexOfAny(",([") + 1)..]) ?? Measure.ParseList(text[(text.LastIndexOf(' ') + 1)..]);

    private static bool HoldsNumbers(Field field) => UsualUnit(field) != Unit.None;

    /// <summary>The dimension of a value is known only from its row.</summary>
    private static bool Suits(Measure[] units, Field field) =>
        field.IsAnyOf(Field.Value, Field.EndValue) || (units is [var unit] && field.Units.Any(unit.Fits));

    private static Unit UsualUnit(Field field) => field.Units is [var first, ..] ? first : Unit.None;

    private static bool HoldsColumnNumbers(GridRow row)
    {
        int[] numbers = [.. row.Cells.ToArray().Select(cell => int.TryParse(cell.Shown.Trim('(', ')'), CultureInfo.InvariantCulture, out int number) ? number : -1)];
        return numbers is [>= 0, _, _, ..] && numbers.Index().All(number => number.Item == numbers[0] + number.Index);
    }

    private bool HoldsUnits(GridRow row)
    {
        Cell[] cells = [.. header.Headings.Where(heading => heading.Match is { } match && HoldsNumbers(match.Field)).Select(heading => row[heading.Cell.Column])];

        // Units that are not known still make a row of units, so that their columns are not read in the default ones.
        bool hasNoMark = header.Headings.All(heading => heading.Match?.Field != Field.Mark || row[heading.Cell.Column] is { IsEmpty: true } or { IsDash: true });
        return !cells.Any(cell => cell.StartsWithDigit)
            && (cells.Any(cell => Measure.ParseList(cell.Shown) is not null) || (hasNoMark && cells.Count(cell => cell is { IsEmpty: false, IsDash: false }) > 1));
    }
}
