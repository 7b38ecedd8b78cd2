using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Plates;

/// <summary>Thicker flanges for a welded I of one section.</summary>
internal static class FlangeRemedies
{
    private const double Step = 2;
    private const int Steps = 10;

    public static IEnumerable<Remedy> For(AnalysedBeam analysed)
    {
        Beam beam = analysed.Beam;
        if (beam is not { Profile: null, IsBox: false, Segments.Count: 0 }
            || beam.Section is not { TopFlangeThickness: { } top, BottomFlangeThickness: { } bottom })
        {
            return [];
        }

        Candidate With(double added)
        {
            Section section = beam.Section with
            {
                TopFlangeThickness = top + added,
                BottomFlangeThickness = bottom + added,
            };
            Text gain = Unit.Mm.Show(added);
            CellEdit[] edits =
            [
                Remedy.Edit(beam.Origin, Field.TopFlangeThickness, top + added),
                Remedy.Edit(beam.Origin, Field.BottomFlangeThickness, bottom + added),
            ];
            Text description = Text.Of($"Both flanges thicker by {gain}", $"Оба пояса толще на {gain}");
            return new Candidate(beam with { Section = section }, () => (description, edits));
        }

        Text range = new("thicker flanges", "более толстые пояса");
        return [new Remedy(range, [.. Enumerable.Range(1, Steps).Select(count => With(count * Step))])];
    }
}
