using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Bending;

/// <summary>What decides the strength of a section under an axial force.</summary>
internal enum AxialLimit
{
    /// <summary>Moments are compared, by 8.1.14 or 8.1.19.</summary>
    Section,

    /// <summary>The force is over Ncr.</summary>
    Buckling,

    /// <summary>The force is compared with Nult of 8.1.16.</summary>
    Central,
}

/// <summary>The outcome at one face under one design point. Its sides are moments or forces.</summary>
internal readonly record struct EccentricOutcome(DesignPoint Point, AxialLimit Limit, double Demand, double Capacity)
{
    /// <summary>The moment with the accidental eccentricity and the deflection of a compressed member.</summary>
    public double Moment { get; init; }

    public EccentricBalance Balance { get; init; }

    /// <summary>The section is weaker than its cracking moment, so its bars were counted in part.</summary>
    public bool IsWeak { get; init; }

    public double Utilization => Demand / Capacity;
}

/// <summary>One face of a section under a moment and an axial force, with the slenderness of its span.</summary>
internal sealed class EccentricFace(BendingSection section, DesignStrengths strengths, CompressedSpan span)
{
    private readonly SectionTerms<Real> terms = section.Terms;
    private readonly double axisDepth = section.AxisDepth;

    /// <summary>Whether the span has this section all along, as 8.1.16 needs.</summary>
    public bool IsPrismatic { get; init; }

    /// <summary>The largest tension and compression, in N, with no slenderness.</summary>
    public (double Least, double Most) AxialRange
    {
        get
        {
            Real bars = terms.TensionBars.Area + terms.CompressedBars.Area;
            Real area = TransformedSection.Area(terms, 0);
            Real most = SlenderMember.CentralStrength(1, strengths.Rb, area, strengths.Rsc, bars);
            return (-strengths.Rs * bars.Value, most.Value);
        }
    }

    /// <summary>The face must have bars.</summary>
    public EccentricOutcome Under(DesignPoint point)
    {
        EccentricOutcome outcome = Eccentric(terms, point);
        return Central(point) is { } central && central.Utilization < outcome.Utilization ? central : outcome;
    }

    /// <summary>Above 1 where the face cannot do without bars.</summary>
    public double NeedOfBars(DesignPoint point)
    {
        (double centroid, double inertia) = TransformedSection.Properties(terms, 0);
        Real core = Cracking.CoreDistance(inertia, centroid, TransformedSection.Area(terms, 0));
        double pastCore = point.Moment - (Math.Max(point.Axial, 0) * core.Value);
        if (pastCore > 0)
        {
            return 2 + (pastCore / section.CrackingMoment);
        }

        if (point.Axial == 0)
        {
            return 0;
        }

        SectionTerms<Real> bare = WithoutBars(point.Axial);
        return point.Axial < 0 && !bare.TensionBars.Exists ? 2 : Eccentric(bare, point).Utilization;
    }

    /// <summary>A point of the N–M curve.</summary>
    public double UltimateMoment(double axial)
    {
        SectionTerms<Real> counted = terms.TensionBars.Exists ? terms : WithoutBars(axial);
        double Of(in SectionTerms<Real> given) =>
            new EccentricCapacity(strengths, given, axisDepth).UltimateMoment(axial);
        return terms.TensionBars.Exists && IsWeak(Of(counted), axial) ? Of(Weakened(counted)) : Of(counted);
    }

    private static SectionTerms<Real> Weakened(in SectionTerms<Real> given) => given with
    {
        TensionBars = given.TensionBars with { Area = BendingStrength<Real>.CountedArea(given.TensionBars.Area) },
    };

    /// <summary>A little tension is carried by the bars of the other face, against their cover.</summary>
    private SectionTerms<Real> WithoutBars(double axial) => axial > 0
        ? terms with { EffectiveDepth = terms.Height, TensionBars = default }
        : terms with
        {
            EffectiveDepth = terms.CompressedBars.Offset,
            TensionBars = terms.CompressedBars,
            CompressedBars = default,
        };

