using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>Prints the transformed section in a crack under a moment and an axial force.</summary>
internal sealed class OpenCrackSteps
{
    private readonly StepWriter step;
    private readonly Text clause;
    private readonly Term axisDepth;

    /// <param name="depth">Of the compressed zone, at which the stresses balance both forces.</param>
    public OpenCrackSteps(
        StepWriter step, WorkedSection section, Text clause, double depth, Term alphaCompressed, Term alphaTension)
    {
        this.step = step;
        this.clause = clause;
        axisDepth = section.AxisDepth;
        Term x = step(
            new("Compressed depth, from equilibrium with $N$", "Высота сжатой зоны из равновесия с $N$"),
            clause, "x_m", depth, Unit.Mm);
        Term zone = depth > 0 ? x : 0;
        var cracked = new EccentricCrackedSection<Term>(section.Terms, zone, alphaCompressed, alphaTension);
        Area = step(new("Transformed area in the crack", "Приведённая площадь в трещине"), clause, "A_crc", cracked.Area, Unit.Mm2);
        Centroid = step(
            new("Its centroid, from the compressed face", "Её центр тяжести от сжатой грани"),
            clause, "y_c", cracked.Centroid(Area), Unit.Mm);
        Inertia = step(new("Its moment of inertia", "Её момент инерции"), clause, "I_crc", cracked.Inertia(Centroid), Unit.Mm4);
    }

    public Term Area { get; }

    public Term Centroid { get; }

    public Term Inertia { get; }

    public Term Moment(Term moment, Term axial) => step(
        new("Moment about that centroid", "Момент относительно этого центра"),
        clause, "M_c", Stiffness.MomentAboutCentroid(moment, axial, Centroid - axisDepth), Unit.KNm);
}
