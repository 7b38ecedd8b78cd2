using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The figures of the deformation model.</summary>
internal static class DeformationPlots
{
    private const int PlotPoints = 24;
    private const double PerMillion = 1e6;
    private const double PerMille = 1000;

    public static void MomentCurvature(
        SheetWriter sheet,
        WorkedSection section,
        DeformedSection deformed,
        (LoadState State, double Moment, double Curvature)[] states)
    {
        IEnumerable<Point> Branch(Duration duration, bool cracked, double start, double end) =>
            from step in Enumerable.Range(0, PlotPoints + 1)
            let moment = start + ((end - start) * step / PlotPoints)
            let curvature = deformed.Flexure(duration, cracked, moment).Curvature
            select new Point(PerMillion * curvature, Unit.KNm.FromModel(moment));
        Curve Plot(Duration duration, CurveStyle style, RichText legend)
        {
            double cracking = deformed.CrackingMoment;
            double limit = section.Numbers.HasTensionBars ? deformed.Curve(duration, cracked: true).LimitMoment : 0;
            IEnumerable<Point> cracked = limit > cracking ? Branch(duration, true, cracking, limit) : [];
            return new Curve([.. Branch(duration, false, 0, cracking), .. cracked], style, legend);
        }

        Curve[] curves =
        [
            Plot(Duration.Short, CurveStyle.Solid, sheet.Say("short-term", "непродолжительно")),
            Plot(Duration.Long, CurveStyle.Dashed, sheet.Say("long-term", "продолжительно")),
        ];
        IEnumerable<Callout> marks = states.Select(each => new Callout(
            PerMillion * each.Curvature, Unit.KNm.FromModel(each.Moment), sheet.Number(each.State.Number())));
        var panel = new Panel(sheet.Header("M", Unit.KNm), curves, Height: 46) { Callouts = [.. marks] };
        Text caption = new(
            "Moment against curvature, until the bars yield or the concrete crushes. Numbers mark the load states",
            "Момент и кривизна до текучести арматуры или разрушения бетона. Цифры — номера состояний");
        sheet.Figure(caption, new Chart(sheet.Say("1/$r$, 10⁻⁶ mm⁻¹", "1/$r$, 10⁻⁶ мм⁻¹"), [panel]));
    }

    public static void OverTheDepth(SheetWriter sheet, Text name, DeformationModel model, StrainPlane plane)
    {
        double height = model.Section.Height.Value;
        StressStrainDiagram compression = model.Compression;
        StressStrainDiagram tension = model.Tension;
        double[] corners =
            [compression.PeakStrain, compression.KneeStrain, 0, -tension.KneeStrain, -tension.PeakStrain];
        IEnumerable<double> kinks = corners.Select(strain => plane.Depth - (strain / plane.Curvature));
        double[] depths = [0, .. kinks.Where(depth => depth > 0 && depth < height), height];
        Panel Over(RichText label, Func<double, double> value, double markedDepth)
        {
            var curve = new Curve([.. depths.Select(depth => new Point(depth, value(depth)))], CurveStyle.Filled);
            IEnumerable<Callout> marks = new[] { 0, markedDepth }.Where(depth => value(depth) != 0)
                .Select(depth => new Callout(depth, value(depth), sheet.Number(value(depth))));
            return new(label, [curve], Height: 28) { Callouts = [.. marks] };
        }

        double bars = model.Section.EffectiveDepth.Value;
        Panel[] panels =
        [
            Over(RichText.Markup("ε, 10⁻³"), depth => PerMille * plane.StrainAt(depth), bars),
            Over(sheet.Header("σ_b", Unit.MPa), depth => model.ConcreteStress(plane.StrainAt(depth)), height),
        ];
        var caption = Text.Of(
            $"Strain and concrete stress over the section ({name}), positive in compression",
            $"Деформации и напряжения в бетоне по высоте сечения ({name}), сжатие положительно");
        RichText axis = sheet.Say("from the compressed face, mm", "от сжатой грани, мм");
        double[] neutralAxis = plane.Depth > 0 && plane.Depth < height ? [plane.Depth] : [];
        sheet.Figure(caption, new Chart(axis, panels, Width: 120) { Guides = neutralAxis });
    }
}
