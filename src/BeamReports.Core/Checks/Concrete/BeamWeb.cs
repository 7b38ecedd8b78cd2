using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The design shear at a station beside Qb1, what the concrete alone carries there.</summary>
internal readonly record struct ConcreteShear(Station At, Duration Duration, double Shear, double Capacity)
{
    public bool Holds => Shear <= Capacity;
}

/// <summary>The web of a concrete beam, as shear, torsion, anchorage and the rules for stirrups see it.</summary>
internal sealed class BeamWeb
{
    // A torque under this share of the strut's strength stresses the concrete by about a hundredth of Rbt.
    private const double NegligibleTorsion = 1e-3;
    private const double SlabProportion = 3;

    private readonly AnalysedBeam beam;
    private readonly Scheme scheme;
    private readonly (double Width, double Depth, double Slope)[] sizes;
    private readonly ConcreteShear?[] worstShears;
    private readonly AxialEffect[]?[] axialEffects = new AxialEffect[]?[AnalysedBeam.Durations.Length];

    private BeamWeb(AnalysedBeam beam)
    {
        this.beam = beam;
        scheme = beam.Scheme;
        sizes = [.. scheme.Stretches.Select(SizesOf)];
        worstShears = new ConcreteShear?[sizes.Length];
        Rsw = (beam.Beam.StirrupRebar ?? RebarTable.DefaultForStirrups).Rsw ?? 0;
    }

    public double Rsw { get; }

    public static BeamWeb Of(AnalysedBeam beam) => beam.Shared.Get(() => new BeamWeb(beam));

    public static bool IsRectangle(Stretch stretch) =>
        !stretch.IsBox && stretch.Whole.OutlineAt(stretch.Start) is { TopOverhangArea: 0, BottomOverhangArea: 0 };

    /// <summary>A rectangle at least three times as wide as high.</summary>
    public static bool IsSlab(Stretch stretch) =>
        IsRectangle(stretch) && stretch.Given.Width >= SlabProportion * stretch.LargestHeight;

    public DesignStrengths Strengths(Duration duration) => new(beam.Sections.Material, duration);

    public double Width(int stretch) => sizes[stretch].Width;

    public double Width(Station at) => Width(scheme.StretchIndex(at.Element));

    public double EffectiveDepth(Station at)
    {
        int stretch = scheme.StretchIndex(at.Element);
        (_, double depth, double slope) = sizes[stretch];
        return slope == 0 ? depth : depth + (slope * (scheme.Mesh.X(at) - scheme.Stretches[stretch].Start));
    }

    public double LeastDepth(int stretch)
    {
        Stretch whole = scheme.Stretches[stretch];
        return sizes[stretch].Depth + Math.Min(0, sizes[stretch].Slope * (whole.End - whole.Start));
    }

    /// <summary>qsw; 0 where there are no stirrups or they are not known.</summary>
    public double Intensity(Stirrups? stirrups) =>
        stirrups is { Legs: > 0 } ? ShearStrength<Real>.Intensity(Rsw, stirrups.Area, stirrups.Spacing).Value : 0;

    /// <summary>The least φn of the elements from one station to another.</summary>
    public AxialEffect AxialBetween(Station one, Station other, Duration duration)
    {
        if (!scheme.Loads.HasAxial)
        {
            return AxialEffect.None;
        }

        AxialEffect[] effects = axialEffects[(int)duration] ??= AxialEffect.Along(beam, duration);
        AxialEffect least = effects[one.Element];
        for (int i = Math.Min(one.Element, other.Element); i <= Math.Max(one.Element, other.Element); i++)
        {
            least = effects[i].Factor < least.Factor ? effects[i] : least;
        }

        return least;
    }

    /// <summary>φn·0.3·Rb·b·h0.</summary>
    public double Strut(Station at, Duration duration)
    {
        DesignStrengths strengths = Strengths(duration);
        var strength = new ShearStrength<Real>(Width(at), EffectiveDepth(at), strengths.Rb, strengths.Rbt);
        return AxialBetween(at, at, duration).Factor * strength.Strut.Value;
    }

    public ConcreteShear ShearAt(Station at, Duration duration)
    {
        double plain = NormalSectionShear.Concrete<Real>(Strengths(duration).Rbt, Width(at), EffectiveDepth(at)).Value;
        double capacity = AxialBetween(at, at, duration).Factor * plain;
        return new ConcreteShear(at, duration, beam.Design(duration).Shear.MagnitudeAt(at), capacity);
    }

    /// <summary>Where the concrete of a stretch is furthest from carrying the shear alone.</summary>
    public ConcreteShear WorstShear(int stretch) => worstShears[stretch] ??= AnalysedBeam.Durations
        .Select(duration => WorstShear(scheme.Stretches[stretch], duration))
        .MaxBy(Share);

    /// <summary>Whether the calculation needs the stirrups of a stretch, for shear or for torsion.</summary>
    public bool StirrupsWork(int stretch) => !WorstShear(stretch).Holds || IsTwisted(scheme.Stretches[stretch]);

    public bool IsTwisted(Stretch stretch) => scheme.Loads.HasTorque && IsTwistedAt(LargestTorque(stretch).At);

    /// <summary>Whether the design torque there is more than negligible.</summary>
    public bool IsTwistedAt(Station at)
    {
        double height = scheme.StretchAt(at).LeastHeight;
        double shorter = Math.Min(Width(at), height);
        double longer = Math.Max(Width(at), height);
        double strut = TorsionStrength<Real>.Strut(beam.Beam.Concrete!.Rb, shorter, longer).Value;
        return beam.Design().Torque.MagnitudeAt(at) > NegligibleTorsion * strut;
    }

    public Extreme LargestTorque(Stretch stretch)
    {
        Envelope torque = beam.Design().Torque;
        ElementRange range = scheme.RangeOf(stretch);
        return Extreme.Larger(torque.Peak(1, range), torque.Peak(-1, range));
    }

    private static double Share(ConcreteShear shear) => shear.Shear / Math.Max(shear.Capacity, 1e-9);

    private ConcreteShear WorstShear(Stretch stretch, Duration duration)
    {
        ElementRange range = scheme.RangeOf(stretch);
        if (stretch.IsTapered || scheme.Loads.HasAxial)
        {
            return ShearAt(Scan.Max(range, at => Share(ShearAt(at, duration))).At, duration);
        }

        Envelope shear = beam.Design(duration).Shear;
        return ShearAt(Extreme.Larger(shear.Peak(1, range), shear.Peak(-1, range)).At, duration);
    }

    private (double Width, double Depth, double Slope) SizesOf(Stretch stretch)
    {
        Outline start = stretch.OutlineAt(stretch.Start);
        double slope = (stretch.OutlineAt(stretch.End).Height - start.Height) / (stretch.End - stretch.Start);
        return (start.Web, start.Height - Offset(stretch), slope);
    }

    /// <summary>The larger a of the bars in tension; else of those that exist; else a tenth of the height.</summary>
    private double Offset(Stretch stretch)
    {
        double bottom = Faces.OffsetOf(stretch.Given, 1);
        double top = Faces.OffsetOf(stretch.Given, -1);
        double offset = Math.Max(bottom, top);
        int deeper = bottom >= top ? 1 : -1;
        bool differ = bottom != top && Math.Min(bottom, top) > 0;
        if (differ && !beam.IsInTension(stretch, deeper) && beam.IsInTension(stretch, -deeper))
        {
            offset = Math.Min(bottom, top);
        }

        return offset > 0 && offset < stretch.LeastHeight ? offset : 0.1 * stretch.LeastHeight;
    }
}
