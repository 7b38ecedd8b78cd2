using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>A length of beam over which only the height may change, and linearly.</summary>
/// <param name="Segment">The segment that sets it; null where the beam's own values hold.</param>
internal sealed record Stretch(double Start, double End, Section Given, RolledProfile? Profile, bool IsBox, double Foundation, Segment? Segment)
{
    public bool IsTapered => Given.EndHeight != Given.Height;

    public LocalSection At(double x) => new(OutlineAt(x), Given, Profile, IsBox);

    public Outline OutlineAt(double x)
    {
        if (Profile is { } rolled)
        {
            return new(rolled.WebThickness, rolled.Height, rolled.FlangeWidth, rolled.FlangeThickness, rolled.FlangeWidth, rolled.FlangeThickness);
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
                given = beam.Cover is null ? given : given with
                {
                    BottomBarOffset = given.BottomBarOffset ?? beam.OffsetByCover(given.BottomBars),
                    TopBarOffset = given.TopBarOffset ?? beam.OffsetByCover(given.TopBars),
                };
                stretches.Add(new Stretch(reached, end, given, beam.Profile, beam.IsBox, segment?.Foundation ?? beam.Foundation, segment));
                reached = end;
            }
        }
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
