using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Torsion;

/// <summary>A solved torsion block. Its diagrams are left to the sheet, which alone needs them.</summary>
internal sealed record TorsionCalculation(MemberResult Result, HollowSection Section, CrackedBlock Solution)
    : Calculation(Result)
{
    public TorsionBlock Block => Section.Block;
}
