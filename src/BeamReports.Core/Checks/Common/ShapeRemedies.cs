using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A greater height, a camber, another rolled profile.</summary>
internal static class ShapeRemedies
{
    private const double HeightStep = 50;
    private const int HeightSteps = 20;
    private const double CamberStep = 5;

    /// <summary>Every height of the beam and of its segments rises by the same amount.</summary>
    public static Remedy GreaterHeight(Beam beam)
    {
        Candidate With(double rise)
        {
            Section Raise(Section section) => section with { Height = section.Height + rise, EndHeight = section.EndHeight + rise };
            Beam raised = beam with { Section = Raise(beam.Section), Segments = [.. beam.Segments.Select(segment => segment with { Section = Raise(segment.Section) })] };
            return new Candidate(raised, () =>
            {
                CellEdit[] edits = [.. HeightEdits(raised.Origin, raised.Section), .. raised.Segments.SelectMany(segment => HeightEdits(segment.Origin, segment.Section))];
                (Text height, Text before) = (Unit.Mm.Show(raised.Section.Height ?? 0), Unit.Mm.Show(beam.Section.Height ?? 0));
                return (
                    edits.Length == 1
                        ? Text.Of($"Height {height} instead of {before}", $"Высота {height} вместо {before}")
                        : Text.Of($"Every height greater by {Unit.Mm.Show(rise)}", $"Все высоты больше на {Unit.Mm.Show(rise)}"),
                    edits);
            });
        }

        Text most = Unit.Mm.Show(HeightSteps * HeightStep);
        return new Remedy(Text.Of($"a height greater by up to {most}", $"высота больше на величину до {most}"), [.. Enumerable.Range(1, HeightSteps).Select(i => With(i * HeightStep))]);
    }

    /// <summary>The two round cambers next to the least one that cures the worst span.</summary>
    public static Remedy Camber(Beam beam, double excess)
    {
        double least = Math.Ceiling((beam.Camber + excess) / CamberStep) * CamberStep;
        Candidate With(double camber) => new(beam with { Camber = camber }, () => (
            Text.Of($"A camber of {Unit.Mm.Show(camber)}", $"Строительный подъём {Unit.Mm.Show(camber)}"),
            [Remedy.Edit(beam.Origin, Field.Camber, Remedy.Millimetres(camber))]));
        return new Remedy(new Text("a camber", "строительный подъём"), [With(least), With(least + CamberStep)]);
    }

    /// <summary>A channel is replaced by a channel, and an I-beam by an I-beam of either standard.</summary>
    public static Remedy LightestProfile(Beam beam, RolledProfile present)
    {
        Candidate With(RolledProfile profile) => new(beam with { Profile = profile }, () => (
            Text.Of(
                $"Profile {profile} to {profile.Standard}, {profile.MassPerMetre} kg/m, instead of {present}",
                $"Профиль {profile} по {profile.Standard}, {profile.MassPerMetre} кг/м, вместо {present}"),
            [Remedy.Edit(beam.Origin, Field.Section, profile.Name)]));
        return new Remedy(
            new Text("every rolled profile of this kind in the tables", "все прокатные профили этого вида из сортаментов"),
            [.. RolledProfile.All.Where(p => p != present && (p.Family == present.Family || (p.IsIBeam && present.IsIBeam))).OrderBy(p => p.MassPerMetre).Select(With)]);
    }

    private static IEnumerable<CellEdit> HeightEdits(Origin? row, Section section) =>
        new[] { (Field: Field.Height, Value: section.Height), (Field: Field.EndHeight, Value: section.EndHeight) }
            .Where(height => height.Value is not null)
            .Select(height => Remedy.Edit(row, height.Field, Remedy.Millimetres(height.Value!.Value)));
}
