using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The placements of temporary loads that a concrete beam is solved for, one by one.</summary>
internal sealed class Placements
{
    /// <summary>Joints and foundations defeat the usual patterns, so up to this many spans all are tried.</summary>
    public const int ExhaustiveUpTo = 5;

    // A placement is added where it beats every one before it, in the elastic beam, by this share of the peak.
    private const double Gain = 1e-3;

    // Loads that add nothing to a sustained effect still crack the beam, so they are placed as for all loads.
    private const double ShareOfTotal = 1e-3;

    // As shares of the height. Tension adds to sagging with the negative ones, and to hogging with the others.
    private static readonly double[] AxialLevers = [-1 / 6.0, -0.5, 1 / 6.0, 0.5];

    private readonly Scheme scheme;
    private readonly List<LoadGroup[]> found = [];

    private Placements(Scheme scheme) => this.scheme = scheme;

    private LoadSet Loads => scheme.Loads;

    /// <summary>The first is the nominal one. Those with every held group come before the others.</summary>
    public static List<LoadGroup[]> Of(Scheme scheme, LinearAnalysis elastic)
    {
        var placements = new Placements(scheme);
        placements.Add(scheme.Loads.Nominal);
        if (scheme.IsPatterned)
        {
            placements.AddPatterns();
            placements.AddWorstOfElasticBeam(elastic);
            placements.AddWorstWithAxial(elastic);
            placements.AddWithAndWithoutSettlements();
        }

        return [.. placements.found.OrderBy(placed => !CountsInValues(scheme, placed))];
    }

    public static bool CountsInValues(Scheme scheme, LoadGroup[] placed) =>
        placed.Count(group => group.IsHeld) == scheme.Loads.Groups.Count(group => group.IsHeld);

    /// <summary>Whether every way of loading whole spans is tried.</summary>
    public static bool AreExhaustive(Scheme scheme)
    {
        bool isOnSupportsAlone = scheme.Beam.Joints.Count == 0 && !scheme.Structure.HasFoundation;
        bool isOrdinary = isOnSupportsAlone && scheme.Loads.IsAllDownward;
        return !isOrdinary && scheme.Loads.Edges.Count - 1 <= ExhaustiveUpTo;
    }

    private IEnumerable<Func<int, bool>> Patterns()
    {
        int spans = Loads.Edges.Count - 1;
        yield return _ => true;
        yield return span => span % 2 == 1;
        yield return span => span % 2 == 0;
        foreach (int left in Enumerable.Range(1, spans - 1))
        {
            yield return span => (span <= left ? left - span : span - left - 1) % 2 == 0;
        }

        foreach (int mask in Enumerable.Range(0, AreExhaustive(scheme) ? 1 << spans : 0))
        {
            yield return span => span == 0 || ((mask >> (span - 1)) & 1) == 1;
        }
    }

    private void AddPatterns()
    {
        // Each sense goes either on the loaded spans or on the others. A lone downward sense needs only the first.
        Sense[] senses = [.. Loads.Groups.Select(group => group.Sense).Distinct().Except([Sense.Settlement])];
        int choices = senses is [Sense.Down] ? 1 : 1 << senses.Length;
        foreach (Func<int, bool> isLoaded in scheme.Beam.Pattern ? Patterns() : [_ => true])
        {
            for (int swapped = 0; swapped < choices; swapped++)
            {
                bool IsSwapped(LoadGroup group) => ((swapped >> Array.IndexOf(senses, group.Sense)) & 1) == 1;
                bool Acts(LoadGroup group) =>
                    group.Sense == Sense.Settlement || isLoaded(group.Span) != IsSwapped(group);
                Add(Loads.Rules.Place(group => Acts(group) ? LoadSet.Weight(group) : 0));
            }
        }
    }

    /// <summary>What is worst in the elastic beam for each deflection, and for each face of each stretch.</summary>
    private void AddWorstOfElasticBeam(LinearAnalysis elastic)
    {
        Superposition total = elastic[Combination.Total];
        foreach (Superposition level in new[] { total, elastic[Combination.Sustained] })
        {
            MeasuredDeflection measured = elastic.Measured(level);
            foreach (Bay bay in scheme.LimitedBays)
            {
                double Deflection(LoadPart part, Station at) => bay.MeasureAt(part.Solution.Deflection, at);
                AddWorst(level, total, measured.In(bay), bay.Range, Deflection);
            }

            Envelope moment = level.Of(part => part.Moment);
            foreach (ElementRange range in scheme.Bays.SelectMany(StretchesWithin))
            {
                AddWorst(level, total, moment, range, (part, at) => part.Moment[at]);
            }
        }
    }

    /// <summary>What is worst for each face, with N at the lever of the core and at that of the bars.</summary>
    private void AddWorstWithAxial(LinearAnalysis elastic)
    {
        if (!Loads.HasAxial)
        {
            return;
        }

        Superposition total = elastic[Combination.Total];
        IEnumerable<(ElementRange Range, double Lever)> searches =
            from bay in scheme.Bays
            from range in StretchesWithin(bay)
            from share in AxialLevers
            select (range, share * scheme.LargestHeight(bay));
        foreach ((ElementRange range, double lever) in searches)
        {
            double At(LoadPart part, Station at) => part.Moment[at] + (lever * part.Axial[at]);
            Diagram Along(LoadPart part) =>
                Diagram.Build(scheme.Mesh, e => part.Moment.Pieces[e] + (lever * part.Axial.Pieces[e]));
            foreach (Superposition level in new[] { total, elastic[Combination.Sustained] })
            {
                AddWorst(level, total, level.Of(Along), range, At);
            }
        }
    }

    private IEnumerable<ElementRange> StretchesWithin(Bay bay) =>
        from range in scheme.Stretches.Select(scheme.RangeOf)
        let within = new ElementRange(Math.Max(range.First, bay.Range.First), Math.Min(range.End, bay.Range.End))
        where within.First < within.End
        select within;

    private void AddWorst(
        Superposition level,
        Superposition total,
        Envelope envelope,
        ElementRange range,
        Func<LoadPart, Station, double> effect)
    {
        Extreme[] peaks = [envelope.Peak(1, range), envelope.Peak(-1, range)];
        double least = Gain * peaks.Max(peak => Math.Abs(peak.Value));
        foreach ((Extreme peak, int sign) in peaks.Zip([1, -1]).Where(each => each.Second * each.First.Value > least))
        {
            double[] effects = [.. Loads.Groups.Select(group => sign * effect(level.Parts[group.Index], peak.At))];
            double Sum(LoadGroup[] placed) => placed.Sum(group => group.Psi * effects[group.Index]);
            double Cracking(LoadGroup group) => ShareOfTotal * sign * effect(total.Parts[group.Index], peak.At);
            LoadGroup[] worst = Loads.Rules.Place(group => effects[group.Index] + Cracking(group));
            if (Sum(worst) > found.Max(Sum) + least)
            {
                Add(worst);
            }
        }
    }

    private void AddWithAndWithoutSettlements()
    {
        if (Loads.Groups is not [.., { Sense: Sense.Settlement } settlements])
        {
            return;
        }

        foreach (LoadGroup[] placed in found.ToArray())
        {
            LoadGroup[] without = [.. placed.Where(group => group.Sense != Sense.Settlement)];
            Add([.. without, settlements]);
            Add(without);
        }
    }

    private void Add(LoadGroup[] placed)
    {
        if (!found.Exists(known => known.SequenceEqual(placed)))
        {
            found.Add(placed);
        }
    }
}
