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

    /// <summary>From where to where, as a message names it.</summary>
    public Text Extent() => Text.Of($"{Unit.M.FromModel(Start)}…{Unit.M.Show(End)}");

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
