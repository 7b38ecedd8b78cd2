using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>More bars, and closer stirrups.</summary>
internal static class BarRemedies
{
    private const double SideCover = 25;
    private const double UsualOffset = 50;
    private const int MostBarsInARow = 16;

    private static readonly double[] Diameters = [10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40];

    /// <summary>Single rows of one diameter that fit the width and keep their cover, by rising area.</summary>
    /// <param name="stretch">Where the beam is weakest; the change goes to the row of the workbook that gives the bars there.</param>
    public static Remedy MoreBars(Beam beam, Stretch stretch, int sign)
    {
        Segment? segment = Faces.SetsBars(stretch.Segment, sign) ? stretch.Segment : null;
        Origin? row = Faces.BarsOrigin(beam, stretch, sign);
        Bars present = Faces.BarsOf(stretch.Given, sign);
        (double? own, double? other) = sign > 0 ? (stretch.Given.BottomBarOffset, stretch.Given.TopBarOffset) : (stretch.Given.TopBarOffset, stretch.Given.BottomBarOffset);
        double offset = own ?? other ?? UsualOffset;
        Text name = Faces.BarsField(sign).Name();

        // The row of the workbook also sets the bars of other stretches, and they must fit the narrowest.
        IEnumerable<Stretch> affected = segment is null ? SectionLayout.Of(beam).Where(s => !Faces.SetsBars(s.Segment, sign)) : [stretch];
        double width = affected.Min(s => WidthAtBars(s, sign, offset)) - (2 * SideCover);
        double thickestPresent = present.Groups.Select(group => group.Diameter).DefaultIfEmpty(0).Max();

        // SP 63 10.3.2 and 10.3.5: cover of at least a diameter and 20 mm; gaps of a diameter and 25 mm, or 30 mm at the top.
        bool Fits(int count, double d) =>
            (d <= thickestPresent || offset - (d / 2) >= Math.Max(d, 20)) && (count * d) + ((count - 1) * Math.Max(d, sign > 0 ? 25 : 30)) <= width;

        Candidate With(Bars bars) => new(
            Remedy.Change(beam, segment, s => sign > 0
                ? s with { BottomBars = bars, BottomBarOffset = own is null ? offset : s.BottomBarOffset }
                : s with { TopBars = bars, TopBarOffset = own is null ? offset : s.TopBarOffset }),
            () => (
                own is null
                    ? Text.Of($"{name} {bars} at {Unit.Mm.Show(offset)} from the face{Remedy.Place(segment)}", $"{name} {bars} в {Unit.Mm.Show(offset)} от грани{Remedy.Place(segment)}")
                    : Text.Of($"{name} {bars} instead of {present}{Remedy.Place(segment)}", $"{name} {bars} вместо {present}{Remedy.Place(segment)}"),
                [
                    Remedy.Edit(row, Faces.BarsField(sign), bars.ToString()),
                    .. own is null ? [Remedy.Edit(row, sign > 0 ? Field.BottomBarOffset : Field.TopBarOffset, Remedy.Millimetres(offset))] : (CellEdit[])[],
                ]));

        int fewest = Math.Max(2, (int)Math.Ceiling(width / 400) + 1);
        Candidate[] candidates =
        [
            .. Diameters.SelectMany(d => Enumerable.Range(fewest, MostBarsInARow).Where(count => Fits(count, d)).Select(count => Bars.Of(count, d)))
                .Where(bars => bars.Area > present.Area + 1e-6).OrderBy(bars => bars.Area).Select(With),
        ];
        Text range = sign > 0
            ? new("more bottom bars in one row that fits", "больше нижней арматуры в один ряд")
            : new("more top bars in one row that fits", "больше верхней арматуры в один ряд");
        return new Remedy(range, candidates) { LargestIsBest = true };
    }

    public static Remedy CloserStirrups(Beam beam, Stretch stretch)
    {
        Segment? segment = stretch.Segment?.Section.Stirrups is null ? null : stretch.Segment;
        Stirrups? present = stretch.Given.Stirrups is { Legs: > 0 } given ? given : null;
        Stirrups widest = present ?? new Stirrups(2, 8, Math.Min(300, (stretch.Given.Height ?? 0) / 2) + 1);
        Text name = Field.Stirrups.Name();
        Candidate With(Stirrups stirrups) => new(
            Remedy.Change(beam, segment, section => section with { Stirrups = stirrups }),
            () => (
                present is null
                    ? Text.Of($"{name} {stirrups}{Remedy.Place(segment)}")
                    : Text.Of($"{name} {stirrups} instead of {present}{Remedy.Place(segment)}", $"{name} {stirrups} вместо {present}{Remedy.Place(segment)}"),
                [Remedy.Edit(segment is null ? beam.Origin : segment.Origin, Field.Stirrups, stirrups.ToString())]));

        return new Remedy(
            new Text("stirrups as close as 50 mm", "хомуты с шагом до 50 мм"),
            [.. Enumerable.Range(2, 19).Select(i => 25.0 * i).Where(spacing => spacing < widest.Spacing).Reverse().Select(spacing => With(widest with { Spacing = spacing }))])
        {
            LargestIsBest = true,
        };
    }

    private static double WidthAtBars(Stretch stretch, int sign, double offset)
    {
        Outline outline = sign > 0 ? stretch.OutlineAt(stretch.Start) : stretch.OutlineAt(stretch.Start).UpsideDown;
        return offset < outline.BottomThickness ? outline.BottomWidth : outline.Web;
    }
}
