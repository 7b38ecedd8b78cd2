using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>Cuts a beam into stretches by its segments, which must lie inside it and must not overlap.</summary>
internal static class SectionLayout
{
    private const int MostBarsLaid = 10_000;

    public static IReadOnlyList<Stretch> Of(Beam beam)
    {
        double length = beam.Length;
        var stretches = new List<Stretch>();
        double reached = 0;
        foreach (Segment segment in beam.Segments.OrderBy(segment => segment.Start))
        {
            Add(segment.Start, null);
            Add(segment.End, segment);
        }

        Add(length, null);
        return stretches;

        void Add(double end, Segment? segment)
        {
            end = end > length - Beam.SamePoint ? length : end;
            if (end - reached > Beam.SamePoint)
            {
                Section given = Merge(beam.Section, segment?.Section, reached / length, end / length);
                double foundation = segment?.Foundation ?? beam.Foundation;
                var stretch = new Stretch(reached, end, given, beam.Profile, beam.IsBox, foundation, segment);
                stretches.Add(beam.Cover is { } cover ? Covered(stretch, cover, beam.Exposure) : stretch);
                reached = end;
            }
        }
    }

    /// <summary>Where a is not given, it is that of the bars in the fewest rows that fit, under the cover.</summary>
    private static Stretch Covered(Stretch stretch, double cover, Exposure exposure)
    {
        // Validation also comes here, with bars that it has yet to refuse.
        double? Offset(Bars? bars, int sign) =>
            bars is { Groups.Count: > 0 } && bars.Groups.All(group => group.Count is > 0 and <= MostBarsLaid)
                ? BarLayout.Of(bars, stretch.At(stretch.Start), sign, exposure).OffsetAt(cover)
                : null;

        Section given = stretch.Given;
        return stretch with
        {
            Given = given with
            {
                BottomBarOffset = given.BottomBarOffset ?? Offset(given.BottomBars, 1),
                TopBarOffset = given.TopBarOffset ?? Offset(given.TopBars, -1),
            },
        };
    }

    private static Section Merge(Section own, Section? over, double startShare, double endShare)
    {
        double? OwnHeight(double share) => own.Height + (((own.EndHeight ?? own.Height) - own.Height) * share);

        return new Section
        {
            Width = over?.Width ?? own.Width,
            Height = over?.Height ?? OwnHeight(startShare),
            EndHeight = over?.EndHeight ?? over?.Height ?? OwnHeight(endShare),
            TopFlangeWidth = over?.TopFlangeWidth ?? own.TopFlangeWidth,
            TopFlangeThickness = over?.TopFlangeThickness ?? own.TopFlangeThickness,
            BottomFlangeWidth = over?.BottomFlangeWidth ?? own.BottomFlangeWidth,
            BottomFlangeThickness = over?.BottomFlangeThickness ?? own.BottomFlangeThickness,
            Wall = over?.Wall ?? own.Wall,
            BottomBars = over?.BottomBars ?? own.BottomBars,
            TopBars = over?.TopBars ?? own.TopBars,
            BottomBarOffset = over?.BottomBarOffset ?? own.BottomBarOffset,
            TopBarOffset = over?.TopBarOffset ?? own.TopBarOffset,
            Stirrups = over?.Stirrups ?? own.Stirrups,
            Inertia = over?.Inertia ?? own.Inertia,
            SectionModulus = over?.SectionModulus ?? own.SectionModulus,
        };
    }
}
