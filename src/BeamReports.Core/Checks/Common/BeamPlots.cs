using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Common;

/// <summary>Turns quantities along a beam into curves and labelled extremes.</summary>
internal sealed class BeamPlots(SheetWriter sheet, Scheme scheme)
{
    private const int PointsAlongBeam = 64;
    private const int MostCallouts = 40;
    private const double Negligible = 0.03;

    private readonly Mesh mesh = scheme.Mesh;

    public void Figure(Text caption, params Panel[] panels)
    {
        // One section has no diagram along the beam.
        if (!scheme.Beam.IsOneSection)
        {
            double[] supports = [.. scheme.Structure.Connections.Select(c => Unit.M.FromModel(mesh[c.Node]))];
            sheet.Figure(caption, new Chart(sheet.Header("x", Unit.M), panels) { Guides = supports });
        }
    }

    /// <summary>Both sides of every node are read, so that a jump is drawn as one.</summary>
    public List<Point> Points(Func<Station, double> quantity, Unit unit)
    {
        List<Point> points = [];
        foreach (Bay bay in scheme.Bays)
        {
            for (int element = bay.Range.First; element < bay.Range.End; element++)
            {
                double ofSingleBay = PointsAlongBeam * mesh.LengthOf(element) / bay.Length;
                int steps = (int)Math.Ceiling(ofSingleBay / Math.Sqrt(scheme.Bays.Count));
                for (int i = 0; i <= steps; i++)
                {
                    var at = new Station(element, (double)i / steps);
                    points.Add(new Point(Unit.M.FromModel(mesh.X(at)), Denoised(unit.FromModel(quantity(at)))));
                }
            }
        }

        return points;
    }

    /// <summary>One diagram, or both bounds where the loads are patterned.</summary>
    public Curve[] Curves(Envelope envelope, Unit unit, CurveStyle style, RichText? legend = null)
    {
        if (!scheme.IsPatterned)
        {
            return [new Curve(Points(at => envelope.First[at], unit), style, legend)];
        }

        List<Point> upper = Points(at => Math.Max(0, envelope.At(1, at)), unit);
        List<Point> lower = Points(at => Math.Min(0, envelope.At(-1, at)), unit);
        return [new Curve(upper, style, legend), new Curve(lower, style)];
    }

    public Panel Panel(string symbol, Unit unit, Envelope envelope, bool positiveDown = false) =>
        new(sheet.Header(symbol, unit), Curves(envelope, unit, CurveStyle.Filled), Height: 29)
        {
            PositiveDown = positiveDown,
            Callouts = Extremes(envelope, unit),
        };

    /// <summary>The peaks of each span, then both values at each jump; the largest first.</summary>
    public Callout[] Extremes(Envelope whole, Unit unit)
    {
        Envelope envelope = scheme.IsPatterned ? whole : new Envelope([whole.First]);
        double least = Math.Max(Negligible * Math.Abs(envelope.Largest().Value), unit.ToModel(1e-9));
        Extreme Worst(Station at) => Extreme.Larger(new(envelope.At(1, at), at), new(envelope.At(-1, at), at));
        bool HasBothSigns(Station at) => scheme.IsPatterned && envelope.At(1, at) * envelope.At(-1, at) < 0;
        IEnumerable<Extreme> peaks = scheme.Bays
            .SelectMany(bay => (Extreme[])[envelope.Peak(1, bay.Range), envelope.Peak(-1, bay.Range)])
            .Where(peak => peak.Value == Worst(peak.At).Value || HasBothSigns(peak.At));
        IEnumerable<Extreme> jumps = mesh.BreakNodes.Where(node => node > 0 && node < mesh.Count)
            .Select(node => (Left: Worst(new Station(node - 1, 1)), Right: Worst(new Station(node, 0))))
            .Where(pair => Math.Abs(pair.Left.Value - pair.Right.Value) > least)
            .SelectMany(pair => (Extreme[])[pair.Left, pair.Right]);
        IEnumerable<Extreme> shown = Largest(peaks).Concat(Largest(jumps)).Take(MostCallouts);
        return [.. shown.Select(extreme => Callout(extreme.At, extreme.Value, unit))];

        IEnumerable<Extreme> Largest(IEnumerable<Extreme> some) =>
            some.Where(e => Math.Abs(e.Value) > least).OrderByDescending(e => (float)Math.Abs(e.Value));
    }

    public Callout Callout(Station at, double value, Unit unit) =>
        new(Unit.M.FromModel(mesh.X(at)), unit.FromModel(value), sheet.Number(value, unit));

    private static double Denoised(double value) => Math.Abs(value) < 1e-9 ? 0 : value;
}
