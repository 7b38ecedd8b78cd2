using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>A longer bearing, and anchors.</summary>
internal static class AnchorageRemedies
{
    private const double BearingStep = 10;
    private const double LongestBearing = 600;

    public static Remedy LongerBearing(Beam beam, double present)
    {
        Candidate With(double bearing) => new(beam with { Bearing = bearing }, () => (
            Text.Of(
                $"A bearing of {Unit.Mm.Show(bearing)} instead of {Unit.Mm.Show(present)}",
                $"Длина опирания {Unit.Mm.Show(bearing)} вместо {Unit.Mm.Show(present)}"),
            [Remedy.Edit(beam.Origin, Field.Bearing, bearing)]));

        int count = (int)(LongestBearing / BearingStep);
        IEnumerable<double> lengths = Enumerable.Range(1, count).Select(i => i * BearingStep);
        Text most = Unit.Mm.Show(LongestBearing);
        Text range = Text.Of($"a bearing of up to {most}", $"длина опирания до {most}");
        return new Remedy(range, [.. lengths.Where(length => length > present).Select(With)]);
    }

    public static Remedy Anchors(Beam beam)
    {
        Text words = new(
            "Anchors, such as welded plates, on the bars at the end supports",
            "Анкеры на стержнях у крайних опор, например приваренные пластины");
        var anchored = new Candidate(beam with { Anchored = true }, () => (
            words, [Remedy.Edit(beam.Origin, Field.Anchored, new Text("yes", "да"))]));
        return new Remedy(new("anchors on the bars", "анкеры на стержнях"), [anchored]);
    }
}
