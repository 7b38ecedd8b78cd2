using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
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

    public static void Write(SheetWriter sheet, AnalysedBeam analysed)
    {
        Scheme scheme = analysed.Scheme;
        sheet.Section("Loads", "Нагрузки");
        SelfWeight(sheet, scheme);
        WriteTable(sheet, scheme);
        if (scheme.Loads.Listed.Count > 0)
        {
            LoadSums.Write(sheet, analysed);
        }
    }

    public static void WriteTable(SheetWriter sheet, Scheme scheme)
    {
        if (scheme.Loads.Listed.Count == 0)
        {
            sheet.Paragraph("No load acts.", "Нагрузок нет.");
            return;
        }

        Text caption = new(
            "Characteristic loads; * marks a default. Sustained loads are the permanent ones and the long-term "
            + "share of the rest",
            "Нормативные нагрузки; знаком * отмечено принятое по умолчанию. К длительной нагрузке относятся "
            + "постоянные и длительная доля временных");
        Column[] columns =
        [
            sheet.Column("No.", "№", 8),
            sheet.Column("Case", "Вид", 29, Align.Left),
            sheet.Column("Value", "Значение", 30),
            sheet.Column("x", Unit.M, 21),
            sheet.Column("ψ", Unit.None, 10),
            sheet.Column("Sustained share", "Длит. доля", 17),
            sheet.Column("γ_f", Unit.None, 10),
            sheet.Column("Resultant, kN", "Равнод., кН", 20),
            sheet.Column("Cell", "Ячейка", 26),
        ];
        sheet.Table(caption, columns, scheme.Loads.Listed.Select(load => Row(sheet, scheme.Beam, load)));
    }

    private static void SelfWeight(SheetWriter sheet, Scheme scheme)
    {
        Beam beam = scheme.Beam;
        if (!beam.HasSelfWeight)
        {
            Text noDensity = new(
                "An elastic beam has no density: no self-weight is added.",
                "У упругой балки нет плотности: собственный вес не добавлен.");
            Text notAsked = new(
                "Self-weight is not added, as the input asks.",
                "Собственный вес не добавлен согласно исходным данным.");
            sheet.Paragraph(beam.SelfWeight ? noDensity : notAsked);
            return;
        }

        Text description = scheme.Loads.All[0].IsUniformOver(beam.Length)
            ? new("Self-weight", "Собственный вес")
            : new(
                "Self-weight at the left end; it follows the section",
                "Собственный вес у левого конца; далее по сечению");
        Term weight = Weight(beam, scheme.Stretches[0].Whole.OutlineAt(0));
        sheet.Step(description, Clauses.Loads, "q_1", weight, Unit.KNPerM);
    }

    private static Term Weight(Beam beam, Outline outline)
    {
        if (beam.Profile is { } rolled)
        {
            return LoadRules.WeightPerMass * Term.Of("m", rolled.MassPerMetre);
        }

        static Term Size(string symbol, double value) => Term.IfAny(symbol, value, Unit.Mm);
        Term b = Size("b", outline.Web);
        Term web = b * Size("h", outline.Height);
        Term top = (Size("b_f,top", outline.TopWidth) - b) * Size("h_f,top", outline.TopThickness);
        Term bottom = (Size("b_f,bot", outline.BottomWidth) - b) * Size("h_f,bot", outline.BottomThickness);
        double unitWeight = beam.Concrete is null ? LoadRules.SteelUnitWeight : LoadRules.ConcreteUnitWeight;
        return Term.Of("ρ", unitWeight, Unit.KNPerM3) * (web + top + bottom);
    }

    private static RichText[] Row(SheetWriter sheet, Beam beam, AppliedLoad load)
    {
        RichText Range(double from, double to, Unit unit, int digits) => from == to
            ? sheet.Number(from, unit, digits)
            : sheet.Number(from, unit, digits) + " … " + sheet.Number(to, unit, digits);

        Unit shown = load.Type.DefaultUnit();
        int digitsOfValue = load.IsSelfWeight ? Numbers.DefaultDigits : GivenDigits;
        RichText value = Range(load.Value, load.EndValue, shown, digitsOfValue);
        bool isDefaultFactor = load is { IsSelfWeight: true } or { Source.LoadFactor: null };
        bool hasResultant = load.Type is LoadType.Distributed or LoadType.Force;
        return
        [
            sheet.Number(load.Number),
            Kind(sheet, load),
            value + "\u00A0" + sheet.Say(shown.Symbol),
            Range(load.From, load.To, Unit.M, GivenDigits),
            load.IsRanked ? sheet.Say("auto", "авто") : sheet.Number(load.CombinationFactor),
            sheet.Number(LoadRules.SustainedShare(load.Case)),
            sheet.Number(load.Factor) + (isDefaultFactor ? "*" : ""),
            hasResultant ? sheet.Number(load.Resultant, Unit.KN) : "—",
            load.IsSelfWeight ? "—" : CellOf(beam, load)?.ToString() ?? "",
        ];
    }

    private static RichText Kind(SheetWriter sheet, AppliedLoad load)
    {
        RichText kind = sheet.Say(load.IsSelfWeight ? new Text("self-weight", "собственный вес") : load.Case.Keyword());
        if (load.Type == LoadType.Axial)
        {
            kind += load.Value > 0 ? sheet.Say(", compression", ", сжатие") : sheet.Say(", tension", ", растяжение");
        }
        else if (load.Type == LoadType.Torque)
        {
            kind += sheet.Say(", torque", ", кручение");
        }

        return load.Excludes is { } name ? kind + sheet.Say(", group ", ", группа ") + name : kind;
    }

    private static CellRef? CellOf(Beam beam, AppliedLoad load)
    {
        Field own = load.Case switch
        {
            LoadCase.Permanent => Field.Permanent,
            LoadCase.LongTerm => Field.LongTerm,
            LoadCase.Live => Field.Live,
            LoadCase.Snow => Field.Snow,
            _ => Field.ShortTerm,
        };
        return load.Source is { } listed ? listed.Origin?.Cell(Field.Value) : beam.Origin?.Cell(own);
    }
}
