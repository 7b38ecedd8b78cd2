using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Detailing;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>The reinforcement of one trial.</summary>
/// <param name="Stirrups">None where they are not sought.</param>
internal readonly record struct Reinforcing(PlacedBars Bottom, PlacedBars Top, Stirrups Stirrups)
{
    /// <summary>Whether it is nowhere better than another, in all that a module depends on.</summary>
    public bool IsWithin(in Reinforcing other, CheckModule module)
    {
        if (IsNearer(Bottom, other.Bottom) || IsNearer(Top, other.Top))
        {
            return false;
        }

        string? id = module.Kinds is [var first, ..] ? first.Id : null;
        bool ignoresBars = id is CheckIds.StrengthShear or DetailingIds.Stirrups;
        bool ignoresDiameters = id is CheckIds.StrengthBending || module.Scope == CheckScope.Deflection;
        bool ignoresStirrups = id is CheckIds.StrengthBending || module.Scope != CheckScope.All;
        bool hasNoMoreBars = Bottom.Bars.Area <= other.Bottom.Bars.Area && Top.Bars.Area <= other.Top.Bars.Area;
        return (ignoresBars || hasNoMoreBars)
            && (ignoresBars || ignoresDiameters || (!IsThinner(Bottom, other.Bottom) && !IsThinner(Top, other.Top)))
            && (ignoresStirrups || HasNoBetterStirrups(other.Stirrups));
    }

    private static bool IsNearer(PlacedBars one, PlacedBars other) => one.Offset > 0 && one.Offset < other.Offset;

    private static bool IsThinner(PlacedBars one, PlacedBars other) =>
        one.Diameter > 0 && one.Diameter < other.Diameter;

    private bool HasNoBetterStirrups(Stirrups other) =>
        Stirrups is not { Legs: > 0 } own
        || (other is { Legs: > 0 }
            && own.Spacing >= other.Spacing
            && own.Area / own.Spacing <= other.Area / other.Spacing
            && own.Area / own.Legs / own.Spacing <= other.Area / other.Legs / other.Spacing);
}
