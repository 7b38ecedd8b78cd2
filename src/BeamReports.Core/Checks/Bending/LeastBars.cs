using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Holds the bars that a face needs against the least ratio.</summary>
/// <param name="eccentric">Null for a beam with no axial force.</param>
internal sealed class LeastBars(AnalysedBeam beam, EccentricSearch? eccentric)
{
    private Scheme Scheme => beam.Scheme;

    /// <summary>Null if the face needs no bars, or has none.</summary>
    public FaceFinding? Leanest(int sign)
    {
        FaceFinding? leanest = null;
        foreach (Stretch stretch in Scheme.Stretches.Where(stretch => Faces.BarsOf(stretch.Given, sign).Area > 0))
        {
            if (WhereNeeded(stretch, sign) is { } needed)
            {
                Station at = stretch.IsTapered ? DeepEnd(stretch) : needed;
                leanest = FaceFinding.Worse(leanest, At(at, sign, Slenderness(stretch)));
            }
        }

        return leanest;
    }

    private Station? WhereNeeded(Stretch stretch, int sign)
    {
        if (beam.MomentOnBars(stretch, sign) is { } peak)
        {
            return peak.At;
        }

        bool isUnbent = ConcreteSections.Signs.All(face => !beam.IsInTension(stretch, face));
        return isUnbent && eccentric?.Compression(Scheme.RangeOf(stretch)) is { Value: > 0 } compression
            ? compression.At
            : eccentric?.NeedOfBars(stretch, sign)?.At;
    }

    /// <summary>The largest l0/i of the compressed parts of a stretch; null if it has none.</summary>
    private double? Slenderness(Stretch stretch)
    {
        ElementRange range = Scheme.RangeOf(stretch);
        return eccentric is null ? null : Enumerable.Range(range.First, range.End - range.First)
            .Where(element => eccentric.Compression(new ElementRange(element, element + 1)).Value > 0)
            .Max(element => (double?)eccentric.SpanAt(new Station(element, 0)).Slenderness);
    }

    private FaceFinding At(Station at, int sign, double? slenderness)
    {
        SectionTerms<Real> terms = beam.Sections.At(at, sign).Terms;
        Real depth = terms.EffectiveDepth;
        Real needed = slenderness is { } ratio
            ? LeastReinforcement.Area(LeastReinforcement.CompressedPercent<Real>(ratio), terms.Web, depth)
            : LeastReinforcement.Area(terms.Web, depth);
        double given = terms.TensionBars.Area.Value;
        var check = Check.Of(CheckIds.ReinforcementMinimum, needed.Value, given, Unit.Mm2, Clauses.MinimumBars);
        return new FaceFinding(check, at, sign, Duration.Short) { Slenderness = slenderness };
    }

    private Station DeepEnd(Stretch stretch)
    {
        ElementRange range = Scheme.RangeOf(stretch);
        return stretch.Given.Height > stretch.Given.EndHeight ? new(range.First, 0) : new(range.End - 1, 1);
    }
}
