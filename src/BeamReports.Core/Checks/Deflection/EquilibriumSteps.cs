using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>Shows that a plane of strain of the deformation model is in equilibrium with its moment.</summary>
internal sealed class EquilibriumSteps(
    SheetWriter sheet, MaterialTerms materials, SectionTerms<Term> s, NamedPlane shown)
{
    private readonly DeformationModel model = shown.Model;
    private readonly Term curvature = Term.Of("(1/r)", shown.Plane.Curvature, Unit.PerMm);
    private readonly Term x = Term.Of("x_m", shown.Plane.Depth, Unit.Mm);

    public void Write()
    {
        sheet.Paragraph(Text.Of(
            $"Equilibrium of the last plane ({shown.Name}):", $"Равновесие для последней плоскости ({shown.Name}):"));
        Term face = Step("Strain of the compressed face", "Деформация сжатой грани", "ε_b", curvature * x, Unit.None);
        Term tension = s.TensionBars.Exists ? TensionBars() : 0;
        Term compression = s.CompressedBars.Exists ? CompressedBars() : 0;
        (Term force, Term moment) = Concrete(face);
        force = Step("Concrete: the volume of its stresses", "Бетон: объём эпюры напряжений", "N_c", force, Unit.KN);
        moment = Step("Their moment about the neutral axis", "Её момент относительно нейтральной оси", "M_c", moment, Unit.KNm);
        if (!tension.IsAbsent)
        {
            Step(
                "Compression over tension, which must be 1", "Отношение сжатия к растяжению, должно быть 1",
                "n", (force + compression) / tension, Unit.None);
        }

        Term carried = moment + (tension * (s.EffectiveDepth - x)) + (compression * (x - s.CompressedBars.Offset));
        Step("The moment carried", "Воспринимаемый момент", "M", carried, Unit.KNm);
        DeformationPlots.OverTheDepth(sheet, shown.Name, model, shown.Plane);
    }

    private Term Step(string english, string russian, string symbol, Term formula, Unit unit) =>
        sheet.Step(new(english, russian), Clauses.NdmCurvature, symbol, formula, unit);

    private Term TensionBars()
    {
        Term strain = Step(
            "Strain of the tension bars", "Деформация растянутой арматуры",
            "ε_s", curvature * (s.EffectiveDepth - x), Unit.None);
        Term psi = model.CrackStrain == 0 ? 1 : Step(
            "Concrete between cracks", "Работа бетона между трещинами",
            "ψ_s", DeformationModel.Psi(Term.Of("ε_s,crc", model.CrackStrain), strain), Unit.None);
        Term stress = DeformationModel.BarStress(materials.Es, strain, psi, materials.RsSer);
        return Step("Their tension", "Её усилие", "T_s", s.TensionBars.Area * stress, Unit.KN);
    }

    private Term CompressedBars()
    {
        Term strain = curvature * (x - s.CompressedBars.Offset);
        Term force = s.CompressedBars.Area * DeformationModel.BarStress(materials.Es, strain, 1, materials.RsSer);
        return Step("Force in the compressed bars", "Усилие в сжатой арматуре", "N′_s", force, Unit.KN);
    }

    /// <summary>By formulas where the concrete is one cracked rectangle, and otherwise as numbers.</summary>
    private (Term Force, Term Moment) Concrete(Term face)
    {
        bool isInFlange = x.Value <= s.CompressedFlange.Thickness.Value;
        bool isRectangle = (isInFlange || !s.CompressedFlange.Exists)
            && x.Value <= s.Height.Value - s.TensionFlange.Thickness.Value;
        if (model.Tension.Strength != 0 || !isRectangle)
        {
            Resultant integrated = model.CompressedConcrete(shown.Plane) + model.TensionConcrete(shown.Plane);
            return (integrated.Force, integrated.Moment);
        }

        Term knee = Term.Of("ε_1", model.Compression.KneeStrain);
        Term width = isInFlange ? s.CompressedFlange.Width : s.Web;
        Term stress = Step(
            "Stress of the compressed face", "Напряжение сжатой грани",
            "σ_b", materials.RbSer * Term.Min(face / knee, 1), Unit.MPa);
        if (face.Value <= knee.Value)
        {
            return (stress * width * x / 2, stress * width * x.Pow(2) / 3);
        }

        Term force = stress * width * x * (1 - (knee / (2 * face)));
        return (force, stress * width * x.Pow(2) * (0.5 - ((knee / face).Pow(2) / 6)));
    }
}
