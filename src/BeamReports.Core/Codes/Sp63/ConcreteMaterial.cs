using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

internal enum Duration
{
    Short,
    Long,
}

/// <summary>The strains of table 6.10 for one duration: εb0, εb2, εb1,red, εbt0 and εbt2.</summary>
internal readonly record struct Strains(double Peak, double Ultimate, double Reduced, double TensionPeak, double TensionUltimate);

/// <summary>A concrete in air of a given humidity, with its reinforcement.</summary>
internal sealed class ConcreteMaterial
{
    public const double ShearModulusShare = 0.4;

    // Humid (over 75 %), normal (40 to 75 %) and dry air.
    private static readonly Strains[] LongTermStrains =
    [
        new(0.0030, 0.0042, 0.0024, 0.00021, 0.00027),
        new(0.0034, 0.0048, 0.0028, 0.00024, 0.00031),
        new(0.0040, 0.0056, 0.0034, 0.00028, 0.00036),
    ];

    private readonly Strains shortTerm;
    private readonly Strains longTerm;

    public ConcreteMaterial(ConcreteClass concrete, RebarClass rebar, double humidity)
    {
        (Concrete, Rebar) = (concrete, rebar);
        int band = humidity > 75 ? 0 : humidity >= 40 ? 1 : 2;
        Creep = concrete.Creep[band];

        // High-strength concrete is more brittle: εb2 falls from 0.0033 at B70 to 0.0028 at B100.
        double ultimate = IsHighStrength ? 0.0033 - (0.0005 * (concrete.Grade - 70) / 30) : 0.0035;
        shortTerm = new Strains(0.002, ultimate, 0.0015, 0.0001, 0.00015);
        double k = IsHighStrength ? (270 - concrete.Grade) / 210 : 1;
        Strains table = LongTermStrains[band];
        longTerm = new Strains(k * table.Peak, k * table.Ultimate, k * table.Reduced, k * table.TensionPeak, k * table.TensionUltimate);
    }

    public ConcreteClass Concrete { get; }

    public RebarClass Rebar { get; }

    /// <summary>φb,cr.</summary>
    public double Creep { get; }

    public bool IsHighStrength => Concrete.Grade >= 70;

    public Strains StrainsFor(Duration duration) => duration == Duration.Short ? shortTerm : longTerm;
}
