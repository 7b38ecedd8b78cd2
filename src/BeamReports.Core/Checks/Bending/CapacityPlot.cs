using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;

namespace BeamReports.Core.Checks.Bending;

/// <summary>The design moments and what the bars carry, along the beam.</summary>
internal static class CapacityPlot
{
    public static void Write(WorkedBeam beam, StrengthFindings found)
    {
        Duration duration = found.Bending.MaxBy(finding => finding.Check.Utilization)?.Duration ?? Duration.Short;
        Envelope moment = beam.Analysed.Design(duration).Moment;
        ConcreteSections sections = beam.Analysed.Sections;
        double Ultimate(Station at, int sign) => sections.At(at, sign).HasTensionBars
            ? sign * StrengthChecks.Capacity(sections, at, sign, duration).Moment
            : 0;

        var plots = new BeamPlots(beam.Sheet, beam.Scheme);
        List<Curve> curves = [.. plots.Curves(moment, Unit.KNm, CurveStyle.Filled, RichText.Symbol("M_d"))];
        double noise = beam.Analysed.MomentNoise();
        RichText? legend = RichText.Symbol("M_ult");
        foreach (int sign in ConcreteSections.Signs.Where(sign => sign * moment.Peak(sign).Value > noise))
        {
            curves.Add(new Curve(plots.Points(at => Ultimate(at, sign), Unit.KNm), CurveStyle.Limit, legend));
            legend = null;
        }

        IEnumerable<Callout> capacities = found.Bending.Where(finding => finding.Plain is null)
            .Select(finding => plots.Callout(finding.At, Ultimate(finding.At, finding.Sign), Unit.KNm));
        Text loads = ConcreteWork.DesignLoads(duration);
        plots.Figure(
            Text.Of($"The design moment against the capacity; {loads}", $"Расчётные моменты и эпюра материалов; {loads}"),
            new Panel(beam.Sheet.Header("M", Unit.KNm), curves, Height: 38)
            {
                PositiveDown = true,
                Callouts = [.. plots.Extremes(moment, Unit.KNm), .. capacities],
            });
    }
}
