using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Cracks;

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
            Add(Duration.Long, sign, nearest);
            Add(Duration.Short, sign, nearest);
        }

        return found;

        void Add(Duration duration, int sign, Extreme width)
        {
            ConcreteCase solved = analysis.Cases[width.Case];
            (Station at, double sustained) = duration == Duration.Long || Scheme.StretchAt(width.At).IsTapered
                ? (width.At, Sustained(solved, width.At, sign))
                : Peaks(solved, width.At, sign);
            double total = Total(solved, at, sign);
            Check check = Check.Of(
                duration == Duration.Long ? CheckIds.CrackLong : CheckIds.CrackShort, Math.Max(0, Section(at, sign).Width(duration, total, sustained)),
                Limit(duration).Width, Unit.Mm, Limit(duration).Clause);
            found.Add(new CrackFinding(findings.Add(check with { Detail = Faces.Name(sign) }, at), at, sign, total, sustained, Overload(solved, at, sign) > 0));
        }
    }

    /// <summary>The largest σs in a crack at a face, which is huge if it has no bars; not above zero if the face is whole.</summary>
    public Extreme HighestBarStress(int sign) => Worst(sign, (solved, at) =>
        Overload(solved, at, sign) is <= 0 and var margin ? margin : Total(solved, at, sign) * Section(at, sign).StressPerMoment);

    /// <summary>The maximum of a quantity over the placements and the elements. It is only sought where the face is in tension.</summary>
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

    /// <summary>The user's own limit may tighten that of the code, but not ease it.</summary>
    private (double Width, Text Clause) Limit(Duration duration)
    {
        double ofCode = CrackWidth.Limit(Scheme.Beam.Rebar!, duration);
        double? given = duration == Duration.Long ? Scheme.Beam.CrackLimit?.LongTerm : Scheme.Beam.CrackLimit?.ShortTerm;
        return given < ofCode ? (given.Value, Clauses.UsersLimit) : (ofCode, Clauses.CrackLimit);
    }

    private static double Total(ConcreteCase solved, Station at, int sign) => sign * solved[LoadState.TotalShort].Moment[at];

    // Creep redistributes the sustained moment of an indeterminate beam; the larger of before and after is taken.
    private static double Sustained(ConcreteCase solved, Station at, int sign) =>
        Math.Max(0, Math.Max(sign * solved[LoadState.SustainedShort].Moment[at], sign * solved[LoadState.SustainedLong].Moment[at]));

    /// <summary>M/Mcrc − 1. Searches use it for a whole section, so that they still climb towards a crack.</summary>
    private double Overload(ConcreteCase solved, Station at, int sign) => (Total(solved, at, sign) / Section(at, sign).CrackingMoment) - 1;

    /// <summary>
    /// Around a station, as far as the section and the sign stay the same: where the moment under all loads is largest, and
    /// the largest sustained moment. Pairing the two is what a hand calculation does, and errs on the safe side.
    /// </summary>
    private (Station At, double Sustained) Peaks(ConcreteCase solved, Station at, int sign)
    {
        ElementRange alike = Scheme.RangeOf(Scheme.StretchAt(at));
        bool InTension(int element) => element >= alike.First && element < alike.End && Total(solved, new Station(element, 0.5), sign) > 0;
        (int first, int end) = (at.Element, at.Element + 1);
        while (InTension(first - 1))
        {
            first--;
        }

        while (InTension(end))
        {
            end++;
        }

        Extreme Peak(LoadState state) => solved[state].Moment.Peak(sign, new ElementRange(first, end));
        return (Peak(LoadState.TotalShort).At, Math.Max(0, Math.Max(sign * Peak(LoadState.SustainedShort).Value, sign * Peak(LoadState.SustainedLong).Value)));
    }

    private double Width(ConcreteCase solved, Station at, int sign, Duration duration) =>
        Section(at, sign).Width(duration, Total(solved, at, sign), Sustained(solved, at, sign));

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
        if (section.HasTensionBars)
        {
            Real area = CrackWidth.TensionArea(terms, CrackWidth.TensionDepth(terms, section.Centroid));
            Real spacing = CrackWidth.Spacing(area, terms.TensionBars.Area, CrackWidth.MeanDiameter<Real>(Faces.BarsOf(Scheme.StretchAt(at).Given, sign)));
            found = new CrackingSection(section.CrackingMoment, section.BarStressPerMoment(), spacing.Value, CrackWidth.BondFactor(Scheme.Beam.Rebar!));
        }

        known = Scheme.StretchAt(at).IsTapered ? null : found;
        return found;
    }

    private readonly record struct CrackingSection(double CrackingMoment, double StressPerMoment, double Spacing, double BondFactor)
    {
        /// <summary>For a whole section it is M/Mcrc − 1, which is not above zero.</summary>
        public double Width(Duration duration, double total, double sustained)
        {
            if (total <= CrackingMoment)
            {
                return (total / CrackingMoment) - 1;
            }

            double longTerm = Width(CrackWidth.LongTermFactor, sustained);
            return duration == Duration.Long ? longTerm : CrackWidth.ShortTermWidth<Real>(longTerm, Width(1, total), Width(1, sustained)).Value;
        }

        private double Width(double durationFactor, double moment) => CrackWidth.Width(
            durationFactor * BondFactor, Stiffness.Psi<Real>(CrackingMoment, moment), moment * StressPerMoment, RebarTable.ElasticModulus, Spacing).Value;
    }
}
