using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Steel;

/// <summary>Stiffeners, and larger sections that come with the deck and the stiffeners that they need.</summary>
internal static class SteelRemedies
{
    /// <summary>Stiffeners, where the beam has none, and a larger section.</summary>
    public static IEnumerable<Remedy> StrongerWeb(AnalysedBeam beam)
    {
        if (beam.Beam.Stiffeners?.Spacing is null)
        {
            Candidate unchanged = new(beam.Beam, () => (Text.Same(""), []));
            yield return new Remedy(new Text("stiffeners", "рёбра жёсткости"), [Stiffened(unchanged, beam)]);
        }

        foreach (Remedy remedy in SteelWork.LargerSection(beam))
        {
            yield return remedy;
        }
    }

    /// <summary>
    /// Advice must leave nothing open, and to pass with no bracing takes far more steel than most floors need. So
    /// where the bracing or a welded web's stiffeners are not known, the same sections are also tried with them.
    /// </summary>
    public static IEnumerable<Remedy> AlsoHeld(Remedy sections, AnalysedBeam analysed)
    {
        yield return sections;

        Beam beam = analysed.Beam;
        if (beam is not { Steel: not null, IsOneSection: false, Scope: null or CheckScope.All })
        {
            yield break;
        }

        bool needsDeck = beam.Bracing is null && beam.Profile?.Family != ProfileFamily.Tube;
        bool needsStiffeners = beam is { Stiffeners: null, Profile: null } && analysed.HasWeb();
        Candidate Held(Candidate candidate)
        {
            Candidate decked = needsDeck ? Decked(candidate) : candidate;
            return needsStiffeners ? Stiffened(decked, analysed) : decked;
        }

        if (needsDeck || needsStiffeners)
        {
            Text range = needsDeck
                ? Text.Of($"{sections.Range}, under a deck", $"{sections.Range}, с настилом")
                : Text.Of($"{sections.Range}, with stiffeners", $"{sections.Range}, с рёбрами");
            yield return new Remedy(range, [.. sections.Candidates.Select(Held)]);
        }
    }

    private static Candidate Decked(Candidate candidate) => Further(
        candidate, candidate.Beam with { Bracing = Bracing.Deck },
        new("A deck fastened to the top flange", "Настил, прикреплённый к верхнему поясу"),
        Remedy.Edit(candidate.Beam.Origin, Field.Bracing, new Text("deck", "настил")));

    private static Candidate Stiffened(Candidate candidate, AnalysedBeam present)
    {
        double spacing = present.StiffenerSpacing();
        Text description = Text.Of(
            $"Stiffeners at the supports, under the forces and every {Unit.M.Show(spacing)}",
            $"Рёбра жёсткости на опорах, под силами и через {Unit.M.Show(spacing)}");
        Beam stiffened = candidate.Beam with { Stiffeners = Stiffeners.Every(spacing) };
        return Further(candidate, stiffened, description, Remedy.Edit(stiffened.Origin, Field.Stiffeners, spacing));
    }

    /// <summary>A candidate with one more cell changed.</summary>
    private static Candidate Further(Candidate candidate, Beam changed, Text change, CellEdit edit) =>
        new(changed, () =>
        {
            (Text before, CellEdit[] edits) = candidate.Describe();
            Text description = edits.Length == 0 ? change : Text.Join(". ", [before, change]);
            return (description, [.. edits, edit]);
        });
}
