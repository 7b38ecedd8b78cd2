using Plate = BeamReports.Core.Mechanics.Torsion.Plate<BeamReports.Core.Formulas.Real>;

namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>A lengthwise strip of a wall: a bar on its middle line, with cantilevers to both edges.</summary>
internal sealed class Strip
{
    public Strip(Corner start, Corner end, Wall wall, double elasticModulus, double shearModulus)
    {
        (double e, double g, double t) = (elasticModulus, shearModulus, wall.Thickness);
        RigidityFactors factors = wall.Factors;
        double b = start.DistanceTo(end);
        Width = b;
        Middle = start.Toward(end, 0.5);
        Tangent = new Corner((end.Y - start.Y) / b, (end.Z - start.Z) / b);
        Axial = Plate.Axial(e, b, t).Value;
        InPlaneBending = Plate.InPlaneBending(e, b, t).Value;
        OutOfPlaneBending = Plate.OutOfPlaneBending(e, b, t).Value;
        Shear = Plate.Shear(factors.Shear, g, b, t).Value;
        Torsion = Plate.Torsion(factors.Torsion, g, b, t).Value;
        TransverseBending = Plate.TransverseBending(factors.Bending, e, t).Value;
        TransverseExtension = Plate.TransverseExtension(factors.Extension, e, t).Value;
    }

    /// <summary>Whether it carries on through the cracks, so that its ends turn with the block's ends.</summary>
    public required bool IsUncracked { get; init; }

    public double Width { get; }

    public Corner Middle { get; }

    /// <summary>The unit vector from its start edge to its end edge.</summary>
    public Corner Tangent { get; }

    public Corner Normal => new(-Tangent.Z, Tangent.Y);

    public double Axial { get; }

    public double InPlaneBending { get; }

    public double OutOfPlaneBending { get; }

    public double Shear { get; }

    public double Torsion { get; }

    public double TransverseBending { get; }

    public double TransverseExtension { get; }
}
