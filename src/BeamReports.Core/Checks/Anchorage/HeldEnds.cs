using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>Bars near a free end that need more force than their straight length gives them.</summary>
internal sealed record AnchoredTip(EndZone Zone, SectionMoment Section)
{
    public double Force => Zone.Share(Section) * Zone.FullForce;
}

/// <summary>The conditions for bars that are in tension at the very end of a beam.</summary>
internal sealed class HeldEnds(AnalysedBeam beam, Findings findings)
{
    // In N: less than this is rounding.
    private const double NoPull = 1;

    private readonly Scheme scheme = beam.Scheme;
    private readonly BeamWeb web = BeamWeb.Of(beam);

    /// <summary>Bars that a moment, a tension or a torque pulls at a support run into it by their whole lan.</summary>
    public void AssumeEmbedded()
    {
        foreach (int sign in ConcreteSections.Signs)
        {
            BeamEnd[] pulled = [.. BeamEnd.Of(scheme).Where(end => end.IsOnSupport && IsPulled(end, sign))];
            if (pulled.Length > 0)
            {
                double length = BarBond.Rounded(pulled.Max(end => BondAt(end, sign)!.FullLength));
                Text bars = Faces.BarsName(sign);
                Text shown = Unit.Mm.Show(length);
                Text where = pulled is [var only]
                    ? Text.Of($"the {only.Name} support", $"{only.Name} опоре")
                    : new("both end supports", "обеих крайних опорах");
                Text message = Text.Of(
                    $"{bars} are anchored in {where} over {shown}, or by anchors that are as strong.",
                    $"{bars} заанкерены в {where} на длину {shown} или равнопрочными анкерами.");
                findings.Assume(SupportChecks.AnchorageId, message, length, Unit.Mm);
            }
        }
    }

    /// <summary>Bars that a couple, a tension or a torque pulls at a free end need anchors there.</summary>
    public void AssumeAnchoredAtFreeEnds()
    {
        foreach (int sign in ConcreteSections.Signs)
        {
            BeamEnd[] pulled = [.. BeamEnd.Of(scheme).Where(end => !end.IsOnSupport && IsPulled(end, sign))];
            if (pulled.Length > 0)
            {
                double force = pulled.Max(end => WholeForce(end, sign));
                Text bars = Faces.BarsName(sign);
                Text shown = Unit.KN.Show(force);
                Text message = Text.Of(
                    $"{bars} are pulled at a free end, and are anchored there for their whole force of {shown}.",
                    $"{bars} растянуты у свободного конца и заанкерены там на полное усилие {shown}.");
                findings.Assume(SupportChecks.AnchorageId, message, force, Unit.KN);
            }
        }
    }

    /// <summary>Where a force near a free end can open an inclined crack, the bars need anchors there.</summary>
    /// <returns>The tip that needs most, if any does.</returns>
    public AnchoredTip? AssumeTipAnchors()
    {
        IEnumerable<AnchoredTip> tips =
            from end in BeamEnd.Of(scheme)
            where !end.IsOnSupport
            from sign in ConcreteSections.Signs
            from tip in Tips(end, sign)
            select tip;
        if (tips.MaxBy(tip => tip.Force) is not { } worst)
        {
            return null;
        }

        Text bars = Faces.BarsName(worst.Zone.Sign);
        Text force = Unit.KN.Show(worst.Force);
        Text message = Text.Of(
            $"{bars} are anchored at a free end, by a bend or a plate, for a force of {force}.",
            $"{bars} заанкерены на свободном конце отгибом или пластиной на усилие {force}.");
        findings.Assume(SupportChecks.AnchorageId, message, worst.Force, Unit.KN);
        return worst;
    }

    private BarBond? BondAt(BeamEnd end, int sign) => BondAt(end.Inside(scheme.Mesh, end.Tip), sign);

    private BarBond? BondAt(Station at, int sign)
    {
        Bars bars = Faces.BarsOf(scheme.StretchAt(at).Given, sign);
        return bars.Area > 0 ? BarBond.Of(beam, bars, Duration.Long) : null;
    }

    private double WholeForce(BeamEnd end, int sign)
    {
        Stretch stretch = scheme.StretchAt(end.Inside(scheme.Mesh, end.Tip));
        return beam.Sections.Material.Rebar.Rs * Faces.BarsOf(stretch.Given, sign).Area;
    }

    private bool IsPulled(BeamEnd end, int sign)
    {
        if (BondAt(end, sign) is null)
        {
            return false;
        }

        Station at = end.Inside(scheme.Mesh, end.Tip);
        bool isTied = scheme.Loads.HasAxial && beam.Design().Axial.At(-1, at) < -NoPull;
        bool isBent = sign * beam.Design().Moment.At(sign, at) > beam.MomentNoise();
        return isTied || isBent || (scheme.Loads.HasTorque && web.IsTwistedAt(at));
    }

    private IEnumerable<AnchoredTip> Tips(BeamEnd end, int sign)
    {
        foreach (double x in scheme.Mesh.BreakNodes.Select(node => scheme.Mesh[node]))
        {
            double reach = end.Inward * (x - end.Tip);
            Station at = end.Inside(scheme.Mesh, x);
            bool isInside = reach < Math.Min(end.Overhang, scheme.SpanEdges[^1]) - Beam.SamePoint;
            if (!isInside || !(reach < BondAt(at, sign)?.FullLength))
            {
                continue;
            }

            foreach (Duration duration in AnalysedBeam.Durations.Where(each => !web.ShearAt(at, each).Holds))
            {
                var zone = new EndZone(beam, end, sign, x, duration, Stirrups.None);
                var tip = new AnchoredTip(zone, zone.Neediest());
                if (tip.Force > zone.Force(Math.Max(0, reach - BeamEnd.EndCover)))
                {
                    yield return tip;
                }
            }
        }
    }
}
