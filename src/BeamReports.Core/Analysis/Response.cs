using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>What a beam of any material does under characteristic loads.</summary>
/// <param name="FullyLoaded">Under all loads on every span; for concrete, short-term.</param>
/// <param name="Pressure">Of the foundation; null without one.</param>
internal sealed record Response(Envelope Moment, Envelope Shear, Solution FullyLoaded, Reaction[] Reactions, Envelope? Pressure, Deflections Deflections);

/// <param name="Total">Displacement from bending under all loads, with creep.</param>
/// <param name="Sustained">The same under permanent and long-term loads.</param>
/// <param name="MeasuredTotal">As the limits measure it: from the supports, with shear deformation where that counts.</param>
internal sealed record Deflections(Envelope Total, Envelope Sustained, Envelope MeasuredTotal, Envelope MeasuredSustained);
