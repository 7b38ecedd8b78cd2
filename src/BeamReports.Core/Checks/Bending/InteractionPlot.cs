using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>The N–M curve of the weakest section, with its design points.</summary>
internal static class InteractionPlot
{
    private const int Steps = 80;

    public static void Write(WorkedBeam beam, EccentricSearch search, FaceFinding weakest)
    {
        SheetWriter sheet = beam.Sheet;
        EccentricFace bottom = search.FaceAt(weakest.At, 1, weakest.Duration);
        EccentricFace top = search.FaceAt(weakest.At, -1, weakest.Duration);
        EccentricFace checkedFace = weakest.Sign > 0 ? bottom : top;
        Callout Marked(EccentricOutcome outcome)
        {
            double moment = weakest.Sign * outcome.Moment;
            RichText label = sheet.Number(outcome.Point.Axial, Unit.KN) + "; " + sheet.Number(moment, Unit.KNm);
            return new Callout(Unit.KN.FromModel(outcome.Point.Axial), Unit.KNm.FromModel(moment), label);
        }

        IEnumerable<Callout> points = search.Points.At(weakest.At, weakest.Duration)
            .Select(point => checkedFace.Under(point.ForFace(weakest.Sign)))
            .OrderByDescending(outcome => outcome.Utilization)
            .Select(Marked);
        Callout[] callouts = [.. points];
        var curves = new List<Curve> { new(Boundary(bottom, top), CurveStyle.Solid, sheet.Say("capacity", "несущая способность")) };
        curves.Add(new Curve([new(0, 0), new(callouts[0].X, callouts[0].Y)], CurveStyle.Dotted));
        var panel = new Panel(sheet.Header("M", Unit.KNm), curves, Height: 56) { Callouts = callouts };
        Text place = beam.Scheme.Place(weakest.At);
        Text loads = ConcreteWork.DesignLoads(weakest.Duration);
        var what = Text.Of(
            $"The $N$–$M$ curve at {place}, and the design points ($N$; $M$) with their added eccentricity; {loads}",
            $"Кривая $N$–$M$ при {place} и расчётные точки ($N$; $M$) с добавочным эксцентриситетом; {loads}");
        RichText axis = sheet.Header("N", Unit.KN) + sheet.Say(", positive in compression", ", сжатие положительно");
        sheet.Figure(what, new Chart(axis, [panel]) { Guides = [0] });
    }

    private static List<Point> Boundary(EccentricFace bottom, EccentricFace top)
    {
        (double least, double most) = bottom.AxialRange;
        List<Point> sagging = [];
        List<Point> hogging = [];
        for (int step = 0; step <= Steps; step++)
        {
            double axial = least + ((most - least) * step / Steps);
            double upper = Unit.KNm.FromModel(bottom.UltimateMoment(axial));
            double lower = Unit.KNm.FromModel(-top.UltimateMoment(axial));
            if (upper >= lower - 1e-6)
            {
                sagging.Add(new Point(Unit.KN.FromModel(axial), upper));
                hogging.Insert(0, new Point(Unit.KN.FromModel(axial), lower));
            }
        }

        return [.. sagging, .. hogging, .. sagging.Take(1)];
    }
}
