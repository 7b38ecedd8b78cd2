using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Validation;

/// <summary>Whether the section is complete and possible on every stretch of the beam.</summary>
internal sealed class SectionRules(InputFaults faults, Beam beam, Stretch stretch)
{
    private static readonly Field[] SizeFields = [Field.Section, .. OverrideRules.Sizes.Select(size => size.Field)];

    private Section Given => stretch.Given;

    private double LeastHeight => Math.Min(Given.Height ?? 0, Given.EndHeight ?? Given.Height ?? 0);

    public static void Check(InputFaults faults, Beam beam, bool segmentsFit)
    {
        foreach ((Section section, Origin? origin) in MaterialRules.Sections(beam))
        {
            if (beam.Concrete is not null)
            {
                BarRules.CheckSizes(faults, section, origin);
            }
            else
            {
                OverrideRules.CheckIgnoredSizes(faults, beam, section, origin);
            }
        }

        // Where segments are misplaced or unread, the beam's own section may rightly be incomplete.
        bool arePlaced = segmentsFit || beam.Segments.Count == 0;
        bool mayLackSizes = !faults.Sound(Field.EndX) && beam.Section.Height is null;
        if (arePlaced && !mayLackSizes && faults.Sound(Field.Section))
        {
            bool hasSpans = faults.Sound(Field.Spans) && beam.Spans.Count > 0;
            foreach (Stretch stretch in SectionLayout.Of(hasSpans ? beam : beam with { Spans = [1] }))
            {
                new SectionRules(faults, beam, stretch).Check();
            }
        }
    }

    private void Check()
    {
        if (beam.Profile is null)
        {
            CheckComplete();
        }

        bool hasOutline = faults.Sound(SizeFields) && stretch.At(stretch.Start).HasOutline;
        bool hasShape = hasOutline && (beam.Profile is not null || CheckShape());
        if (beam.Concrete is not null)
        {
            double height = faults.Sound(Field.Height, Field.EndHeight) ? LeastHeight : 0;
            new BarRules(faults, stretch, height, hasShape, Blame).CheckPlaces();
        }
        else if (faults.Sound(SizeFields))
        {
            OverrideRules.CheckProperties(faults, beam, stretch, Blame);
        }
    }

    private void CheckComplete()
    {
        bool hasInertia = Given.Inertia is not null || !faults.Sound(Field.Inertia);
        bool byInertia = beam.Kind == BeamKinds.Elastic && hasInertia;
        if (byInertia && (Given.Width is null || Given.Height is null))
        {
            return;
        }

        if (beam.Concrete is null && Given is { Width: null, Height: null } && faults.Sound(Field.Width, Field.Height))
        {
            Missing(beam.Steel is null ? Field.Inertia : Field.Section, beam.Steel is null
                ? new(
                    "an elastic beam needs I, or b and h, or a rolled profile.",
                    "для упругой балки нужен I, либо b и h, либо прокатный профиль.")
                : new(
                    "a steel beam needs a rolled profile (30Б1) or the sizes of its plates.",
                    "для стальной балки нужен прокатный профиль (30Б1) или размеры листов."));
            return;
        }

        Need(Field.Width, Given.Width, new("the section's width is required.", "не задана ширина сечения."));
        Need(Field.Height, Given.Height, new("the section's height is required.", "не задана высота сечения."));
        if (beam.IsBox)
        {
            Need(Field.Wall, Given.Wall, new(
                "a box needs the thickness of its wall.",
                "для короба нужна толщина стенки."));
            return;
        }

        if (Given.Wall is not null)
        {
            faults.Error(Blame(Field.Wall), Field.Wall, new(
                "only a box has a wall; the web of other sections is b.",
                "задаётся только для короба; у других сечений стенка — это b."));
        }

        NeedBoth(Field.TopFlangeWidth, Given.TopFlangeWidth, Field.TopFlangeThickness, Given.TopFlangeThickness);
        NeedBoth(
            Field.BottomFlangeWidth, Given.BottomFlangeWidth, Field.BottomFlangeThickness, Given.BottomFlangeThickness);
    }

    private bool CheckShape()
    {
        Outline outline = stretch.OutlineAt(stretch.Start);
        Text Width() => Unit.Mm.Show(Given.Width!.Value);
        (Field, double)[] flanges =
            [(Field.TopFlangeWidth, outline.TopWidth), (Field.BottomFlangeWidth, outline.BottomWidth)];
        foreach ((Field field, double flange) in flanges)
        {
            if (flange < Given.Width)
            {
                faults.Error(Blame(field, Field.Width), field, Text.Of(
                    $"the flange is narrower than b = {Width()}.",
                    $"полка уже, чем b = {Width()}."));
            }
        }

        if (beam.IsBox && outline.Web >= Given.Width)
        {
            faults.Error(Blame(Field.Wall, Field.Width), Field.Wall, Text.Of(
                $"two walls leave no hollow in b = {Width()}.", $"две стенки не оставляют полости при b = {Width()}."));
        }

        if (outline.TopThickness + outline.BottomThickness >= LeastHeight)
        {
            Field field = Given.TopFlangeThickness is not null ? Field.TopFlangeThickness
                : Given.BottomFlangeThickness is not null ? Field.BottomFlangeThickness : Field.Wall;
            Text height = Unit.Mm.Show(LeastHeight);
            faults.Error(Blame(field, Field.Height, Field.EndHeight), field, Text.Of(
                $"the flanges do not fit in the height of {height}.", $"полки не помещаются в высоту {height}."));
        }

        return faults.Sound(SizeFields);
    }

    private void NeedBoth(Field widthField, double? width, Field thicknessField, double? thickness)
    {
        if ((width is null) != (thickness is null))
        {
            faults.Missing(Blame(widthField, thicknessField), width is null ? widthField : thicknessField, new(
                "a flange needs both its width and its thickness.", "для полки нужны и ширина, и толщина."));
        }
    }

    private void Need(Field field, double? value, Text message)
    {
        if (value is null)
        {
            Missing(field, message);
        }
    }

    private void Missing(Field field, Text message) => faults.Missing(beam.Origin, field, message);

    /// <summary>The segment's row if it sets any of these values, else the beam's.</summary>
    private Origin? Blame(params Field[] fields) =>
        stretch.Segment?.Origin is { } origin && fields.Any(origin.IsFilled) ? origin : beam.Origin;
}
