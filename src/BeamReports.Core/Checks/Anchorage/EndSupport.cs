using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>The moment on the weakest inclined section from a support's face, against its strength.</summary>
/// <param name="Embedded">The length of bar beyond the face; null where the bars have their whole force.</param>
internal sealed record MomentAtSupport(EndZone Zone, SectionMoment Section, double? Embedded, double Capacity)
{
    public double Utilization => Section.Moment / Capacity;
}

/// <summary>How far bars must pass the inner face of a support.</summary>
/// <param name="Section">The one that needs most of them.</param>
internal sealed record LengthAtSupport(EndZone Zone, SectionMoment Section, ConcreteShear Shear)
{
    /// <summary>As,cal/As,ef. Past 1 the inclined section fails, and no length helps.</summary>
    public double Share => Math.Min(Zone.Share(Section), 1);

    /// <summary>By the rule for end supports.</summary>
    public double ByRule =>
        Shear.Holds ? Bond.PastLightSupport<Real>(Zone.Bond.Diameter).Value : Zone.Bond.Length(Share);

    /// <summary>For the inclined section to carry its moment too.</summary>
    public double InAll => Math.Max(ByRule, Share * Zone.Bond.FullLength);
}

/// <summary>The bars of one face at an end support that does not clamp the beam.</summary>
internal sealed class EndSupport(AnalysedBeam beam, BeamEnd end, int sign)
{
    private const int MostRounds = 30;

    // In N: less than this is rounding.
    private const double NoShear = 1;

    private readonly Station axis = end.Inside(beam.Scheme.Mesh, end.Support!.Value);

    public BeamEnd End => end;

    /// <summary>Each face that the reaction of an end support puts in tension, if its bars end near.</summary>
    public static IEnumerable<EndSupport> Of(AnalysedBeam beam) =>
        from end in BeamEnd.OnEitherSupport(beam.Scheme)
        where end.Kind != EndCondition.Fixed
        from sign in ConcreteSections.Signs
        let support = new EndSupport(beam, end, sign)
        where support.IsNeeded()
        select support;

    /// <param name="isAnchored">Whether the bars have their whole force, however short they are.</param>
    public MomentAtSupport Moment(double bearing, bool isAnchored, Stirrups ifUnknown)
    {
        MomentAtSupport Of(EndZone zone)
        {
            double? embedded = isAnchored ? null : end.Embedded(bearing);
            double force = embedded is { } length ? zone.Force(length) : zone.FullForce;
            SectionMoment section = zone.Weakest(force);
            return new MomentAtSupport(zone, section, embedded, zone.Capacity(section, force));
        }

        return Zones(bearing, ifUnknown).Select(Of).MaxBy(moment => moment.Utilization)!;
    }

    /// <summary>For each duration of the loads.</summary>
    public IEnumerable<LengthAtSupport> Lengths(double bearing, Stirrups ifUnknown) => Zones(bearing, ifUnknown)
        .Select(zone => new LengthAtSupport(zone, zone.Neediest(), BeamWeb.Of(beam).ShearAt(axis, zone.Duration)));

    /// <summary>With no bearing given: a length that is enough on the bearing that it asks for itself.</summary>
    public LengthAtSupport Needed()
    {
        LengthAtSupport On(double bearing) => Lengths(bearing, Stirrups.None).MaxBy(length => length.InAll)!;

        LengthAtSupport needed = On(0);
        for (int i = 0; i < MostRounds; i++)
        {
            double length = BarBond.Rounded(needed.InAll);
            LengthAtSupport next = On(end.BearingFor(length));
            if (next.InAll <= length)
            {
                return next.InAll >= needed.InAll ? next : needed;
            }

            needed = next;
        }

        return needed;
    }

    private bool IsNeeded()
    {
        Scheme scheme = beam.Scheme;
        Bars bars = Faces.BarsOf(scheme.StretchAt(axis).Given, sign);
        int shearSign = sign * end.Inward;
        bool isPushed = shearSign * beam.Design().Shear.At(shearSign, axis) > NoShear;
        return bars.Area > 0 && isPushed
            && end.Overhang < BarBond.Of(beam, bars, Duration.Long).FullLength + BeamEnd.EndCover
            && Zones(beam.Beam.Bearing ?? 0, Stirrups.None).First().MostBent().Moment > beam.MomentNoise();
    }

    private IEnumerable<EndZone> Zones(double bearing, Stirrups ifUnknown)
    {
        Scheme scheme = beam.Scheme;
        double face = end.Support!.Value + (end.Inward * Math.Min(bearing, end.Span!.Length) / 2);
        bool hasBars = Faces.BarsOf(scheme.StretchAt(end.Inside(scheme.Mesh, face)).Given, sign).Area > 0;
        double start = hasBars ? face : end.Support.Value;
        return AnalysedBeam.Durations.Select(duration => new EndZone(beam, end, sign, start, duration, ifUnknown));
    }
}
