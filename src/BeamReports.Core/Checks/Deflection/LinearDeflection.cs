using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>From the curvature of a steel or elastic beam to its deflection.</summary>
internal static class LinearDeflection
{
    public static void Write(WorkedBeam calculation, IReadOnlyList<DeflectionFinding> found)
    {
        (SheetWriter sheet, Scheme scheme) = (calculation.Sheet, calculation.Scheme);
        Term stiffness = calculation.Material().Stiffness;
        (Solution Solved, LoadGroup[] Placement) Worst(Combination loads, Bay within, Extreme deflection)
        {
            Diagram Measured(Solution solution) => scheme.Measure(within, solution.Deflection);
            int sign = deflection.Value < 0 ? -1 : 1;
            LoadGroup[] placement = calculation.Elastic[loads].WorstFor(Measured, deflection.At, sign);
            return (calculation.Elastic[loads].Under(placement), placement);
        }

        sheet.Section("Deflection", "Прогиб");
        (Bay bay, Extreme governing) = DeflectionLimitsSection.Governing(calculation, found);
        (Solution solved, LoadGroup[] placed) = Worst(Combination.Total, bay, governing);
        Stations(sheet, scheme, bay, solved, scheme.IsPatterned ? placed : scheme.Loads.Groups);
        Term moment = Term.Of("M", Math.Abs(calculation.Response.Moment.Largest().Value), Unit.KNm);
        HandScheme.Of(scheme)?.WriteEstimate(sheet, moment / stiffness);
        Taper(sheet, calculation);
        new DeflectionLimitsSection(sheet, calculation, found, finding =>
        {
            Combination loads = finding.IsSustained ? Combination.Sustained : Combination.Total;
            (Solution under, LoadGroup[] placement) = Worst(loads, finding.Bay, finding.Deflection);
            double displacement = under.Deflection[finding.Deflection.At];
            bool isMeasuredFromZero = Math.Abs(displacement - finding.Deflection.Value) < 1e-6;
            Term named = Term.Of("w", displacement, Unit.Mm);
            return (isMeasuredFromZero ? Math.Round(finding.Deflection.Value, 9) : named, placement);
        }).Write();
    }

    private static void Stations(
        SheetWriter sheet, Scheme scheme, Bay bay, Solution solved, IReadOnlyList<LoadGroup> placed)
    {
        RichText[] Row(Station at)
        {
            double moment = Math.Round(solved.Moment[at]);
            double stiffness = scheme.ElasticStiffness(scheme.SectionAt(at));
            return
            [
                sheet.Number(scheme.Mesh.X(at), Unit.M),
                sheet.Number(moment, Unit.KNm),
                sheet.Number(stiffness, Unit.KNm2),
                sheet.Number(moment / stiffness),
                sheet.Number(Math.Round(solved.Deflection[at], 6)),
            ];
        }

        Text loads = scheme.Describe(placed);
        sheet.Table(
            Text.Of(
                $"The curvature 1/$r$ = $M$/$EI$ is integrated along the beam. Span {bay.Span}, {loads}",
                $"Кривизна 1/$r$ = $M$/$EI$ интегрируется по длине балки. Пролёт {bay.Span}, {loads}"),
            [
                sheet.Column("x", Unit.M),
                sheet.Column("M", Unit.KNm),
                sheet.Column("EI", Unit.KNm2),
                sheet.Column("1/r", Unit.PerMm),
                sheet.Column("w", Unit.Mm),
            ],
            DeflectionLimitsSection.Stations(scheme, bay).Select(Row));
    }

    /// <summary>Yanin's case: one simply supported rectangular taper under a uniform load.</summary>
    private static void Taper(SheetWriter sheet, WorkedBeam calculation)
    {
        // The closed form loses its digits as the slope vanishes.
        const double LeastRise = 1.02;
        Scheme scheme = calculation.Scheme;
        if (HandScheme.Of(scheme) is not { IsUniform: true, IsCantilever: false }
            || scheme.Stretches is not [{ Given: { Height: { } left, EndHeight: { } right, Inertia: null } } taper]
            || taper.OutlineAt(0) is not { TopThickness: 0, BottomThickness: 0 } outline
            || Math.Max(left, right) < LeastRise * Math.Min(left, right))
        {
            return;
        }

        Beam beam = scheme.Beam;
        Extreme lowest = calculation.Response.Deflections.Total.Peak(1);
        Term span = Term.Of("l", beam.Length, Unit.M);
        Term lower = Term.Of("h_1", Math.Min(left, right), Unit.M);
        Term higher = Term.Of("h_2", Math.Max(left, right), Unit.M);
        Term apex = sheet.Step(
            new("From the lower end to the apex of the taper", "От низкого конца до вершины клина"),
            Clauses.Taper, "c", ClosedForms.TaperApex(span, lower, higher), Unit.M);
        Term x = Term.Of("x", left < right ? scheme.Mesh.X(lowest.At) : beam.Length - scheme.Mesh.X(lowest.At), Unit.M);
        Term modulus = Term.Of("E", scheme.Modulus, Unit.MPa);
        Term width = Term.Of("b", outline.Web, Unit.Mm);
        Term formula = ClosedForms.TaperDeflection(HandScheme.Uniform(scheme), modulus, width, lower, span, apex, x);
        var name = Text.Of(
            $"Closed form, with $x$ from the lower end. The solver gives {Unit.Mm.Show(lowest.Value)}",
            $"Точное решение при $x$ от низкого конца. Численное решение: {Unit.Mm.Show(lowest.Value)}");
        sheet.Step(name, Clauses.Taper, "w", formula, Unit.Mm);
    }
}
