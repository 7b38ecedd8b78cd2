using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Stress;

/// <summary>The elastic stress of the farthest fibre of one section, under its worst design forces.</summary>
/// <param name="Moment">Its magnitude.</param>
/// <param name="Axial">The magnitude of the force that acts with it; 0 where the area is not known.</param>
internal sealed record NormalStress(Station At, double Moment, double Axial, double Value)
{
    public static NormalStress Worst(AnalysedBeam beam)
    {
        SteelMember steel = beam.Steel();
        Station worst = beam.Scheme.IsPrismatic && !beam.HasAxialForce()
            ? beam.Design().Moment.Largest().At
            : Scan.Max(beam.Scheme.Mesh.All, at => Of(beam, at).Value / steel.Strength(at).Value).At;
        return Of(beam, worst);
    }

    public static NormalStress Of(AnalysedBeam beam, Station at)
    {
        Superposition design = beam.Design();
        double modulus = SectionGeometry.Elastic(beam.Scheme.SectionAt(at)).Modulus;
        if (!beam.HasAxialForce() || !beam.HasShape())
        {
            double largest = design.Moment.MagnitudeAt(at);
            return new NormalStress(at, largest, 0, SteelStrength.NormalStress<Real>(largest, modulus).Value);
        }

        double area = beam.Steel().Shape(at).Area;
        NormalStress Under(int momentSign, int axialSign)
        {
            Arrangement worst = design.Worst(
                part => (momentSign * part.Moment[at] / modulus) + (axialSign * part.Axial[at] / area));
            double moment = Math.Abs(worst.Sum(part => part.Moment[at]));
            double axial = Math.Abs(worst.Sum(part => part.Axial[at]));
            Real stress = SteelStrength.NormalStress<Real>(moment, modulus, axial, area);
            return new NormalStress(at, moment, axial, stress.Value);
        }

        NormalStress[] corners = [Under(1, 1), Under(1, -1), Under(-1, 1), Under(-1, -1)];
        return corners.MaxBy(stress => stress.Value)!;
    }

    public Check ToCheck(AnalysedBeam beam)
    {
        Text ofSteel = Axial > 0 ? SteelClauses.Tension : Clauses.SteelStrength;
        Text clause = beam.Beam.Steel is null ? Clauses.UsersStrength : ofSteel;
        return Check.Of(CheckIds.StrengthStress, Value, beam.Steel().Strength(At).Resistance, Unit.MPa, clause);
    }
}
