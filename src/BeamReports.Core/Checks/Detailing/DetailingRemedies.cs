using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>What could cure a broken rule of detailing.</summary>
internal static class DetailingRemedies
{
    public static IEnumerable<Remedy> For(AnalysedBeam analysed, HeldRules rules)
    {
        Beam beam = analysed.Beam;
        HeldRule[] broken = [.. rules.Worst.Where(rule => !rule.Check.Passes)];
        Stretch BrokenAt(Func<Check, bool> isIt) =>
            analysed.Scheme.StretchAt(Array.Find(broken, rule => isIt(rule.Check))?.At ?? default);

        if (MoreCover(beam, LaidFace.AllOf(analysed)) is { } covered)
        {
            yield return new Remedy(new Text("a greater a", "большее a"), [SectionEdits.Candidate(beam, covered)]);
        }

        bool IsOfBottom(Check check) => check.Detail == CheckDetails.Bottom || check.Detail == CheckDetails.AtSupport;
        yield return BarRemedies.MoreBars(beam, BrokenAt(IsOfBottom), 1);
        yield return BarRemedies.MoreBars(beam, BrokenAt(check => check.Detail == CheckDetails.Top), -1);
        yield return BarRemedies.CloserStirrups(beam, BrokenAt(check => check.Id == DetailingIds.Stirrups));
        yield return ShapeRemedies.GreaterHeight(beam);
    }

    /// <summary>The same bars, moved in as far as their cover and rows ask; null if none need to be.</summary>
    private static Beam? MoreCover(Beam beam, List<LaidFace> faces)
    {
        double cover = faces.Select(face => face.Layout.LeastCover).DefaultIfEmpty().Max();
        Beam moved = beam.Cover < cover ? beam with { Cover = cover } : beam;
        foreach (LaidFace face in faces.Where(face => !face.Layout.FitsAt(face.Offset)))
        {
            double least = Math.Ceiling(face.Layout.LeastOffset - Beam.SamePoint);
            double? Typed(Section? row) => face.Sign > 0 ? row?.BottomBarOffset : row?.TopBarOffset;
            double? Raised(Section row) => Typed(row) < least ? least : Typed(row);

            Segment? own = Typed(face.Stretch.Segment?.Section) is null ? null : face.Stretch.Segment;
            Segment? segment = moved.Segments.FirstOrDefault(each => each.Start == own?.Start);
            moved = Remedy.Change(moved, segment, row =>
                face.Sign > 0 ? row with { BottomBarOffset = Raised(row) } : row with { TopBarOffset = Raised(row) });
        }

        return ReferenceEquals(moved, beam) ? null : moved;
    }
}
