using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>What a beam of any material does under characteristic loads.</summary>
/// <param name="FullyLoaded">Under all loads on every span; for concrete, short-term.</param>
/// <param name="Pressure">Of the foundation; null without one.</param>
internal sealed record Response(
    Envelope Moment,
    Envelope Shear,
    Solution FullyLoaded,
    Reaction[] Reactions,
    Envelope? Pressure,
    Deflections Deflections);

/// <param name="Total">Displacement from bending under all loads, with creep and with any settlements.</param>
/// <param name="Sustained">The same under permanent and long-term loads.</param>
/// <param name="MeasuredTotal">For the limits: with shear deformation, and with the settlements and without.</param>
internal sealed record Deflections(
    Envelope Total, Envelope Sustained, MeasuredDeflection MeasuredTotal, MeasuredDeflection MeasuredSustained);
