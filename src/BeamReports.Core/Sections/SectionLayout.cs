using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>A length of beam over which only the height may change, and linearly.</summary>
/// <param name="Segment">The segment that sets it; null where the beam's own values hold.</param>
internal sealed record Stretch(
    double Start, double End, Section Given, RolledProfile? Profile, bool IsBox, double Foundation, Segment? Segment)
{
    public bool IsTapered => Given.EndHeight != Given.Height;

    public double LeastHeight => Math.Min(Given.Height ?? 0, Given.EndHeight ?? 0);

    public double LargestHeight => Math.Max(Given.Height ?? 0, Given.EndHeight ?? 0);

    /// <summary>The section before its flanges were cut to the widths that count; null if they were not.</summary>
    public Section? Uncut { get; init; }

    /// <summary>The same length as it is built, with its whole flanges.</summary>
    public Stretch Whole => Uncut is null ? this : this with { Given = Uncut, Uncut = null };

    public LocalSection At(double x) => new(OutlineAt(x), Given, Profile, IsBox);

    public Outline OutlineAt(double x)
    {
        if (Profile is { } rolled)
        {
            (double flange, double thickness) = (rolled.FlangeWidth, rolled.FlangeThickness);
            return new(rolled.WebThickness, rolled.Height, flange, thickness, flange, thickness);
        }

        double start = Given.Height ?? 0;
        double height = start + (((Given.EndHeight ?? start) - start) * (x - Start) / (End - Start));
        double width = Given.Width ?? 0;
        double wall = IsBox ? Given.Wall ?? 0 : 0;
        return new(
            IsBox ? 2 * wall : width, height,
            Given.TopFlangeWidth ?? width, Given.TopFlangeThickness ?? wall,
            Given.BottomFlangeWidth ?? width, Given.BottomFlangeThickness ?? wall);
    }
}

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
