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
        Text total = new("Total characteristic load", "Полная нормативная нагрузка");
        Text sustained = new("Sustained characteristic load", "Длительная нормативная нагрузка");
        Text design = new("Total design load", "Полная расчётная нагрузка");
        Text sustainedDesign = new("Sustained design load", "Длительная расчётная нагрузка");
        yield return new(Combination.Total, total, "q");
        yield return new(Combination.Sustained, sustained, "q_l");
        yield return new(Combination.DesignTotal, design, "q_d");
        if (beam.Concrete is not null && (beam.Scope ?? CheckScope.All) == CheckScope.All)
        {
            yield return new(Combination.DesignSustained, sustainedDesign, "q_d,l");
        }
    }
}
