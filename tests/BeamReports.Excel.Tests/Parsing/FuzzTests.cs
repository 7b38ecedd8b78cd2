using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tests.Parsing;

public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        .. "0 1 2 6 10 25 250 000 99999999999 1e308 e E- , . + - − / * × x ^ ² ⁴ ⁻ ( ) [ % ° ' \" = # Ø d ф l L m мм кН тс Па рад шаг B А С Б нет box ٣ 𝟙".Split(' '),
        " ", "\u00A0", "\n", "\0", "\uD800", "\u0308",
    ];

    [Fact]
    public void Any_text_gives_a_finite_value_or_a_message()
    {
        var random = new Random(1);
        var column = new Quantities(new Notation(CommaIsDecimal: false, PointIsDecimal: true));
        for (int i = 0; i < 30_000; i++)
        {
            Cell cell = Cell.OfText(Noise(random));
            if (cell.Kind == CellKind.Text)
            {
                AssertSound(column.Number(cell, Unit.KNPerM), number => number!.Value);
                AssertSound(column.Spans(cell), spans => spans.Max());
                AssertSound(column.Limit(cell), limit => limit.Divisor ?? limit.Millimetres!.Value);
                AssertSound(BarNotation.ReadBars(cell.Shown), bars => bars.Area);
                AssertSound(BarNotation.ReadStirrups(cell.Shown), stirrups => stirrups.Area);
                AssertSound(Catalogues.Profile(cell.Shown), profile => profile.Area);
                Assert.True(Measure.Parse(cell.Shown) is null or { Scale: > 0 });
                Assert.True(new NumberFormat(cell.Shown).Apply(1).Kind != CellKind.Empty);
            }
        }
    }

    [Fact]
    public void A_number_is_read_back_from_every_way_of_writing_it()
    {
        var random = new Random(2);
        var column = new Quantities(new Notation(CommaIsDecimal: true, PointIsDecimal: true));
        (string Name, double Newtons)[] units = [("", 1000), (" Н", 1), ("kN", 1000), (" кгс", 9.80665), ("\u00A0tf", 9806.65)];
        for (int i = 0; i < 5000; i++)
        {
            double value = Math.Round((random.NextDouble() - 0.3) * Math.Pow(10, random.Next(9)), 2);
            var style = new NumberFormatInfo { NumberDecimalSeparator = i % 2 == 0 ? "," : ".", NumberGroupSeparator = random.GetItems(["", " ", "\u202F", i % 2 == 0 ? "." : ","], 1)[0] };
            (string name, double newtons) = units[random.Next(units.Length)];

            Near.Equal(value * newtons, column.Number(Cell.OfText(value.ToString("N2", style) + name), Unit.KN).Value!.Value, 1e-13);
        }
    }

    [Fact]
    public void Noise_in_any_column_leaves_each_beam_with_a_verdict_or_a_cell_to_look_at()
    {
        var random = new Random(3);
        string[] others = [.. SheetLayout.Beams.Columns.Select(column => column.Field.Name().English).Except(Header.Split('|'))];
        string[] rows = [.. Enumerable.Range(0, 1500).Select(i =>
        {
            string[] cells = [.. Usual($"B-{i}").Split('|'), .. others.Select(_ => "")];
            cells[random.Next(1, cells.Length)] = Noise(random).Replace("\0", "").Replace("\"", "").Replace("\n", "");
            return string.Join('|', cells);
        })];

        IReadOnlyList<Entry> entries = ReadCsv([$"{Header}|{string.Join('|', others)}", .. rows]).Entries;

        Assert.Equal(rows.Length, entries.Count);
        Assert.All(entries.Select(Checker.Check), result => Assert.True(
            result.Status == Status.Error ? result.Problems.All(problem => problem.Cell is not null) : result.Checks.Count > 0));
    }

    private static string Noise(Random random) => string.Concat(random.GetItems(Pieces, random.Next(1, 6)).Select(piece => random.Next(200) == 0 ? string.Concat(Enumerable.Repeat(piece, 300)) : piece));

    private static void AssertSound<T>(Parsed<T> parsed, Func<T, double> size) => Assert.True(parsed.Error is null ? double.IsFinite(size(parsed.Value!)) : parsed.Value is null);
}
