using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tests.Parsing;

public class ParserTests
{
    private static readonly Quantities Column = new(new Notation(CommaIsDecimal: true, PointIsDecimal: true));
    private static readonly Unit[] Units = [Unit.M, Unit.KN, Unit.KNPerM, Unit.KNm, Unit.KNmPerRad, Unit.MPa, Unit.KNPerM2, Unit.Cm4, Unit.Cm3, Unit.Rad, Unit.None];

    [Theory]
    [InlineData("1 234,5", "", 1234.5)]
    [InlineData("1,234.5", "", 1234.5)]
    [InlineData("1.234.567,5", "", 1_234_567.5)]
    [InlineData("1'234", "", 1234)]
    [InlineData("−,5", "", -0.5)]
    [InlineData("2,06E+05", "MPa", 206_000)]
    [InlineData("2,06·10⁵ МПа", "MPa", 206_000)]
    [InlineData("2.1*10^6 кгс/см2", "MPa", 205_939.65)]
    [InlineData("206 GPa", "MPa", 206_000)]
    [InlineData("450 mm", "m", 450)]
    [InlineData("45см", "m", 450)]
    [InlineData("4,1", "m", 4100)]
    [InlineData("500 Н", "kN", 500)]
    [InlineData("100 kgf", "kN", 980.665)]
    [InlineData("2 т", "kN", 19_613.3)]
    [InlineData("1,2 tf/m", "kN/m", 11.76798)]
    [InlineData("300 кг/пог. м", "kN/m", 2.941995)]
    [InlineData("5 кНм", "kNm", 5e6)]
    [InlineData("5 kN*cm", "kNm", 5e4)]
    [InlineData("1 тс·м", "kNm", 9_806_650)]
    [InlineData("3 кН·м/рад", "kNm/rad", 3e6)]
    [InlineData("6,75 МН/м²", "kN/m2", 6.75)]
    [InlineData("1994e-6 m^4", "cm4", 1.994e9)]
    [InlineData("472 см³", "cm3", 472_000)]
    [InlineData("180°", "rad", Math.PI)]
    [InlineData("90 %", "", 0.9)]
    public void A_number_with_its_unit_is_read_in_newtons_and_millimetres(string text, string unit, double expected) =>
        Near.Equal(expected, Column.Number(Cell.OfText(text), Units.Single(known => known.Code == unit)).Value!.Value, 1e-14);

    [Theory]
    [InlineData("1 2")]
    [InlineData("1,2,3")]
    [InlineData("10-12")]
    [InlineData("10+2")]
    [InlineData("(5)")]
    [InlineData("5 кН")]
    [InlineData("5 кН/м2")]
    [InlineData("5 кН/м прибл.")]
    [InlineData("1e999")]
    [InlineData("∞")]
    public void Anything_else_is_not_a_line_load(string text) => Assert.NotNull(Column.Number(Cell.OfText(text), Unit.KNPerM).Error);

    [Theory]
    [InlineData("1,5+6+4,5", 1500, 6000, 4500)]
    [InlineData("1500 + 6 000 мм", 1500, 6000)]
    [InlineData("1.5 m+600 cm", 1500, 6000)]
    [InlineData("2+3х6", 2000, 6000, 6000, 6000)]
    [InlineData("4.2E+00", 4200)]
    public void Spans_are_read(string text, params int[] expected) => Assert.Equal(expected.Select(span => (double)span), Column.Spans(Cell.OfText(text)).Value);

    [Theory]
    [InlineData("6+")]
    [InlineData("6;6")]
    [InlineData("6 6")]
    [InlineData("6, 6")]
    [InlineData("6-6")]
    [InlineData("6/6")]
    public void Spans_parted_in_another_way_are_an_error(string text) => Assert.NotNull(Column.Spans(Cell.OfText(text)).Error);

    [Theory]
    [InlineData("1/250", 250.0, null)]
    [InlineData("L / 250", 250.0, null)]
    [InlineData("2 см", null, 20.0)]
    [InlineData("250", null, null)]
    [InlineData("0,02", null, null)]
    [InlineData("2/250", null, null)]
    public void A_limit_is_a_share_or_a_length_and_never_a_guess(string text, double? divisor, double? millimetres)
    {
        DeflectionLimit? limit = Column.Limit(Cell.OfText(text)).Value;

        Assert.Equal((divisor, millimetres), (limit?.Divisor, limit?.Millimetres));
    }

    [Fact]
    public void Every_usual_sign_stands_for_a_diameter() =>
        Assert.All("Øø⌀∅фФdDφ", sign => Assert.Equal(new Bars([new(2, 25), new(1, 20)]), BarNotation.ReadBars($"2{sign}25 + 1 {sign} 20").Value));

    [Theory]
    [InlineData("Ø20")]
    [InlineData("320")]
    [InlineData("3Ø20 2Ø12")]
    [InlineData("1 2Ø12")]
    [InlineData("3Ø20 2")]
    [InlineData("2Ø8/150")]
    public void Incomplete_or_overfull_bars_are_an_error(string text) => Assert.NotNull(BarNotation.ReadBars(text).Error);

    [Theory]
    [InlineData("2Ø8/150")]
    [InlineData("2ф8 шаг 150")]
    [InlineData("2d8@150 mm")]
    public void Stirrups_are_read(string text) => Assert.Equal(new Stirrups(2, 8, 150), BarNotation.ReadStirrups(text).Value);

    [Fact]
    public void Classes_and_profiles_are_found_in_either_alphabet()
    {
        Assert.Equal(["B25", "B12.5", "B25", "С245", "С255Б", null, null], Names(Catalogues.Material, "в 25", "В12,5", "B25 W6 F150", "c245", "C255б", "C25", "B125"));
        Assert.Equal(["A500", "A500", "A400", "Bp500", null], Names(Catalogues.Rebar, "А500С", "a500сп", "А-III", "Вр500", "A300"));
        Assert.Equal(["30", "30Б1", "30Б1", "6.5У", "16аП", "20П", null], Names(Catalogues.Profile, "I 30", "30б1", "30B1", "6,5Y", "16aП", "швеллер 20П", "[20"));
    }

    private static IEnumerable<string?> Names<T>(Func<string, Parsed<T>> find, params string[] texts) => texts.Select(text => find(text).Value?.ToString());
}
