using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The figures of the deformation model.</summary>
internal static class DeformationPlots
{
    private const int PlotPoints = 24;

    public static void MomentCurvature(SheetWriter sheet, WorkedSection section, DeformedSection deformed, (LoadState State, double Moment, double Curvature)[] states)
    {
        const double Shown = 1e6;
        bool cracks = section.Numbers.HasTensionBars;
        Curve Plot(Duration duration, CurveStyle style, RichText legend)
        {
            (double first, double last) = (deformed.CrackingMoment, cracks ? deformed.Curve(duration, cracked: true).LimitMoment : 0);
            IEnumerable<Point> Branch(bool cracked, double from, double to) => Enumerable.Range(0, PlotPoints + 1).Select(i => from + ((to - from) * i / PlotPoints))
                .Select(moment => new Point(Shown * deformed.Flexure(duration, cracked, moment).Curvature, Unit.KNm.FromModel(moment)));
            return new Curve([.. Branch(false, 0, first), .. last > first ? Branch(true, first, last) : []], style, legend);
        }

        Curve[] curves = [Plot(Duration.Short, CurveStyle.Solid, sheet.Say("short-term", "непродолжительно")), Plot(Duration.Long, CurveStyle.Dashed, sheet.Say("long-term", "продолжительно"))];
        var panel = new Panel(sheet.Header("M", Unit.KNm), curves, Height: 46)
        {
            Callouts = [.. states.Select(state => new Callout(Shown * state.Curvature, Unit.KNm.FromModel(state.Moment), sheet.Number(state.State.Number())))],
        };
        sheet.Figure(
            new("Moment against curvature, until the bars yield or the concrete crushes. Numbers mark the load states", "Момент и кривизна до текучести арматуры или разрушения бетона. Цифры — номера состояний"),
            new Chart(sheet.Say("1/$r$, 10⁻⁶ mm⁻¹", "1/$r$, 10⁻⁶ мм⁻¹"), [panel]));
    }

    public static void OverTheDepth(SheetWriter sheet, Text name, DeformationModel model, StrainPlane plane)
    {
        const double PerMille = 1000;
        double height = model.Section.Height.Value;
        double[] corners = [model.Compression.PeakStrain, model.Compression.KneeStrain, 0, -model.Tension.KneeStrain, -model.Tension.PeakStrain];
        double[] depths = [0, .. corners.Select(strain => plane.Depth - (strain / plane.Curvature)).Where(depth => depth > 0 && depth < height), height];
        Panel Over(RichText label, Func<double, double> value, params double[] marked) =>
            new(label, [new Curve([.. depths.Select(depth => new Point(depth, value(depth)))], CurveStyle.Filled)], Height: 28)
            {
                Callouts = [.. marked.Where(depth => value(depth) != 0).Select(depth => new Callout(depth, value(depth), sheet.Number(value(depth))))],
            };

        Panel[] panels =
        [
            Over(sheet.Say("ε, 10⁻³", "ε, 10⁻³"), depth => PerMille * plane.StrainAt(depth), 0, model.Section.EffectiveDepth.Value),
            Over(sheet.Header("σ_b", Unit.MPa), depth => model.ConcreteStress(plane.StrainAt(depth)), 0, height),
        ];
        sheet.Figure(
            Text.Of($"Strain and concrete stress over the section ({name}), positive in compression", $"Деформации и напряжения в бетоне по высоте сечения ({name}), сжатие положительно"),
            new Chart(sheet.Say("from the compressed face, mm", "от сжатой грани, мм"), panels, Width: 120) { Guides = [plane.Depth] });
    }
}
