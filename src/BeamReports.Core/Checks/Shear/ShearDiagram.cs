using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Draws the design shear against what the beam carries.</summary>
internal static class ShearDiagram
{
    private const double Height = 36;

    // Under this share of the largest shear, a section's capacity says nothing of the beam.
    private const double LeastShown = 0.3;

    public static void Write(WorkedBeam beam, Duration duration)
    {
        SheetWriter sheet = beam.Sheet;
        var plots = new BeamPlots(sheet, beam.Scheme);
        BeamWeb web = BeamWeb.Of(beam.Analysed);
        Envelope shear = beam.Analysed.Design(duration).Shear;
        var search = new InclinedSearch(beam.Analysed, duration, Stirrups.None);
        double least = LeastShown * Math.Abs(shear.Largest().Value);
        double Capacity(Station at, int sign)
        {
            InclinedSection weakest = sign * shear.At(sign, at) > least ? search.From(at, sign) : default;
            double inclined = weakest.Utilization > 0 ? weakest.StartShear / weakest.Utilization : 0;
            return sign * Math.Min(inclined, web.Strut(at, duration));
        }

        List<Curve> curves = [.. plots.Curves(shear, Unit.KN, CurveStyle.Filled, sheet.Say("design shear", "расчётная сила"))];
        RichText? legend = sheet.Say("capacity", "несущая способность");
        foreach (int sign in ConcreteSections.Signs)
        {
            foreach (List<Point> run in Runs(plots.Points(at => Capacity(at, sign), Unit.KN)))
            {
                curves.Add(new Curve(run, CurveStyle.Limit, legend));
                legend = null;
            }
        }

        var panel = new Panel(sheet.Header("Q", Unit.KN), curves, Height) { Callouts = plots.Extremes(shear, Unit.KN) };
        Text loads = duration == Duration.Short ? new("all loads", "полной") : new("sustained loads", "длительной");
        Text capacity = new(
            "the shear over the utilization of the weakest section from that point",
            "сила, делённая на использование слабейшего сечения из этой точки");
        Text caption = Text.Of(
            $"Design shear under {loads}. The capacity is {capacity}",
            $"Расчётная поперечная сила при {loads} нагрузке. Несущая способность — {capacity}");
        plots.Figure(caption, panel);
    }

    /// <summary>Cuts a line where it is zero.</summary>
    private static IEnumerable<List<Point>> Runs(List<Point> points)
    {
        List<List<Point>> runs = [[]];
        foreach (Point point in points)
        {
            if (point.Y == 0)
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(point);
            }
        }

        return runs.Where(run => run.Count > 1);
    }
}
