using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>A crack check with the forces at its section, under all loads and under the sustained ones.</summary>
internal sealed record CrackFinding(
    Check Check, Station At, int Sign, FaceForces Total, FaceForces Sustained, bool Cracked);

/// <summary>Finds the widest cracks at each face, along the whole beam and over every placement of the loads.</summary>
internal sealed class CrackChecks(ConcreteAnalysis analysis)
{
    private readonly CrackingFace?[] uniform = new CrackingFace?[2 * analysis.Sections.Scheme.Stretches.Count];

    private Scheme Scheme => analysis.Sections.Scheme;

    public static FaceForces Total(ConcreteCase solved, Station at, int sign) =>
        new(sign * solved[LoadState.TotalShort].Moment[at], solved.Loads.Axial(LoadState.TotalShort, at));

    public List<CrackFinding> Run(Findings findings)
    {
        List<CrackFinding> found = [];
        foreach (int sign in ConcreteSections.Signs)
        {
            Extreme widest = Widest(sign, Duration.Short);
            if (widest.Value > 0)
            {
                found.Add(Record(Duration.Long, sign, Widest(sign, Duration.Long), findings));
                found.Add(Record(Duration.Short, sign, widest, findings));
            }
        }

        if (found.Count > 0)
        {
            return found;
        }

        (int face, Extreme nearest) = ConcreteSections.Signs
            .Select(sign => (Sign: sign, Peak: NearestToCracking(sign)))
            .MaxBy(each => each.Peak.Value);
        return [Record(Duration.Long, face, nearest, findings), Record(Duration.Short, face, nearest, findings)];
    }

    /// <summary>The largest σs at a face: huge if it has no bars, and not above zero if it is whole.</summary>
    public Extreme HighestBarStress(int sign) =>
        Worst(sign, (solved, at) => Face(at, sign).BarStress(Total(solved, at, sign)));

    /// <summary>The maximum of a quantity over the placements, where the face may be in tension.</summary>
    public Extreme Worst(int sign, Func<ConcreteCase, Station, double> quantity)
    {
        var worst = new Extreme(-1, default);
        for (int i = 0; i < analysis.Cases.Count; i++)
        {
            ConcreteCase solved = analysis.Cases[i];
            Diagram moment = solved[LoadState.TotalShort].Moment;
            double Read(Station at) => solved.Loads.HasAxial || sign * moment[at] > 0 ? quantity(solved, at) : -1;
            Extreme found = Scan.Max(Scheme.Mesh.All, Read);
            worst = Extreme.Exceeds(found.Value, worst.Value) ? found with { Case = i } : worst;
        }

        return worst;
    }

    /// <summary>Creep redistributes the sustained moment of an indeterminate beam; the larger one is taken.</summary>
    private static FaceForces Sustained(ConcreteCase solved, Station at, Func<Diagram, double> read)
    {
        double beforeCreep = read(solved[LoadState.SustainedShort].Moment);
        double moment = Math.Max(beforeCreep, read(solved[LoadState.SustainedLong].Moment));
        double axial = solved.Loads.Axial(LoadState.SustainedLong, at);
        return new(axial < 0 ? moment : Math.Max(0, moment), axial);
    }

    private static FaceForces Sustained(ConcreteCase solved, Station at, int sign) =>
        Sustained(solved, at, moment => sign * moment[at]);

    private Extreme Widest(int sign, Duration duration) => Worst(
        sign, (solved, at) => Face(at, sign).Width(duration, Total(solved, at, sign), Sustained(solved, at, sign)));

    private Extreme NearestToCracking(int sign) =>
        Worst(sign, (solved, at) => Face(at, sign).Overload(Total(solved, at, sign)));

    private CrackFinding Record(Duration duration, int sign, Extreme widest, Findings findings)
    {
        ConcreteCase solved = analysis.Cases[widest.Case];
        (Station at, FaceForces sustained) = duration == Duration.Long || Scheme.StretchAt(widest.At).IsTapered
            ? (widest.At, Sustained(solved, widest.At, sign))
            : Peaks(solved, widest.At, sign);
        FaceForces total = Total(solved, at, sign);
        CrackingFace face = Face(at, sign);
        string id = duration == Duration.Long ? CheckIds.CrackLong : CheckIds.CrackShort;
        (double limit, Text clause) = Limit(duration);
        var check = Check.Of(id, Math.Max(0, face.Width(duration, total, sustained)), limit, Unit.Mm, clause);
        check = findings.Add(check with { Detail = Faces.Name(sign) }, at);
        return new CrackFinding(check, at, sign, total, sustained, face.Overload(total) > 0);
    }

    /// <summary>The user's own limit may tighten that of the code, but not ease it.</summary>
    private (double Width, Text Clause) Limit(Duration duration)
    {
        double ofCode = CrackWidth.Limit(Scheme.Beam.Rebar!, duration);
        CrackLimits? own = Scheme.Beam.CrackLimit;
        double? given = duration == Duration.Long ? own?.LongTerm : own?.ShortTerm;
        return given < ofCode ? (given.Value, Clauses.UsersLimit) : (ofCode, Clauses.CrackLimit);
    }

    /// <summary>
    /// Around a station, as far as the section, the sign and N stay the same: where the moment under all loads is
    /// largest, and the largest sustained moment. A hand calculation pairs the two, which errs on the safe side.
    /// </summary>
    private (Station At, FaceForces Sustained) Peaks(ConcreteCase solved, Station at, int sign)
    {
        ElementRange stretch = Scheme.RangeOf(Scheme.StretchAt(at));
        bool IsAlike(int element)
        {
            var middle = new Station(element, 0.5);
            return element >= stretch.First && element < stretch.End && Total(solved, middle, sign).Moment > 0
                && LoadStates.All.All(state => solved.Loads.Axial(state, middle) == solved.Loads.Axial(state, at));
        }

        var range = new ElementRange(at.Element, at.Element + 1);
        while (IsAlike(range.First - 1))
        {
            range = range with { First = range.First - 1 };
        }

        while (IsAlike(range.End))
        {
            range = range with { End = range.End + 1 };
        }

        Station peak = solved[LoadState.TotalShort].Moment.Peak(sign, range).At;
        return (peak, Sustained(solved, at, moment => sign * moment.Peak(sign, range).Value));
    }

    private CrackingFace Face(Station at, int sign)
    {
        ref CrackingFace? known = ref uniform[(2 * Scheme.StretchIndex(at.Element)) + (sign > 0 ? 0 : 1)];
        CrackingFace face = known ?? new CrackingFace(analysis.Sections, at, sign);
        known = Scheme.StretchAt(at).IsTapered ? null : face;
        return face;
    }
}
