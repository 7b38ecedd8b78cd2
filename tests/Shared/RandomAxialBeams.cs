using BeamReports.Core.Model;

namespace BeamReports.Tests;

/// <summary>Seeded concrete beams that carry axial forces.</summary>
internal static class RandomAxialBeams
{
    public static Load Axial(double value, LoadCase loadCase = LoadCase.Permanent) => new(loadCase, LoadType.Axial, value);

    /// <summary>Of any shape and scheme, by any method, from a tie that is cracked through to a crushed strut.</summary>
    public static Beam Any(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete();
        beam = beam.With(s => s with { TopBars = random.OneOf(s.TopBars, s.BottomBars, Bars.Of(3, 25)), TopBarOffset = 50 });
        beam = random.OneOf(beam, beam, random.Scheme(beam));
        double squash = beam.Concrete!.Rb * beam.Section.Width!.Value * beam.Section.Height!.Value;
        Load Force()
        {
            double share = random.OneOf(random.Between(-0.15, 0.15), random.Between(-0.05, 0.05), random.Between(0, 1.1));
            Load load = Axial(share * squash, random.OneOf(LoadCase.Permanent, LoadCase.Permanent, LoadCase.Live, LoadCase.Wind));
            return random.OneOf(load, load, load with { X = Math.Round(0.3 * beam.Length) });
        }

        beam = beam.With(s => s with { EndHeight = random.OneOf(null, null, null, null, 1.2 * s.Height) });
        return beam with { Method = (DeflectionMethod)(seed % 4), Loads = random.OneOf<Load[]>([Force()], [Force(), Force()]) };
    }
}
