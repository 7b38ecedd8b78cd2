using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>Self-weight, the table of loads, and their sums where all are uniform.</summary>
internal static class LoadsSection
{
    private const int GivenDigits = 7;
    private const int MostTermsInASum = 8;

    public static (Combination Loads, Text Name, string Symbol)[] Combinations { get; } =
    [
        (Combination.Total, new("All loads, characteristic", "Полная нормативная"), "q"),
        (Combination.Sustained, new("Sustained, characteristic", "Длительная нормативная"), "q_l"),
        (Combination.DesignTotal, new("All loads, design", "Полная расчётная"), "q_d"),
        (Combination.DesignSustained, new("Sustained, design", "Длительная расчётная"), "q_d,l"),
    ];

    public static void Write(SheetWriter sheet, Scheme scheme)
    {
        sheet.Section("Loads", "Нагрузки");
        SelfWeight(sheet, scheme);
        IReadOnlyList<AppliedLoad> loads = scheme.Loads.All;
        if (loads.Count == 0)
        {
            sheet.Paragraph("No load acts.", "Нагрузок нет.");
            return;
        }

        sheet.Table(
            new(
                "Characteristic values; * marks a default. Sustained loads are the permanent ones and the long-term share of the rest",
                "Нормативные значения; * — по умолчанию. Длительная нагрузка — это постоянные и длительная доля временных"),
            [
                sheet.Column("No.", "№", 8), sheet.Column("Case", "Вид", 29, Align.Left), sheet.Column("Value", "Значение", 30), sheet.Column("x", Unit.M, 21),
                sheet.Column("ψ", Unit.None, 9), sheet.Column("Sustained share", "Длит. доля", 17), sheet.Column("γ_f", Unit.None, 10),
                sheet.Column("Resultant, kN", "Равнод., кН", 20), sheet.Column("Cell", "Ячейка", 26),
            ],
            loads.Select((load, i) => Row(sheet, scheme.Beam, load, i + 1)));
        if (loads.Count <= MostTermsInASum && loads.All(load => load.IsUniformOver(scheme.Beam.Length)))
        {
            foreach ((Combination combination, Text name, string symbol) in Combinations[..(scheme.Beam.Concrete is null ? 3 : 4)])
            {
                sheet.Step(name, Clauses.Loads, symbol, Sum(loads, combination), Unit.KNPerM);
            }
        }
    }

    private static Term Sum(IReadOnlyList<AppliedLoad> loads, Combination combination) => loads.Index().Aggregate((Term)0, (sum, next) =>
    {
        (int i, AppliedLoad load) = next;
        Term share = combination.SustainedOnly ? LoadRules.SustainedShare(load.Case) : 1;
        Term factor = combination.Design ? load.Factor : 1;
        return sum + (factor * share * load.CombinationFactor * Term.Of(FormattableString.Invariant($"q_{i + 1}"), load.Value, Unit.KNPerM));
    });

    private static void SelfWeight(SheetWriter sheet, Scheme scheme)
    {
        Beam beam = scheme.Beam;
        if (!scheme.Loads.All.Any(load => load.IsSelfWeight))
        {
            sheet.Paragraph(beam.SelfWeight
                ? new("An elastic beam has no density: no self-weight is added.", "У упругой балки нет плотности: собственный вес не добавлен.")
                : new Text("Self-weight is not added, as the input asks.", "Собственный вес не добавлен согласно исходным данным."));
            return;
        }

        Outline outline = scheme.Stretches[0].OutlineAt(0);
        Term Size(string symbol, double value) => Term.IfAny(symbol, value, Unit.Mm);
        Term b = Size("b", outline.Web);
        Term area = (b * Size("h", outline.Height))
            + ((Size("b_f,top", outline.TopWidth) - b) * Size("h_f,top", outline.TopThickness))
            + ((Size("b_f,bot", outline.BottomWidth) - b) * Size("h_f,bot", outline.BottomThickness));
        Term weight = beam.Profile is { } rolled
            ? LoadRules.WeightPerMass * Term.Of("m", rolled.MassPerMetre)
            : Term.Of("ρ", beam.Concrete is null ? LoadRules.SteelUnitWeight : LoadRules.ConcreteUnitWeight, Unit.KNPerM3) * area;
        Text description = scheme.Loads.All[0].IsUniformOver(beam.Length) ? new("Self-weight", "Собственный вес") : new("Self-weight at the left end; it follows the section", "Собственный вес у левого конца; далее по сечению");
        sheet.Step(description, Clauses.Loads, "q_1", weight, Unit.KNPerM);
    }

    private static RichText[] Row(SheetWriter sheet, Beam beam, AppliedLoad load, int number)
    {
        Unit unit = load.Type.DefaultUnit();
        int digits = load.IsSelfWeight ? Numbers.DefaultDigits : GivenDigits;
        RichText Range(double from, double to, Unit shown, int places) =>
            from == to ? sheet.Number(from, shown, places) : sheet.Number(from, shown, places) + " … " + sheet.Number(to, shown, places);

        Field own = load.Case switch { LoadCase.Permanent => Field.Permanent, LoadCase.LongTerm => Field.LongTerm, _ => Field.ShortTerm };
        CellRef? cell = load.Source is { } listed ? listed.Origin?.Cell(Field.Value) : beam.Origin?.Cell(own);
        return
        [
            sheet.Number(number), sheet.Say(load.IsSelfWeight ? new Text("self-weight", "собственный вес") : load.Case.Keyword()),
            Range(load.Value, load.EndValue, unit, digits) + "\u00A0" + sheet.Say(unit.Symbol), Range(load.From, load.To, Unit.M, GivenDigits),
            sheet.Number(load.CombinationFactor), sheet.Number(LoadRules.SustainedShare(load.Case)),
            sheet.Number(load.Factor) + (load is { IsSelfWeight: true } or { Source.LoadFactor: null } ? "*" : ""), load.Type == LoadType.Moment ? "—" : sheet.Number(load.Resultant, Unit.KN),
            load.IsSelfWeight ? "—" : cell?.ToString() ?? "",
        ];
    }
}
