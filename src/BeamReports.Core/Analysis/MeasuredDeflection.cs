using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>The envelope of a deflection as the limits measure it: from the supports of each bay.</summary>
/// <param name="envelope">Makes the envelope, given the way to measure one deflected shape.</param>
internal sealed class MeasuredDeflection(Scheme scheme, Func<Func<Diagram, Diagram>, Envelope> envelope)
{
    /// <summary>With every spring as a support.</summary>
    public Envelope FromSupports => field ??= envelope(shape => Bay.Measure(scheme.Bays, shape));

    /// <summary>As if the springs were not supports.</summary>
    public Envelope OverSprings => field ??= envelope(shape => Bay.Measure(scheme.RigidSpans, shape));

    public Envelope In(Bay bay) => bay.IsOverSprings ? OverSprings : FromSupports;
}
