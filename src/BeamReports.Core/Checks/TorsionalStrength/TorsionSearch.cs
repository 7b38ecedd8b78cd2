using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Bending;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.SectionShear;
using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>Finds the worst place for each condition of torsional strength, under the loads of one duration.</summary>
/// <param name="stretches">Twisted rectangles.</param>
/// <param name="ifUnknown">The stirrups to take where none are given; null for as many as can count.</param>
internal sealed class TorsionSearch(
    AnalysedBeam beam, IReadOnlyList<Stretch> stretches, Duration duration, Stirrups? ifUnknown)
{
    private readonly Scheme scheme = beam.Scheme;
    private readonly BeamWeb web = BeamWeb.Of(beam);
    private readonly Superposition forces = beam.Design(duration);
    private readonly EccentricSearch? eccentric = beam.Scheme.Loads.HasAxial ? new(beam) : null;

    private bool IsOneSection => beam.Beam.IsOneSection;

    public TorsionSum? Worst(TorsionRule rule) => rule switch
    {
        TorsionRule.Strut => Along(Strut),
        TorsionRule.Alone => TorsionSum.Worst(TwistedFace.Signs.Select(sign => Along(at => Alone(at, sign)))),
        TorsionRule.WithBending =>
            TorsionSum.Worst(ConcreteSections.Signs.Select(sign => Along(at => WithBending(at, sign)))),
        _ => IsOneSection ? Along(WithShearAtSection) : WithShear(),
    };

    /// <summary>An axial tension is shared equally by the top and the bottom bars.</summary>
    public TwistedFace Face(Station at, int sign)
    {
        LocalSection section = scheme.SectionAt(at);
        double pull = scheme.Loads.HasAxial ? Math.Max(0, -forces.Axial.At(-1, at)) / 2 : 0;
        double area = 0;
        double pulled = 0;
        foreach (int row in ConcreteSections.Signs.Where(row => sign == 0 || row == sign))
        {
            Bars bars = Faces.BarsOf(section.Given, row);
            double counted = sign == 0 ? TwistedFace.CornerArea(bars) : bars.Area;
            area += counted;
            pulled += counted > 0 ? pull * counted / bars.Area : 0;
        }

        (double b, double h) = (section.Outline.Web, section.Outline.Height);
        return new(sign, sign == 0 ? h : b, sign == 0 ? b : h, area, pulled, section.Given.Stirrups ?? ifUnknown)
        {
            Rs = web.Strengths(duration).Rs,
            Rsw = web.Rsw,
            IsNormalSection = IsOneSection,
        };
    }

    private TorsionSum? Along(Func<Station, TorsionSum?> sum) => TorsionSum.Worst(
        stretches.Select(stretch => sum(Scan.Max(scheme.RangeOf(stretch), at => sum(at)?.Value ?? 0).At)));

    private double Torque(Station at) => forces.Torque.MagnitudeAt(at);

    private TorsionSum Strut(Station at)
    {
        Outline outline = scheme.SectionAt(at).Outline;
        double shorter = Math.Min(outline.Web, outline.Height);
        double longer = Math.Max(outline.Web, outline.Height);
        double inTorsion = TorsionStrength<Real>.Strut(web.Strengths(duration).Rb, shorter, longer).Value;

        // A web that an axial force has left no strength fails in shear by itself.
        double inShear = web.Strut(at, duration);
        double shear = inShear > 0 ? forces.Shear.MagnitudeAt(at) : 0;
        double value = (Torque(at) / inTorsion) + (shear > 0 ? shear / inShear : 0);
        return new(TorsionRule.Strut, at, duration, Torque(at), value) { Other = shear, OtherCapacity = inShear };
    }

    private TorsionSum Alone(Station at, int sign)
    {
        TwistedFace face = Face(at, sign);
        return new(TorsionRule.Alone, at, duration, Torque(at), Torque(at) / face.Capacity) { Face = face };
    }

    private TorsionSum? WithBending(Station at, int sign)
    {
        (double moment, double capacity) = web.IsTwistedAt(at) ? Bending(at, sign) : default;
        if (moment <= 0)
        {
            return null;
        }

        TorsionSum alone = Alone(at, sign);
        double value = TorsionStrength<Real>.WithBending(alone.Value, moment / capacity).Value;
        return alone with { Rule = TorsionRule.WithBending, Value = value, Other = moment, OtherCapacity = capacity };
    }

    /// <summary>M and M0. An axial force may raise the first and lower the second, but never helps.</summary>
    private (double Moment, double Capacity) Bending(Station at, int sign)
    {
        double plain = StrengthChecks.Capacity(beam.Sections, at, sign, duration).Moment;
        if (eccentric is null)
        {
            return (sign * forces.Moment.At(sign, at), plain);
        }

        EccentricFace face = eccentric.FaceAt(at, sign, duration);
        (double Moment, double Capacity) Under(DesignPoint point)
        {
            EccentricOutcome outcome = face.Under(point.ForFace(sign));
            double ultimate = face.UltimateMoment(point.Axial);
            return (outcome.Moment, ultimate > 0 ? Math.Min(plain, ultimate) : outcome.Moment / outcome.Utilization);
        }

        return eccentric.Points.At(at, duration).Select(Under).MaxBy(pair => pair.Moment / pair.Capacity);
    }

    private TorsionSum? WithShearAtSection(Station at)
    {
        Stirrups? stirrups = scheme.StretchAt(at).Given.Stirrups ?? ifUnknown;
        if (stirrups is null || new ShearedWeb(beam, stirrups) is not { Shear: > 0, Capacity: > 0 } section)
        {
            return null;
        }

        TorsionSum alone = Alone(at, 0);
        return alone with
        {
            Rule = TorsionRule.WithShear,
            Value = alone.Value + (section.Shear / section.Capacity),
            Other = section.Shear,
            OtherCapacity = section.Capacity,
        };
    }

    private TorsionSum? WithShear()
    {
        double Share(Station at) =>
            stretches.Contains(scheme.StretchAt(at)) && web.IsTwistedAt(at) ? Alone(at, 0).Value : 0;
        double Longest(Station at) =>
            new TorsionStrength<Real>(scheme.SectionAt(at).Outline.Height, web.Width(at)).LongestProjection.Value;

        Stirrups stirrups = ifUnknown ?? StirrupChoices.Enough;
        InclinedSection section = new InclinedSearch(beam, duration, stirrups) { Twist = new(Share, Longest) }.Run();

        // Stirrups without limit leave no share to the shear, and the side face alone says it all.
        bool isUnlimited = ifUnknown is null && scheme.StretchAt(section.ShearAt).Given.Stirrups is null;
        return section.Utilization == 0 || isUnlimited ? null : Alone(section.ShearAt, 0) with
        {
            Rule = TorsionRule.WithShear,
            Value = section.Utilization,
            Other = section.Shear,
            OtherCapacity = section.Capacity,
            Section = section,
        };
    }
}
