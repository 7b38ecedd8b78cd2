using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>
/// A concrete section under one axial force. Its moments are about the line of that force, and positive where they put
/// the face that it was made for in tension.
/// </summary>
internal interface IAxialSection
{
    /// <summary>The moment over which that face cracks; 0 if the force cracks the section through.</summary>
    double CrackingMoment { get; }

    bool IsCrackedThrough { get; }

    Bend BendUnder(Duration duration, bool cracked, double moment);

    Flexure Flexure(Duration duration, bool cracked, double moment);
}
