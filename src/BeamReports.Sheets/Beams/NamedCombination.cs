using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Model;

namespace BeamReports.Sheets.Beams;

/// <summary>A combination with its name, and the symbol of its uniform load.</summary>
internal sealed record NamedCombination(Combination Loads, Text Name, string Symbol)
{
    /// <summary>Those that the beam's checks use.</summary>
    public static IEnumerable<NamedCombination> UsedBy(Beam beam)
    {
        yield return new(Combination.Total, new("All loads, characteristic", "Полная нормативная"), "q");
        yield return new(Combination.Sustained, new("Sustained, characteristic", "Длительная нормативная"), "q_l");
        yield return new(Combination.DesignTotal, new("All loads, design", "Полная расчётная"), "q_d");
        if (beam.Concrete is not null && (beam.Scope ?? CheckScope.All) == CheckScope.All)
        {
            yield return new(Combination.DesignSustained, new("Sustained, design", "Длительная расчётная"), "q_d,l");
        }
    }
}
