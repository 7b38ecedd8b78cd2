using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>Every load of a beam: the permanent ones, and the groups that are placed for the worst effect.</summary>
internal sealed class LoadSet
{
    /// <summary>
    /// Up to this many loads of a kind, permanent or temporary, each varies by itself. Beyond it those of one sense
    /// on one span vary together, which keeps the work linear in the number of loads.
    /// </summary>
    public const int MostSeparateLoads = 40;

    private readonly double[] edges;
    private readonly double responsibility;

    /// <param name="loads">As <see cref="BeamLoads"/> lists them.</param>
    public LoadSet(Beam beam, IReadOnlyList<AppliedLoad> loads)
    {
        edges = beam.EdgesWithSprings();
        responsibility = beam.Responsibility;
        Listed = loads;
        All = [.. loads.Where(load => load.IsTransverse)];
        Permanent = [.. loads.Where(load => !load.IsTemporary)];
        Groups = [.. GroupsOf(beam).Select((group, i) => group with { Index = i })];
        Rules = new PlacingRules(Groups);
        Nominal = Rules.Place(Weight);
    }

    /// <summary>Every load, axial forces and torques too.</summary>
    public IReadOnlyList<AppliedLoad> Listed { get; }

    /// <summary>The loads that bend the beam.</summary>
    public IReadOnlyList<AppliedLoad> All { get; }

    public IReadOnlyList<AppliedLoad> Permanent { get; }

    public IReadOnlyList<LoadGroup> Groups { get; }

    public PlacingRules Rules { get; }

    /// <summary>Every span loaded. Of loads that exclude each other it has the largest, and ranks go by size.</summary>
    public LoadGroup[] Nominal { get; }

    /// <summary>The ends of the lengths that temporary loads are placed on: supports and springs part them.</summary>
    public IReadOnlyList<double> Edges => edges;

    public bool IsAllDownward => All.All(load => load.Type != LoadType.Moment && load.Value >= 0 && load.EndValue >= 0);

    public bool HasAxial => Listed.Any(load => load.Type == LoadType.Axial);

    public bool HasTorque => Listed.Any(load => load.Type == LoadType.Torque);

    /// <summary>Whether there are too many loads for each to vary by itself.</summary>
    public bool IsCrowded =>
        Listed is not [{ StandsForForces: true }, ..]
        && Math.Max(Permanent.Count, Listed.Count - Permanent.Count) > MostSeparateLoads;

    /// <summary>A positive measure of a group's size, for choosing among groups where no effect is in view.</summary>
    public static double Weight(LoadGroup group) =>
        1 + group.Loads.Sum(load => Math.Abs(load.Type == LoadType.Distributed ? load.Resultant : load.Value));

    public static Loading Gathered(Mesh mesh, IEnumerable<AppliedLoad> loads, bool settles)
    {
        var loading = new Loading(mesh) { Settles = settles };
        foreach (AppliedLoad load in loads)
        {
            switch (load.Type)
            {
                case LoadType.Distributed:
                    loading.AddDistributed(load.From, load.To, load.Value, load.EndValue);
                    break;
                case LoadType.Force:
                    loading.AddForce(load.From, load.Value);
                    break;
                case LoadType.Moment:
                    loading.AddCouple(load.From, load.Value);
                    break;
            }
        }

        return loading;
    }

    /// <summary>γn, which multiplies design effects.</summary>
    public double Responsibility(Combination combination) => combination.Design ? responsibility : 1;

    /// <summary>These loads at the level of a combination.</summary>
    public IEnumerable<AppliedLoad> Factored(IEnumerable<AppliedLoad> loads, Combination combination, double psi = 1) =>
        loads.Select(load => load.Times(psi * Responsibility(combination) * load.Multiplier(combination)));

    /// <summary>The permanent loads and those of a placement, at the level of a combination.</summary>
    public IEnumerable<AppliedLoad> Acting(Combination combination, IEnumerable<LoadGroup> placed)
    {
        IEnumerable<AppliedLoad> variable = placed.SelectMany(group => Factored(group.Loads, combination, group.Psi));
        return Factored(Permanent, combination).Concat(variable);
    }

    /// <summary>The same for the solver, with the settlements if the placement has them.</summary>
    public Loading With(Mesh mesh, Combination combination, IReadOnlyList<LoadGroup> placed) =>
        Gathered(mesh, Acting(combination, placed), placed.Any(group => group.Sense == Sense.Settlement));

    /// <summary>
    /// The sets of permanent loads that each take their γf or 0.9: a load as a whole, but its part on each overhang
    /// by itself.
    /// </summary>
    public IEnumerable<AppliedLoad[]> PermanentSets(IReadOnlyList<Bay> overhangs)
    {
        bool isCrowded = Permanent.Count > MostSeparateLoads;
        IEnumerable<double> roots = overhangs.Select(bay => bay.LeftSupported ? bay.From : bay.To);
        double[] cuts = isCrowded ? edges : [0, .. roots.Distinct().Order(), edges[^1]];
        return
            from load in Permanent
            from part in Pieces(load, cuts)
            group part.Load by Key(part.Piece, load, isCrowded) into alike
            select alike.ToArray();
    }

    private static IEnumerable<(int Piece, AppliedLoad Load)> Pieces(AppliedLoad load, double[] cuts) =>
        load.Type == LoadType.Axial ? [(0, load)] : load.CutAt(cuts);

    /// <summary>Loads with the same key vary together. A case of given forces is one whole.</summary>
    private (int Span, Sense Sense, int Own) Key(int piece, AppliedLoad load, bool isCrowded) =>
        load.StandsForForces ? (1, Sense.Down, load.Number) : (piece, load.Sense, Own(load, isCrowded));

    /// <summary>Loads with the same number vary together. Uniform ones of one sense lose nothing by that.</summary>
    private int Own(AppliedLoad load, bool isCrowded)
    {
        if (load.IsRanked || load.Excludes is not null)
        {
            return load.Number;
        }

        if (isCrowded || load.IsUniformOver(edges[^1]))
        {
            return 0;
        }

        return load.IsSelfWeight ? -1 : load.Number;
    }

    private IEnumerable<LoadGroup> GroupsOf(Beam beam)
    {
        AppliedLoad[] temporary = [.. Listed.Where(load => load.IsTemporary)];
        bool isCrowded = temporary.Length > MostSeparateLoads;
        IEnumerable<LoadGroup> parts =
            from load in temporary
            from part in beam.Pattern ? Pieces(load, edges) : [(0, load)]
            group part.Load by Key(part.Piece, load, isCrowded) into alike
            orderby alike.Key
            select new LoadGroup(alike.Key.Span, alike.Key.Sense, [.. alike]);
        foreach (LoadGroup group in parts)
        {
            yield return group with { IsHeld = !beam.Pattern && group.Ruled is null };
        }

        if (beam.Joints.Any(joint => joint.Type == JointType.Settlement && joint.Value != 0))
        {
            yield return new LoadGroup(0, Sense.Settlement, []) { IsHeld = true };
        }
    }
}
