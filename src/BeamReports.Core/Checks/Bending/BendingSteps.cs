using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Bending strength and minimum reinforcement at the weakest section of each face, and the capacity along the beam.</summary>
internal static class BendingSteps
{
    public static void Write(WorkedBeam calculation, StrengthFindings found)
    {
        (SheetWriter sheet, WorkedSections sections) = (calculation.Sheet, calculation.Sections());
        sheet.Section("Bending strength", "Прочность нормальных сечений");
        foreach (Text failure in found.Failures)
        {
            sheet.Add(new Paragraph(failure.In(sheet.Language), Emphasis.Warning));
        }

        foreach (FaceFinding weakest in found.Bending)
        {
            sheet.Subsection(sections.Title(weakest.At, weakest.Sign));
            Work(sheet, calculation, sections.Materials, sections.At(weakest.At, weakest.Sign), weakest);

            FaceFinding leanest = found.MinimumBars.First(finding => finding.Sign == weakest.Sign);
            if (calculation.Scheme.SectionAt(leanest.At) != calculation.Scheme.SectionAt(weakest.At))
            {
                sheet.Subsection(sections.Title(leanest.At, leanest.Sign));
            }

            SectionTerms<Term> terms = sections.At(leanest.At, leanest.Sign).Terms;
            Term least = sheet.Step(
                new("Minimum reinforcement", "Минимальное армирование"), Clauses.MinimumBars, "A_s,min", new BendingStrength<Term>(terms, 0, 0, 0).MinimumBarArea, Unit.Mm2);
            sheet.Condition(new("Check", "Проверка"), leanest.Check, least, terms.TensionBars.Area);
        }

        Capacity(sheet, calculation, found);
    }

    private static void Work(SheetWriter sheet, WorkedBeam calculation, MaterialTerms materials, WorkedSection section, FaceFinding finding)
    {
        Term acting = sheet.Step(
            Text.Of($"Moment: {ConcreteWork.DesignLoads(finding.Duration)}", $"Момент: {ConcreteWork.DesignLoads(finding.Duration)}"), Clauses.Mechanics, "M_d", Unit.KNm.ToModel(finding.Check.Demand), Unit.KNm);
        var strength = new BendingStrength<Term>(section.Terms, materials.Rb(finding.Duration), materials.Rs, materials.Rsc(finding.Duration));
        Term limit = sheet.Step(
            new("Limit of the compressed depth, $ξ_R$·$h_0$", "Граничная высота сжатой зоны $ξ_R$·$h_0$"), Clauses.LimitDepth, "x_R",
            strength.LimitDepth(materials.Es, materials.UltimateStrain, materials.Material.IsHighStrength), Unit.Mm);
        Term depth = sheet.Step(new("Compressed depth", "Высота сжатой зоны"), Clauses.Bending, "x_u", strength.CompressedDepth, Unit.Mm);

        Term Block(BendingStrength<Term> of, Term x, string symbol) => x.Value > limit.Value
            ? sheet.Step(new("Over-reinforced: the ultimate moment at $x_R$", "Сечение переармировано: предельный момент при $x_R$"), Clauses.Bending, symbol, of.AboutTensionBars(limit), Unit.KNm)
            : sheet.Step(new("Ultimate moment", "Предельный момент"), Clauses.Bending, symbol, of.AboutTensionBars(x), Unit.KNm);

        BendingMode mode = StrengthChecks.Capacity(calculation.Analysed.Sections, finding.At, finding.Sign, finding.Duration).Mode;
        if (mode != BendingMode.Block)
        {
            sheet.Paragraph(
                "The compressed depth is under 2$a$′, so the compressed bars do not reach $R_sc$. Of two readings this gives more:",
                "Сжатая зона меньше 2$a$′, и сжатая арматура не достигает $R_sc$. Из двух вариантов больший момент даёт этот:");
        }

        Term capacity = mode switch
        {
            BendingMode.Block => Block(strength, depth, "M_ult"),
            BendingMode.AboutCompressedBars => sheet.Step(new("Moment about the compressed bars", "Момент относительно сжатой арматуры"), Clauses.Bending, "M_ult", strength.AboutCompressedBars, Unit.KNm),
            _ => Block(
                strength.WithoutCompressedBars,
                sheet.Step(new("Compressed depth without those bars", "Высота сжатой зоны без этой арматуры"), Clauses.Bending, "x_u,0", strength.WithoutCompressedBars.CompressedDepth, Unit.Mm), "M_ult"),
        };
        sheet.Condition(new("Check", "Проверка"), finding.Check, acting, capacity);
    }

    private static void Capacity(SheetWriter sheet, WorkedBeam calculation, StrengthFindings found)
    {
        Scheme scheme = calculation.Scheme;
        Duration duration = found.Bending.MaxBy(finding => finding.Check.Utilization)?.Duration ?? Duration.Short;
        Envelope moment = calculation.Analysed.Design(duration).Moment;
        double Ultimate(Station at, int sign) =>
            Faces.BarsOf(scheme.StretchAt(at).Given, sign).Area == 0 ? 0 : sign * StrengthChecks.Capacity(calculation.Analysed.Sections, at, sign, duration).Moment;

        var plots = new BeamPlots(sheet, scheme);
        int[] signs = [.. ConcreteSections.Signs.Where(sign => sign * moment.Peak(sign).Value > 100)];
        Curve[] capacities = [.. signs.Select((sign, i) => new Curve(plots.Points(at => Ultimate(at, sign), Unit.KNm), CurveStyle.Dashed, i == 0 ? RichText.Symbol("M_ult") : null))];
        plots.Figure(
            Text.Of($"The design moment against the capacity; {ConcreteWork.DesignLoads(duration)}", $"Расчётные моменты и эпюра материалов; {ConcreteWork.DesignLoads(duration)}"),
            new Panel(sheet.Header("M", Unit.KNm), [.. plots.Curves(moment, Unit.KNm, CurveStyle.Filled, RichText.Symbol("M_d")), .. capacities], Height: 38)
            {
                PositiveDown = true,
                Callouts = [.. plots.Extremes(moment, Unit.KNm), .. found.Bending.Select(f => plots.Callout(f.At, Ultimate(f.At, f.Sign), Unit.KNm))],
            });
    }
}
