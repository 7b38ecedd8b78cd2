using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Common;

/// <summary>What each scope of checking holds.</summary>
internal static class Scopes
{
    public static bool Holds(this CheckScope scope, CheckModule module) => scope switch
    {
        CheckScope.All => true,
        CheckScope.Serviceability => module.Scope != CheckScope.All,
        _ => module.Scope == CheckScope.Deflection,
    };

    /// <summary>What a verdict says of a narrowed scope; null for the whole.</summary>
    public static Text? Words(this CheckScope scope) => scope switch
    {
        CheckScope.All => null,
        CheckScope.Serviceability => new("serviceability only", "только II группа"),
        _ => new("deflection only", "только прогиб"),
    };
}
