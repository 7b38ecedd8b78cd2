using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>A crack check with the magnitudes of the moments at its section, under all loads and under the sustained ones.</summary>
internal sealed record CrackFinding(Check Check, Station At, int Sign, double Total, double Sustained, bool Cracked);

/// <summary>Finds the widest cracks at each face, along the whole beam and over every placement of the loads.</summary>
internal sealed class CrackChecks
{
    // Finite, so that the search still finds the largest moment on a face without bars.
    private const double NoBars = 1e30;

    private readonly ConcreteAnalysis analysis;
    private readonly CrackingSection?[] uniform;

    public CrackChecks(ConcreteAnalysis analysis)
    {
        this.analysis = analysis;
        uniform = new CrackingSection?[2 * Scheme.Stretches.Count];
    }

    private Scheme Scheme => analysis.Sections.Scheme;

    public List<CrackFinding> Run(Findings findings)
    {
        List<CrackFinding> found = [];
        foreach (int sign in ConcreteSections.Signs)
        {
            Extreme widest = Worst(sign, (solved, at) => Width(solved, at, sign, Duration.Short));
            if (widest.Value > 0)
            {
                Add(Duration.Long, sign, Worst(sign, (solved, at) => Width(solved, at, sign, Duration.Long)));
                Add(Duration.Short, sign, widest);
            }
        }

        if (found.Count == 0)
        {
            (int sign, Extreme nearest) = ConcreteSections.Signs.Select(sign => (sign, Worst(sign, (solved, at) => Overload(solved, at, sign)))).MaxBy(pair => pair.Item2.Value);
            Add(Duration.Long, sign, nearest with { Value = 0 });
            Add(Duration.Short, sign, nearest with { Value = 0 });
        }

        return found;

        void Add(Duration duration, int sign, Extreme width)
        {
            string id = duration == Duration.Long ? CheckIds.CrackLong : CheckIds.CrackShort;
            Check check = Check.Of(id, Math.Max(0, width.Value), CrackWidth.Limit(Scheme.Beam.Rebar!, duration), Unit.Mm, Clauses.CrackLimit);
            ConcreteCase solved = analysis.Cases[width.Case];
            found.Add(new CrackFinding(
                findings.Add(check with { Detail = Faces.Name(sign) }, width.At),
                width.At, sign, Total(solved, width.At, sign), Sustained(solved, width.At, sign), Overload(solved, width.At, sign) > 0));
        }
    }

    /// <summary>The largest σs in a crack at a face, which is huge if it has no bars; not above zero if the face is whole.</summary>
    public Extreme HighestBarStress(int sign) => Worst(sign, (solved, at) =>
        Overload(solved, at, sign) is <= 0 and var margin ? margin : Total(solved, at, sign) * Section(at, sign).StressPerMoment);

    /// <summary>The maximum of a quantity over the placements and the elements. It is only sought where the face is stretched.</summary>
    public Extreme Worst(int sign, Func<ConcreteCase, Station, double> quantity)
    {
        var worst = new Extreme(-1, default);
        for (int i = 0; i < analysis.Cases.Count; i++)
        {
            ConcreteCase solved = analysis.Cases[i];
            Diagram moment = solved[LoadState.TotalShort].Moment;
            Extreme found = Scan.Max(Scheme.Mesh.All, at => sign * moment[at] > 0 ? quantity(solved, at) : -1);
            worst = Extreme.Exceeds(found.Value, worst.Value) ? found with { Case = i } : worst;
        }

        return worst;
    }

    private static double Total(ConcreteCase solved, Station at, int sign) => sign * solved[LoadState.TotalShort].Moment[at];

    // Creep redistributes the sustained moment of an indeterminate beam; the larger of before and after is taken.
    private static double Sustained(ConcreteCase solved, Station at, int sign) =>
        Math.Max(0, Math.Max(sign * solved[LoadState.SustainedShort].Moment[at], sign * solved[LoadState.SustainedLong].Moment[at]));

    /// <summary>M/Mcrc − 1. Searches use it for a whole section, so that they still climb towards a crack.</summary>
    private double Overload(ConcreteCase solved, Station at, int sign) => (Total(solved, at, sign) / Section(at, sign).CrackingMoment) - 1;

    private double Width(ConcreteCase solved, Station at, int sign, Duration duration)
    {
        CrackingSection section = Section(at, sign);
        double total = Total(solved, at, sign);
        if (total <= section.CrackingMoment)
        {
            return (total / section.CrackingMoment) - 1;
        }

        double sustained = Sustained(solved, at, sign);
        double longTerm = section.Width(CrackWidth.LongTermFactor, sustained);
        return duration == Duration.Long ? longTerm : CrackWidth.ShortTermWidth<Real>(longTerm, section.Width(1, total), section.Width(1, sustained)).Value;
    }

    private CrackingSection Section(Station at, int sign)
    {
        ref CrackingSection? known = ref uniform[(2 * Scheme.StretchIndex(at.Element)) + (sign > 0 ? 0 : 1)];
        if (known is { } cached)
        {
            return cached;
        }

        BendingSection section = analysis.Sections.At(at, sign);
        SectionTerms<Real> terms = section.Terms;
        var found = new CrackingSection(section.CrackingMoment, NoBars, 0, 0);
        if (section.HasStretchedBars)
        {
            Real area = CrackWidth.StretchedArea(terms, CrackWidth.StretchedDepth(terms, section.Centroid));
            Real spacing = CrackWidth.Spacing(area, terms.StretchedBars.Area, CrackWidth.MeanDiameter<Real>(Faces.BarsOf(Scheme.StretchAt(at).Given, sign)));
            found = new CrackingSection(section.CrackingMoment, section.BarStressPerMoment(), spacing.Value, CrackWidth.BondFactor(Scheme.Beam.Rebar!));
        }

        known = Scheme.StretchAt(at).IsTapered ? null : found;
        return found;
    }

    private readonly record struct CrackingSection(double CrackingMoment, double StressPerMoment, double Spacing, double BondFactor)
    {
        public double Width(double durationFactor, double moment) => CrackWidth.Width(
            durationFactor, BondFactor, Stiffness.Psi<Real>(CrackingMoment, moment), moment * StressPerMoment, RebarTable.ElasticModulus, Spacing).Value;
    }
}
