using BeamReports.Core.Model;

namespace BeamReports.Tests;

/// <summary>Seeded concrete beams that carry axial forces.</summary>
internal static class RandomAxialBeams
{
    public static Load Axial(double value, LoadCase loadCase = LoadCase.Permanent) =>
        new(loadCase, LoadType.Axial, value);

    /// <summary>Of any shape, scheme and method, from a tie that is cracked through to a crushed strut.</summary>
    public static Beam Any(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete();
        Bars? top = random.OneOf(beam.Section.TopBars, beam.Section.BottomBars, Bars.Of(3, 25));
        beam = beam.With(s => s with { TopBars = top, TopBarOffset = 50 });
        beam = random.OneOf(beam, beam, random.Scheme(beam));
        double squash = beam.Concrete!.Rb * beam.Section.Width!.Value * beam.Section.Height!.Value;
        Load Force()
        {
            double[] shares = [random.Between(-0.15, 0.15), random.Between(-0.05, 0.05), random.Between(0, 1.1)];
            double share = random.OneOf(shares);
            LoadCase loadCase = random.OneOf(LoadCase.Permanent, LoadCase.Permanent, LoadCase.Live, LoadCase.Wind);
            Load load = Axial(share * squash, loadCase);
            return random.OneOf(load, load, load with { X = Math.Round(0.3 * beam.Length) });
        }

        beam = beam.With(s => s with { EndHeight = random.OneOf(null, null, null, null, 1.2 * s.Height) });
        Load[] forces = random.OneOf<Load[]>([Force()], [Force(), Force()]);
        return beam with { Method = (DeflectionMethod)(seed % 4), Loads = forces };
    }
}
