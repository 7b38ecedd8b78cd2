using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>What was found at the end supports. A part is null where it does not apply or is open.</summary>
internal sealed record SupportFindings
{
    public (MomentAtSupport Found, Check Check)? Moment { get; init; }

    public (LengthAtSupport Found, Check Check)? Anchorage { get; init; }

    /// <summary>With no bearing given, the longest length that the drawing must provide.</summary>
    public LengthAtSupport? Needed { get; init; }
}

/// <summary>Anchorage and the moment on an inclined section at the end supports that do not clamp the beam.</summary>
internal sealed class SupportChecks(AnalysedBeam beam, Findings findings)
{
    public const string AnchorageId = "anchorage";
    public const string MomentId = "strength.inclined-moment";

    private readonly EndSupport[] supports = [.. EndSupport.Of(beam)];
    private readonly double? bearing = beam.Beam.Bearing;
    private readonly bool isAnchored = beam.Beam.Anchored;

    public SupportFindings Run()
    {
        if (supports.Length == 0)
        {
            return new();
        }

        if (isAnchored)
        {
            AssumeAnchors();
            return new() { Moment = CheckMoment() };
        }

        if (bearing is not null)
        {
            return new() { Moment = CheckMoment(), Anchorage = CheckAnchorage(bearing.Value) };
        }

        // The length is a condition, unless no length would do.
        bool isHopeless = WorstMoment(Stirrups.None).Utilization > 1;
        return isHopeless ? new() { Moment = CheckMoment() } : new() { Needed = AssumeLengths() };
    }

    private static T Worst<T>(IEnumerable<T> all, Func<T, double> measure) =>
        all.Aggregate((worst, next) => Extreme.Exceeds(measure(next), measure(worst)) ? next : worst);

    private MomentAtSupport WorstMoment(Stirrups ifUnknown) => Worst(
        supports.Select(support => support.Moment(bearing ?? 0, isAnchored || bearing is null, ifUnknown)),
        moment => moment.Utilization);

    private (MomentAtSupport, Check)? CheckMoment()
    {
        Text fact = new(
            "At an end support the bars alone do not carry the moment on an inclined section.",
            "У крайней опоры продольная арматура без хомутов не воспринимает момент в наклонном сечении.");
        if (AtBothEnds(MomentId, fact, WorstMoment, moment => moment.Utilization) is not { } worst)
        {
            return null;
        }

        Text clause = ReinforcementClauses.InclinedMoment;
        Check check = Check.Of(MomentId, Math.Max(0, worst.Section.Moment), worst.Capacity, Unit.KNm, clause);
        return (worst, findings.Add(check, worst.Zone.Start));
    }

    private (LengthAtSupport, Check)? CheckAnchorage(double given)
    {
        double Utilization(LengthAtSupport length) => length.ByRule / length.Zone.End.Embedded(given);
        LengthAtSupport Longest(Stirrups ifUnknown) =>
            Worst(supports.SelectMany(support => support.Lengths(given, ifUnknown)), Utilization);

        Text fact = new(
            "Without stirrups to share the moment at an end support, the bars need a longer anchorage.",
            "Без хомутов, воспринимающих часть момента у крайней опоры, длины анкеровки не хватает.");
        if (AtBothEnds(AnchorageId, fact, Longest, Utilization) is not { } worst)
        {
            return null;
        }

        double embedded = worst.Zone.End.Embedded(given);
        Check check = Check.Of(AnchorageId, worst.ByRule, embedded, Unit.Mm, ReinforcementClauses.EndSupport);
        return (worst, findings.Add(check, worst.Zone.Start));
    }

    /// <summary>Tries unknown stirrups as none and as enough, and leaves the check open if the two disagree.</summary>
    private T? AtBothEnds<T>(string id, Text fact, Func<Stirrups, T> worstWith, Func<T, double> utilization)
        where T : class
    {
        T withNone = worstWith(Stirrups.None);
        if (utilization(withNone) <= 1 || beam.Scheme.Stretches.All(stretch => stretch.Given.Stirrups is not null))
        {
            return withNone;
        }

        T withEnough = worstWith(StirrupChoices.Enough);
        if (utilization(withEnough) > 1)
        {
            return withEnough;
        }

        bool Pass(Stirrups stirrups) => utilization(worstWith(stirrups)) <= 1;
        findings.Open(id, StirrupChoices.Ask(beam, fact, Pass), Field.Stirrups);
        return null;
    }

    private void AssumeAnchors()
    {
        double force = supports.Max(support => support.Moment(0, isAnchored: true, Stirrups.None).Zone.FullForce);
        Text shown = Unit.KN.Show(force);
        Text message = Text.Of(
            $"Anchors at the end supports, such as welded plates, develop the bars' whole force of {shown}.",
            $"Анкеры на крайних опорах, например приваренные пластины, воспринимают всё усилие арматуры, {shown}.");
        findings.Assume(AnchorageId, message, force, Unit.KN);
    }

    private LengthAtSupport AssumeLengths()
    {
        LengthAtSupport[] all = [.. supports.Select(support => support.Needed())];
        foreach (IGrouping<int, LengthAtSupport> ofFace in all.GroupBy(needed => needed.Zone.Sign))
        {
            double length = BarBond.Rounded(ofFace.Max(needed => needed.InAll));
            Text bars = Faces.BarsName(ofFace.Key);
            Text shown = Unit.Mm.Show(length);
            Text where = ofFace.ToList() is [var only]
                ? Text.Of($"the {only.Zone.End.Name} end support", $"{only.Zone.End.Name} крайней опоры")
                : new("each end support", "каждой крайней опоры");
            Text message = Text.Of(
                $"{bars} pass the inner face of {where} by at least {shown}.",
                $"{bars} заведены за внутреннюю грань {where} не менее чем на {shown}.");
            findings.Assume(AnchorageId, message, length, Unit.Mm);
        }

        return Worst(all, needed => needed.InAll);
    }
}
