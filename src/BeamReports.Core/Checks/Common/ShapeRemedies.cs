using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A greater height, and a camber.</summary>
internal static class ShapeRemedies
{
    public const double HeightStep = 50;

    private const int HeightSteps = 20;
    private const double CamberStep = 5;

    /// <summary>Every height of the beam and of its segments rises by the same amount.</summary>
    public static Remedy GreaterHeight(Beam beam)
    {
        Text most = Unit.Mm.Show(HeightSteps * HeightStep);
        return new Remedy(
            Text.Of($"a height greater by up to {most}", $"высота больше на величину до {most}"),
            [.. Enumerable.Range(1, HeightSteps).Select(step => Raised(beam, step * HeightStep))]);
    }

    /// <summary>The two round cambers next to the least one that cures the worst span.</summary>
    public static Remedy Camber(Beam beam, double excess)
    {
        double least = Math.Ceiling((beam.Camber + excess) / CamberStep) * CamberStep;
        Candidate With(double camber) => new(beam with { Camber = camber }, () => (
            Text.Of($"A camber of {Unit.Mm.Show(camber)}", $"Строительный подъём {Unit.Mm.Show(camber)}"),
            [Remedy.Edit(beam.Origin, Field.Camber, camber)]));
        return new Remedy(new Text("a camber", "строительный подъём"), [With(least), With(least + CamberStep)]);
    }

    private static Candidate Raised(Beam beam, double rise)
    {
        Section Raise(Section section) =>
            section with { Height = section.Height + rise, EndHeight = section.EndHeight + rise };

        Beam raised = beam with
        {
            Section = Raise(beam.Section),
            Segments = [.. beam.Segments.Select(segment => segment with { Section = Raise(segment.Section) })],
        };
        return new Candidate(raised, () =>
        {
            CellEdit[] edits =
            [
                .. HeightEdits(raised.Origin, raised.Section),
                .. raised.Segments.SelectMany(segment => HeightEdits(segment.Origin, segment.Section)),
            ];
            Text height = Unit.Mm.Show(raised.Section.Height ?? 0);
            Text before = Unit.Mm.Show(beam.Section.Height ?? 0);
            Text step = Unit.Mm.Show(rise);
            Text description = edits.Length == 1 && beam.Section.Height is not null
                ? Text.Of($"Height {height} instead of {before}", $"Высота {height} вместо {before}")
                : Text.Of($"Every height greater by {step}", $"Все высоты больше на {step}");
            return (description, edits);
        });
    }

    private static IEnumerable<CellEdit> HeightEdits(Origin? row, Section section)
    {
        if (section.Height is { } height)
        {
            yield return Remedy.Edit(row, Field.Height, height);
        }

        if (section.EndHeight is { } endHeight)
        {
            yield return Remedy.Edit(row, Field.EndHeight, endHeight);
        }
    }
}