    /// <summary>The rule is for bars that snap as the concrete cracks, not for concrete that crushes.</summary>
    private bool IsWeak(double ultimateMoment, double axial)
    {
        BendingStrength<Real> bending = strengths.Bending(terms);
        double depth = new EccentricStrength<Real>(bending, axial, 0, axisDepth).CompressedDepth.Value;
        double cracking = section.CrackingUnder(axial);
        return cracking > 0 && ultimateMoment < cracking && depth <= strengths.LimitDepth(bending);
    }

    private EccentricOutcome Eccentric(in SectionTerms<Real> given, DesignPoint point)
    {
        double moment = point.Moment;
        if (point.Axial > 0)
        {
            Real eccentricity = Eccentricity(point.Moment, point.Axial);
            double critical = CriticalForce(point, eccentricity);
            if (point.Axial > critical)
            {
                return new(point, AxialLimit.Buckling, point.Axial, critical) { Moment = point.Moment };
            }

            Real magnifier = SlenderMember.Magnifier<Real>(point.Axial, critical);
            moment = SlenderMember.Moment(point.Axial, eccentricity, magnifier).Value;
        }

        EccentricBalance balance = new EccentricCapacity(strengths, given, axisDepth).Against(moment, point.Axial);
        bool isOwnBars = given.EffectiveDepth.Value == terms.EffectiveDepth.Value && given.TensionBars.Exists;
        bool isWeak = isOwnBars && IsWeak(moment + balance.Reserve, point.Axial);
        if (isWeak)
        {
            balance = new EccentricCapacity(strengths, Weakened(given), axisDepth).Against(moment, point.Axial);
        }

        return new(point, AxialLimit.Section, Math.Max(0, balance.Demand), balance.Capacity)
        {
            Moment = moment,
            Balance = balance,
            IsWeak = isWeak,
        };
    }

    private Real Eccentricity(double moment, double axial) => SlenderMember.Eccentricity(
        moment, axial, SlenderMember.AccidentalEccentricity(span.Length, terms.Height), span.IsDeterminate);

    /// <summary>Infinite where deflection does not count: in a stocky span, or where it would ease this face.</summary>
    private double CriticalForce(DesignPoint point, Real eccentricity)
    {
        if (!SlenderMember.IsSlender(span.Slenderness) || eccentricity.Value <= 0)
        {
            return double.PositiveInfinity;
        }

        BendingStrength<Real> bending = strengths.Bending(terms);
        Real AboutBars(double moment, double axial) =>
            new EccentricStrength<Real>(bending, axial, moment, axisDepth).AboutTensionBars;
        Real duration = SlenderMember.DurationFactor(
            AboutBars(point.SustainedMoment, point.SustainedAxial), AboutBars(point.Moment, point.Axial));
        Real relative = SlenderMember.RelativeEccentricity(eccentricity, terms.Height);
        Real share = SlenderMember.ConcreteShare(duration, relative);
        double eb = strengths.Material.Concrete.Eb;
        Real rigidity = SlenderMember.Rigidity(share, eb, span.Inertia, RebarTable.ElasticModulus, span.BarsInertia);
        return SlenderMember.CriticalForce(rigidity, span.BucklingLength).Value;
    }

    private EccentricOutcome? Central(DesignPoint point)
    {
        bool isSymmetric = terms.IsRectangle && terms.TensionBars.Equals(terms.CompressedBars);
        if (point.Axial <= 0 || !isSymmetric || !IsPrismatic)
        {
            return null;
        }

        double eccentricity = Eccentricity(Math.Abs(point.Moment), point.Axial).Value;
        double grade = strengths.Material.Concrete.Grade;
        if (!SlenderMember.IsCentral(eccentricity, terms.Height.Value, span.BucklingLength, grade))
        {
            return null;
        }

        Real phi = SlenderMember.CentralFactor(span.BucklingLength / terms.Height, strengths.Duration);
        double capacity = phi.Value * AxialRange.Most;
        return new(point, AxialLimit.Central, point.Axial, capacity) { Moment = point.Axial * eccentricity };
    }
}
