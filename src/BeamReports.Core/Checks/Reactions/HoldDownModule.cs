using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Reactions;

/// <summary>Makes it a condition that a support which some design combination lifts is held down.</summary>
internal sealed class HoldDownModule : CheckModule
{
    // In N: less than this is rounding.
    private const double Noise = 1;

    public override IReadOnlyList<CheckKind> Kinds => [];

    /// <summary>A beam that tips off its support has no deflection to speak of, so every scope says it.</summary>
    public override CheckScope Scope => CheckScope.Deflection;

    public override bool AppliesTo(AnalysedBeam beam) => true;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        foreach (DesignReaction lifted in DesignReactions.Of(beam).Where(reaction => reaction.Least < -Noise))
        {
            int number = lifted.Index + 1;
            Text x = Unit.M.Show(lifted.X);
            Text force = Unit.KN.Show(-lifted.Least);
            Text message = Text.Of(
                $"Support {number}, at x = {x}, is held down against a design force of {force}.",
                $"Опора {number} (x = {x}) закреплена от отрыва на расчётное усилие {force}.");
            findings.Assume("hold-down", message, -lifted.Least, Unit.KN);
        }

        return Working.Nothing;
    }
}
