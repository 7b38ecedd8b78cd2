using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Common;

/// <summary>
/// One check of a beam, or a few that share a search. It owns its ids and titles, when it applies, its search, its
/// printed steps, its remedies, the readings it relies on, and what it leaves unchecked. It keeps no state.
/// </summary>
internal abstract class CheckModule
{
    /// <summary>The ids that it may record, with their titles, in the order in which results list them.</summary>
    public abstract IReadOnlyList<CheckKind> Kinds { get; }

    /// <summary>The narrowest scope that still holds it.</summary>
    public abstract CheckScope Scope { get; }

    /// <summary>Whether it needs the forces along the beam, and so is not made for one section.</summary>
    public virtual bool NeedsDiagrams => Scope != CheckScope.All;

    public virtual IReadOnlyList<Reading> Readings => [];

    public abstract bool AppliesTo(AnalysedBeam beam);

    /// <summary>Finds the worst sections and records their checks, open items and conditions.</summary>
    public abstract Working Run(AnalysedBeam beam, Findings findings);

    /// <summary>What of its subject the verdict does not cover, for a beam that it applies to.</summary>
    public virtual IEnumerable<Text> NotChecked(AnalysedBeam beam) => [];
}
