using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Torsion;

/// <summary>The forces between the walls along the block: diagrams, ordinates and the check of equilibrium.</summary>
internal static class JointForceSection
{
    private const int Intervals = 120;

    public static void Write(SheetWriter sheet, TorsionCalculation calculation, Term area)
    {
        double length = calculation.Block.CrackSpacing;
        Cut[] cuts = [.. calculation.Solution.Cuts(calculation.Block.Torque).Skip(1).Take(2)];

        // At a triangle's apex H and m vanish by symmetry; what the series leaves there is rounding.
        double Unless(int cut, double value) => cut == 1 && !calculation.Section.IsBox ? 0 : value;
        Function[] functions =
        [
            new("T", Unit.KN.Symbol, 0.5, (cut, x) => Unit.KN.FromModel(cuts[cut].At(x).Total)),
            new("τ", Unit.KNPerM.Symbol, 0.25, (cut, x) => cuts[cut].At(x).Forces.Flow),
            new("S", Unit.KNPerM.Symbol, 0.25, (cut, x) => cuts[cut].At(x).Forces.Vertical),
            new("H", Unit.KNPerM.Symbol, 0.25, (cut, x) => Unless(cut, cuts[cut].At(x).Forces.Horizontal)),
            new("m", new("kN·m/m", "кН·м/м"), 0.25, (cut, x) => Unless(cut, cuts[cut].At(x).Forces.Moment / 1000)),
        ];

        sheet.Section("Forces between the walls", "Усилия между стенками");
        sheet.Paragraph(
            "The forces act on the wall that follows the cut counter-clockwise, per unit length: the shear flow "
            + "τ along the block, $S$ upward, $H$ to the right, and the moment $m$ counter-clockwise. $T$ is τ "
            + "summed from the block's start. A mirror cut (with a prime) has the same $T$, τ and $S$, and the "
            + "opposite $H$ and $m$.",
            "Усилия приложены к стенке, следующей за разрезом против часовой стрелки, на единицу длины: поток "
            + "касательных сил τ вдоль блока, $S$ — вверх, $H$ — вправо, момент $m$ — против часовой стрелки. $T$ "
            + "— сумма τ от начала блока. В симметричном разрезе (со штрихом) $T$, τ и $S$ те же, а $H$ и $m$ "
            + "противоположны по знаку.");
        WriteDiagrams(sheet, calculation, functions);
        WriteOrdinates(sheet, functions, length);
        WriteEquilibrium(sheet, calculation, cuts[0].At(length).Total, area);
    }

    private static void WriteDiagrams(SheetWriter sheet, TorsionCalculation calculation, Function[] functions)
    {
        double length = calculation.Block.CrackSpacing;
        double endZone = Math.Min(calculation.Section.Width / 4, length / 2);
        double skipped = Math.Min(calculation.Section.TopWall / 4, length / 10);
        Text end = Unit.Mm.Show(skipped, 2);
        Text singular = new(
            "Forces along the block. They are singular at a crack tip",
            "Усилия по длине блока. У вершины трещины они имеют особенность");
        Text caption = Text.Of(
            $"{singular}, so the last {end} at each end are drawn for $T$ only",
            $"{singular}, поэтому крайние {end} показаны только для $T$");
        Panel[] panels = [.. functions.Select((f, i) => PanelOf(sheet, f, length, endZone, i == 0 ? 0 : skipped))];
        sheet.Figure(caption, new Chart(sheet.Header("x", Unit.Mm), panels));
    }

    private static void WriteOrdinates(SheetWriter sheet, Function[] functions, double length)
    {
        Column ColumnOf(Function f) => new(sheet.Say(Text.Of($"${f.Symbol}$($L$/{1 / f.Station}), {f.Unit}")), 1);
        RichText[] RowOf(int cut) =>
            [sheet.Number(cut + 1), .. functions.Select(f => sheet.Number(f.At(cut, f.Station * length)))];

        Column[] columns = [sheet.Column("Cut", "Разрез", 0.6), .. functions.Select(ColumnOf)];
        sheet.Table(new("Ordinates", "Ординаты"), columns, [RowOf(0), RowOf(1)]);
    }

    private static void WriteEquilibrium(SheetWriter sheet, TorsionCalculation calculation, double force, Term area)
    {
        Text ofForce = new(
            "Shear force over the whole block, the same at every cut",
            "Сдвигающая сила на всей длине блока, одна для всех разрезов");
        Text ofStrips = new(
            "Mean torque that the strips carry by their own torsion",
            "Средний момент, воспринимаемый собственным кручением полос");
        Text equilibrium = new(
            "Equilibrium: these forces give back the torque",
            "Проверка равновесия: усилия дают заданный крутящий момент");
        double stripTorque = calculation.Solution.StripTorque(calculation.Block.Torque);
        Term length = Term.Of("L", calculation.Block.CrackSpacing, Unit.Mm);

        Term total = sheet.Step(ofForce, TorsionSheet.Method, "T_L", force, Unit.KN);
        Term own = sheet.Step(ofStrips, TorsionSheet.Method, "M_w", stripTorque, Unit.KNm);
        sheet.Step(equilibrium, Clauses.Mechanics, "M", own - (2 * area * total / length), Unit.KNm);
    }

    private static Panel PanelOf(SheetWriter sheet, Function function, double length, double endZone, double skipped)
    {
        // The stations crowd toward the ends, where the forces change fast.
        double StationAt(int i) => double.Lerp(skipped, length - skipped, (1 - Math.Cos(Math.PI * i / Intervals)) / 2);
        double[] stations = [.. Enumerable.Range(0, Intervals + 1).Select(StationAt)];
        bool isFirst = skipped == 0;
        Curve CurveOf(int cut) => new(
            [.. stations.Select(x => new Point(x, function.At(cut, x)))],
            cut == 0 ? CurveStyle.Solid : CurveStyle.Dashed,
            isFirst ? sheet.Say(Text.Of($"cut {cut + 1}", $"разрез {cut + 1}")) : null);
        Callout CalloutOf(int cut, double x) => new(x, function.At(cut, x), sheet.Number(function.At(cut, x)));

        RichText title = RichText.Symbol(function.Symbol) + ", " + sheet.Say(function.Unit);
        return new Panel(title, [CurveOf(0), CurveOf(1)], Height: 30)
        {
            Callouts = [CalloutOf(0, function.Station * length), CalloutOf(1, function.Station * length)],
            Shaded = [(0, endZone), (length - endZone, length)],
            ShadedLegend = isFirst ? sheet.Say("indicative only", "значения ориентировочные") : null,
        };
    }

    /// <param name="Station">The share of the block's length at which its ordinate is given.</param>
    /// <param name="At">Its value in its unit, from the cut's index and x.</param>
    private sealed record Function(string Symbol, Text Unit, double Station, Func<int, double, double> At);
}
