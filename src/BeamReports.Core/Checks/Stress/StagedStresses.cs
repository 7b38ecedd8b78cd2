using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Stress;

/// <summary>The worst fibre of a prestressed beam at fabrication, and in service.</summary>
internal sealed class StagedStresses
{
    public StagedStresses(AnalysedBeam beam, Prestress prestress)
    {
        (Mesh mesh, Envelope moment) = (beam.Scheme.Mesh, beam.Design().Moment);
        MaterialStrength strength = beam.Steel().Strength(default);
        double Bent(Fibre fibre) => Math.Abs(prestress.StressAt(fibre, prestress.Span / 2, 0).Bending);
        FabricationFibre = Prestress.Fibres.MaxBy(Bent);

        // A γc above 1 is for the beam in service, and gives nothing in the shop.
        InShop = strength with { ServiceFactor = Math.Min(strength.ServiceFactor, 1) };
        Fabrication = Check.Of(
            CheckIds.PrestressFabrication, Bent(FabricationFibre), InShop.Resistance, Unit.MPa, Clauses.Prestress);

        double Stress(Fibre fibre, int sign, Station at) =>
            Math.Abs(prestress.StressAt(fibre, mesh.X(at), moment.At(sign, at)).Sum)
            + (beam.AxialForce(at) / prestress.Outline.Area);
        var candidates =
            from fibre in Prestress.Fibres
            from sign in SteelShape.Sides
            select (Fibre: fibre, Sign: sign, Peak: Scan.Max(mesh.All, at => Stress(fibre, sign, at)));
        (Fibre, int worstSign, Extreme worst) = candidates.MaxBy(candidate => candidate.Peak.Value);
        (At, Moment) = (worst.At, moment.At(worstSign, worst.At));
        Service = Check.Of(CheckIds.StrengthStress, worst.Value, strength.Resistance, Unit.MPa, Clauses.SteelStrength);
    }

    public Check Fabrication { get; }

    public Fibre FabricationFibre { get; }

    public MaterialStrength InShop { get; }

    public Check Service { get; }

    public Station At { get; }

    public Fibre Fibre { get; }

    /// <summary>The design moment at <see cref="At"/>, with its sign.</summary>
    public double Moment { get; }
}
