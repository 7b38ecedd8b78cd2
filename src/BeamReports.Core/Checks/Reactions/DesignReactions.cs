using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Reactions;

/// <summary>The range of a support's force, positive up, over every design combination.</summary>
/// <param name="Index">Its place among the reactions of a load part; the sheet numbers it from 1.</param>
internal sealed record DesignReaction(int Index, double X, double Least, double Largest);

internal static class DesignReactions
{
    public static DesignReaction[] Of(AnalysedBeam beam) => beam.Shared.Get(() => Find(beam.Design()).ToArray());

    private static IEnumerable<DesignReaction> Find(Superposition design)
    {
        foreach ((int index, Reaction reaction) in design.Parts[0].Reactions.Index())
        {
            double Force(LoadPart part) => part.Reactions[index].Force;
            if (reaction.Connection.IsSupport)
            {
                double least = design.Worst(part => -Force(part)).Sum(Force);
                yield return new DesignReaction(index, reaction.X, least, design.Worst(Force).Sum(Force));
            }
        }
    }
}
