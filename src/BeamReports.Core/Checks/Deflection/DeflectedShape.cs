using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>The figure of the deflected shape against its limits.</summary>
internal sealed class DeflectedShape(WorkedBeam beam, IReadOnlyList<DeflectionFinding> found)
{
    /// <summary>In mm: a displacement under this is rounding.</summary>
    public const double Noise = 1e-6;

    private readonly SheetWriter sheet = beam.Sheet;
    private readonly BeamPlots plots = new(beam.Sheet, beam.Scheme);

    // Where springs give two ways to measure, the figure shows the one that governs.
    private readonly bool overSprings = found.MaxBy(finding => finding.Check.Severity)?.Bay.IsOverSprings ?? false;

    public void Write()
    {
        Deflections deflections = beam.Response.Deflections;
        Extreme lowest = deflections.Total.Peak(1);
        if (lowest.Value > Noise)
        {
            Text value = Unit.Mm.Show(lowest.Value);
            Text place = beam.Scheme.Place(lowest.At);
            sheet.Paragraph(Text.Of(
                $"The largest downward displacement from bending under all loads is {value}, at {place}.",
                $"Наибольшее перемещение вниз от изгиба при полной нагрузке — {value} при {place}."));
        }

        plots.Figure(
            Caption(),
            Panel(new("sustained loads", "длительная нагрузка"), deflections.MeasuredSustained, sustained: true),
            Panel(new("all loads", "полная нагрузка"), deflections.MeasuredTotal, sustained: false));
    }

    private Text Caption()
    {
        if (beam.Scheme.Bays.Any(bay => bay.IsFloating))
        {
            return new(
                "Displacement. With no supports to measure from, SP 20 sets no limit",
                "Перемещения. Опор для отсчёта прогиба нет, поэтому пределы СП 20 неприменимы");
        }

        return overSprings
            ? new("Deflection, measured over the springs, against its limits", "Прогибы без учёта упругих опор и пределы")
            : new("Deflection, measured from the supports, against its limits", "Прогибы от линии опор и их пределы");
    }

    private Panel Panel(Text loads, MeasuredDeflection measured, bool sustained)
    {
        Envelope envelope = overSprings ? measured.OverSprings : measured.FromSupports;
        IReadOnlyList<Bay> drawn = overSprings ? beam.Scheme.RigidSpans : beam.Scheme.Bays;
        IEnumerable<DeflectionFinding> reachedFirst = found
            .Where(finding => finding.IsSustained == sustained && drawn.Contains(finding.Bay))
            .GroupBy(finding => finding.Bay)
            .Select(alike => alike.MaxBy(finding => finding.Check.Utilization)!);
        Curve[] curves = [.. plots.Curves(envelope, Unit.Mm, CurveStyle.Filled), .. reachedFirst.Select(LimitLine)];
        return new Panel(sheet.Header("f", Unit.Mm) + ": " + sheet.Say(loads), curves, Height: 28)
        {
            PositiveDown = true,
            Callouts = plots.Extremes(envelope, Unit.Mm),
        };
    }

    /// <summary>The limit on the side that governs, moved by the camber that it deducts.</summary>
    private Curve LimitLine(DeflectionFinding finding, int index)
    {
        int side = finding.Deflection.Value < -Noise ? -1 : 1;
        double level = finding.Camber + (side * finding.Check.Capacity);
        RichText legend = finding.Camber == 0
            ? sheet.Say("limit", "предел")
            : sheet.Say("limit, with camber", "предел с учётом подъёма");
        Point[] ends = [new(Unit.M.FromModel(finding.Bay.From), level), new(Unit.M.FromModel(finding.Bay.To), level)];
        return new Curve(ends, CurveStyle.Limit, index == 0 ? legend : null);
    }
}
