using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>One way in which the loads may act together: a factor for each part of a superposition.</summary>
internal sealed class Arrangement(IReadOnlyList<LoadPart> parts, double[] factors)
{
    public IReadOnlyList<double> Factors => factors;

    /// <summary>The loads as they act. A permanent load at its γf comes as 0.9 of it and, apart, the rest.</summary>
    public IEnumerable<AppliedLoad> Loads =>
        parts.SelectMany((part, i) => factors[i] == 0 ? [] : part.Loads.Select(load => load.Times(factors[i])));

    /// <param name="effect">It must be linear in the loads.</param>
    public double Sum(Func<LoadPart, double> effect)
    {
        double sum = 0;
        for (int i = 0; i < factors.Length; i++)
        {
            sum += factors[i] == 0 ? 0 : factors[i] * effect(parts[i]);
        }

        return sum;
    }

    public Diagram Diagram(Func<LoadPart, Diagram> quantity)
    {
        Diagram[] diagrams = [.. parts.Select(quantity)];
        return Mechanics.Beams.Diagram.Build(diagrams[0].Mesh, element => Combine(diagrams, factors, element));
    }

    internal static Quintic Combine(Diagram[] diagrams, double[] factors, int element)
    {
        Quintic sum = default;
        for (int i = 0; i < diagrams.Length; i++)
        {
            if (factors[i] != 0)
            {
                sum += factors[i] * diagrams[i].Pieces[element];
            }
        }

        return sum;
    }
}
