using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>
/// A linear beam under one combination, solved once for each part of its loads that can vary. That covers every
/// placement of the temporary loads, both factors of the permanent ones, and the settlements on and off.
/// </summary>
/// <param name="parts">
/// One for each of the load set's groups, in their order; then what each set of permanent loads adds at its γf to its
/// value at 0.9; and last the loads that always act.
/// </param>
internal sealed class Superposition(LoadSet loads, Combination combination, IReadOnlyList<LoadPart> parts)
{
    // Up to this many parts that vary, listing every arrangement is cheaper than choosing one for each element.
    private const int MostListedParts = 2;

    // Where the signs of the parts are read. Not at the very ends, where a part may be exactly zero.
    private static readonly double[] Probes = [0.01, 0.5, 0.99];

    public IReadOnlyList<LoadPart> Parts => parts;

    public Envelope Moment => field ??= Of(part => part.Moment, isValue: !combination.Design);

    public Envelope Shear => field ??= Of(part => part.Shear, isValue: !combination.Design);

    /// <summary>Positive in compression.</summary>
    public Envelope Axial => field ??= Of(part => part.Axial);

    public Envelope Torque => field ??= Of(part => part.Torque);

    /// <summary>Every span loaded, and each permanent load at its γf.</summary>
    public Arrangement Nominal => new(parts, FactorsOf(loads.Nominal));

    /// <summary>The arrangement that makes an effect largest.</summary>
    /// <param name="effect">It must be linear in the loads.</param>
    public Arrangement Worst(Func<LoadPart, double> effect)
    {
        var effects = new double[parts.Count];
        for (int i = 0; i < parts.Count - 1; i++)
        {
            effects[i] = effect(parts[i]);
        }

        var factors = new double[parts.Count];
        Choose(effects, factors, isValue: false);
        return new Arrangement(parts, factors);
    }

    /// <summary>The envelope of a quantity. Its first case is the nominal arrangement.</summary>
    /// <param name="isValue">For the values of a result, in which the held groups always act.</param>
    public Envelope Of(Func<LoadPart, Diagram> quantity, bool isValue = false)
    {
        Diagram[] diagrams = [.. parts.Select(quantity)];
        Mesh mesh = diagrams[0].Mesh;
        Diagram Fixed(double[] factors) =>
            Diagram.Build(mesh, element => Arrangement.Combine(diagrams, factors, element));
        if (parts.Count - 1 <= MostListedParts && !loads.Rules.Apply)
        {
            return new Envelope([.. EveryArrangement(isValue).Select(Fixed)]);
        }

        List<Diagram> cases = [Fixed(FactorsOf(loads.Nominal))];
        foreach ((int sign, double t) in Probes.SelectMany(t => new[] { (1, t), (-1, t) }))
        {
            Diagram bound = Bound(diagrams, sign, t, isValue);
            if (!cases.Exists(known => known.Pieces.AsSpan().SequenceEqual(bound.Pieces)))
            {
                cases.Add(bound);
            }
        }

        return new Envelope([.. cases]);
    }

    /// <summary>The placement that pushes a quantity, at a station, furthest in the direction of the sign.</summary>
    public LoadGroup[] WorstFor(Func<Solution, Diagram> quantity, Station at, int sign) =>
        loads.Rules.Place(group => sign * quantity(parts[group.Index].Solution)[at]);

    public Solution Under(IReadOnlyList<LoadGroup> placed)
    {
        var arrangement = new Arrangement(parts, FactorsOf(placed));
        Diagram deflection = arrangement.Diagram(part => part.Solution.Deflection);
        return new Solution(deflection, arrangement.Diagram(part => part.Moment));
    }

    private bool IsHeld(int part) => part < loads.Groups.Count && loads.Groups[part].IsHeld;

    private double[] FactorsOf(IReadOnlyList<LoadGroup> placed)
    {
        var factors = new double[parts.Count];
        factors.AsSpan(loads.Groups.Count).Fill(1);
        foreach (LoadGroup group in placed)
        {
            factors[group.Index] = group.Psi;
        }

        return factors;
    }

    /// <summary>The later parts are switched off first, so that of two mirror spans the left one is reported.</summary>
    private List<double[]> EveryArrangement(bool isValue)
    {
        List<double[]> arrangements = [FactorsOf(loads.Groups)];
        foreach (int part in Enumerable.Range(0, parts.Count - 1).Reverse().Where(part => !isValue || !IsHeld(part)))
        {
            double[] Without(double[] factors) => [.. factors[..part], 0, .. factors[(part + 1)..]];
            arrangements.AddRange(arrangements.ConvertAll(Without));
        }

        return arrangements;
    }

    /// <summary>In each element, the arrangement that is worst at one point of it.</summary>
    private Diagram Bound(Diagram[] diagrams, int sign, double t, bool isValue)
    {
        var bound = new Diagram(diagrams[0].Mesh);
        var effects = new double[parts.Count];
        var factors = new double[parts.Count];
        for (int element = 0; element < bound.Mesh.Count; element++)
        {
            for (int i = 0; i < diagrams.Length; i++)
            {
                effects[i] = sign * diagrams[i].Pieces[element].At(t);
            }

            Choose(effects, factors, isValue);
            bound.Pieces[element] = Arrangement.Combine(diagrams, factors, element);
        }

        return bound;
    }

    private void Choose(double[] effects, double[] factors, bool isValue)
    {
        loads.Rules.Choose(effects, factors);
        for (int i = 0; i < factors.Length; i++)
        {
            if (i == factors.Length - 1 || (isValue && IsHeld(i)))
            {
                factors[i] = 1;
            }
            else if (i >= loads.Groups.Count)
            {
                factors[i] = effects[i] > 0 ? 1 : 0;
            }
        }
    }
}
