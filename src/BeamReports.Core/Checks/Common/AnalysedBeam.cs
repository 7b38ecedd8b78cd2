using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Common;

/// <summary>A valid beam with its analyses, each of which is made when a check first needs it.</summary>
internal sealed class AnalysedBeam
{
    public AnalysedBeam(Beam beam)
    {
        Beam = beam;
        Scheme = new Scheme(beam);
        Elastic = new LinearAnalysis(Scheme);
    }

    /// <summary>Concrete is checked for strength under all design loads, and under the sustained ones.</summary>
    public static Duration[] Durations { get; } = [Duration.Short, Duration.Long];

    public Beam Beam { get; }

    public Scheme Scheme { get; }

    public LinearAnalysis Elastic { get; }

    public SharedWork Shared { get; } = new();

    public bool IsConcrete => Beam.Concrete is not null;

    /// <summary>Of a concrete beam only.</summary>
    public ConcreteSections Sections => field ??= new ConcreteSections(Scheme);

    /// <summary>Of a concrete beam only: its load states with cracks and creep.</summary>
    public ConcreteAnalysis Analysis => field ??= new ConcreteAnalysis(Sections, Elastic);

    /// <summary>Under characteristic loads.</summary>
    public Response Response => field ??= IsConcrete ? Analysis.Response : Elastic.Response();

    /// <summary>The design forces under all loads (short) or under the sustained ones (long).</summary>
    public Superposition Design(Duration duration = Duration.Short) =>
        Elastic[duration == Duration.Long ? Combination.DesignSustained : Combination.DesignTotal];
}
