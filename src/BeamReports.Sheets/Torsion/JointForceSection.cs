using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Diagrams;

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
            "The forces act on the wall that follows the cut counter-clockwise, per unit length: the shear flow τ along the block, $S$ upward, $H$ to the right, and the moment $m$ counter-clockwise. $T$ is τ summed from the block's start. A mirror cut (with a prime) has the same $T$, τ and $S$, and the opposite $H$ and $m$.",
            "Усилия приложены к стенке, следующей за разрезом против часовой стрелки, на единицу длины: поток касательных сил τ вдоль блока, $S$ — вверх, $H$ — вправо, момент $m$ — против часовой стрелки. $T$ — сумма τ от начала блока. В симметричном разрезе (со штрихом) $T$, τ и $S$ те же, а $H$ и $m$ противоположны по знаку.");
        double endZone = Math.Min(calculation.Section.Width / 4, length / 2);
        double skipped = Math.Min(calculation.Section.TopWall / 4, length / 10);
        sheet.Figure(
            Text.Of(
                $"Forces along the block. They are singular at a crack tip, so the last {Unit.Mm.Show(skipped, 2)} at each end are drawn for $T$ only",
                $"Усилия по длине блока. У вершины трещины они имеют особенность, поэтому крайние {Unit.Mm.Show(skipped, 2)} показаны только для $T$"),
            ChartDrawing.Draw(new Chart(sheet.Header("x", Unit.Mm), [.. functions.Select((f, i) => PanelOf(sheet, f, length, endZone, i == 0 ? 0 : skipped))]), sheet.Language));
        sheet.Add(new Table(
            [new Column(sheet.Say("Cut", "Разрез"), 0.6), .. functions.Select(f => new Column(sheet.Say(Text.Of($"${f.Symbol}$($L$/{1 / f.Station}), {f.Unit}")), 1))],
            [.. cuts.Select((_, cut) => new TableRow([(cut + 1).ToString(CultureInfo.InvariantCulture), .. functions.Select(f => sheet.Number(f.At(cut, f.Station * length)))]))],
            sheet.Say("Ordinates", "Ординаты")));

        Term total = sheet.Step(new("Shear force over the whole block, the same at every cut", "Сдвигающая сила на всей длине блока, одна для всех разрезов"), TorsionSheet.Method, "T_L", cuts[0].At(length).Total, Unit.KN);
        Term own = sheet.Step(
            new("Mean torque that the strips carry by their own torsion", "Средний момент, воспринимаемый собственным кручением полос"), TorsionSheet.Method,
            "M_w", calculation.Solution.StripTorque(calculation.Block.Torque), Unit.KNm);
        sheet.Step(
            new("Equilibrium: these forces give back the torque", "Проверка равновесия: усилия дают заданный крутящий момент"), new("statics", "статика"),
            "M", own - (2 * area * total / Term.Of("L", length, Unit.Mm)), Unit.KNm);
    }

    private static Panel PanelOf(SheetWriter sheet, Function function, double length, double endZone, double skipped)
    {
        // The stations crowd toward the ends, where the forces change fast.
        double[] stations = [.. Enumerable.Range(0, Intervals + 1).Select(i => double.Lerp(skipped, length - skipped, (1 - Math.Cos(Math.PI * i / Intervals)) / 2))];
        bool isFirst = skipped == 0;
        Curve CurveOf(int cut) => new(
            [.. stations.Select(x => new Point(x, function.At(cut, x)))], cut == 0 ? CurveStyle.Solid : CurveStyle.Dashed,
            isFirst ? sheet.Say(Text.Of($"cut {cut + 1}", $"разрез {cut + 1}")) : null);
        Callout CalloutOf(int cut, double x) => new(x, function.At(cut, x), sheet.Number(function.At(cut, x)));

        return new Panel(RichText.Symbol(function.Symbol) + ", " + sheet.Say(function.Unit), [CurveOf(0), CurveOf(1)], Height: 30)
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
