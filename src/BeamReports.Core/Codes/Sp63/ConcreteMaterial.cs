using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

internal enum Duration
{
    Short,
    Long,
}

/// <summary>The strains of table 6.10 for one duration: εb0, εb2, εb1,red, εbt0 and εbt2.</summary>
internal readonly record struct Strains(
    double Peak, double Ultimate, double Reduced, double TensionPeak, double TensionUltimate)
{
    public Strains Times(double k) => new(k * Peak, k * Ultimate, k * Reduced, k * TensionPeak, k * TensionUltimate);
}

/// <summary>A concrete in air of a given humidity, with its reinforcement.</summary>
internal sealed class ConcreteMaterial
{
    /// <summary>6.1.15: G/Eb.</summary>
    public const double ShearModulusShare = 0.4;

    // 6.1.14, 6.1.20 to 6.1.22: under short-term load, up to B60.
    private static readonly Strains ShortTermStrains = new(0.002, 0.0035, 0.0015, 0.0001, 0.00015);

    // Table 6.10: in humid (over 75 %), normal (40 to 75 %) and dry air.
    private static readonly Strains[] LongTermStrains =
    [
        new(0.0030, 0.0042, 0.0024, 0.00021, 0.00027),
        new(0.0034, 0.0048, 0.0028, 0.00024, 0.00031),
        new(0.0040, 0.0056, 0.0034, 0.00028, 0.00036),
    ];

    private readonly Strains shortTerm;
    private readonly Strains longTerm;

    /// <param name="humidity">Of the air, in %.</param>
    public ConcreteMaterial(ConcreteClass concrete, RebarClass rebar, double humidity)
    {
        Concrete = concrete;
        Rebar = rebar;
        int band = HumidityBand(humidity);
        Creep = concrete.Creep[band];
        shortTerm = ShortTermStrains;
        longTerm = LongTermStrains[band];
        if (IsHighStrength)
        {
            // It is more brittle: εb2 falls from 0.0033 at B70 to 0.0028 at B100, and table 6.10 is scaled down.
            shortTerm = shortTerm with { Ultimate = 0.0033 - (0.0005 * (concrete.Grade - 70) / 30) };
            longTerm = longTerm.Times((270 - concrete.Grade) / 210);
        }
    }

    public ConcreteClass Concrete { get; }

    public RebarClass Rebar { get; }

    /// <summary>Table 6.12: φb,cr.</summary>
    public double Creep { get; }

    public bool IsHighStrength => Concrete.Grade >= 70;

    /// <summary>8.1.6: the depth of the rectangular stress block over that of the neutral axis.</summary>
    public static double BlockShare(bool highStrength) => highStrength ? 0.7 : 0.8;

    public Strains StrainsFor(Duration duration) => duration == Duration.Short ? shortTerm : longTerm;

    private static int HumidityBand(double humidity) => humidity switch
    {
        > 75 => 0,
        >= 40 => 1,
        _ => 2,
    };
}
