using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>A section by the nonlinear deformation model. Iteration finds each plane of strain; the steps prove that it is in equilibrium.</summary>
internal sealed class DeformationSteps(SheetWriter sheet, MaterialTerms materials, WorkedSection section, DeformedSection deformed)
{
    private readonly SectionTerms<Term> s = section.Terms;

    /// <summary>Returns the total curvature.</summary>
    public Term Write(KeySection key, bool inFull)
    {
        CurvatureCurve whole = deformed.Curve(Duration.Short, cracked: false);
        if (inFull)
        {
            Diagrams();
        }

        Term cracking = sheet.Step(
            new("Cracking moment: the tension face is at $ε_bt2$", "Момент образования трещин: на растянутой грани $ε_bt2$"), Clauses.NdmCracking, "M_crc", deformed.CrackingMoment, Unit.KNm);
        section.CompareWithCracking(key.Moments[0], cracking);
        List<(Text Name, DeformationModel Model, StrainPlane Plane)> planes = [(new("at cracking", "перед трещиной"), whole.Model, whole.Limit)];
        if (key.Cracked)
        {
            planes.Add((new("just cracked", "после трещины"), deformed.JustCracked.Model, deformed.JustCracked.Plane(cracking.Value)));
        }

        foreach (LoadState state in LoadStates.All.Where(state => key.Moments[(int)state] > 1))
        {
            CurvatureCurve curve = deformed.Curve(state.Duration(), key.Cracked);
            planes.Add((Text.Of($"state {state.Number()}", $"состояние {state.Number()}"), curve.Model, curve.Plane(key.Moments[(int)state])));
        }

        Planes(planes);
        double Curvature(LoadState state) => deformed.Flexure(state.Duration(), key.IsCrackedIn(state), key.Moments[(int)state]).Curvature;
        if (inFull)
        {
            Equilibrium(planes[^1].Name, planes[^1].Model, planes[^1].Plane);
            DeformationPlots.MomentCurvature(sheet, section, deformed, [.. LoadStates.All.Where(state => key.Moments[(int)state] > 1).Select(state => (state, key.Moments[(int)state], Curvature(state)))]);
        }

        sheet.Paragraph("A cracked section is never taken as stiffer than the whole one.", "Кривизна сечения с трещиной принята не меньше, чем без трещины.", Emphasis.Note);
        return CurvatureSteps.Total(sheet, Curvature);
    }

    private void Diagrams()
    {
        RichText[] Row(Text name, StressStrainDiagram diagram, double ultimate) =>
            [sheet.Say(name), sheet.Number(diagram.KneeStrain), sheet.Number(diagram.KneeStress), sheet.Number(diagram.PeakStrain), sheet.Number(diagram.Strength), sheet.Number(ultimate)];
        IEnumerable<RichText[]> Rows(Duration duration, Text term)
        {
            Strains strains = materials.Material.StrainsFor(duration);
            DeformationModel whole = deformed.Curve(duration, cracked: false).Model;
            yield return Row(Text.Of($"Whole, compression, {term}", $"Без трещин, сжатие, {term}"), whole.Compression, strains.Ultimate);
            yield return Row(Text.Of($"Whole, tension, {term}", $"Без трещин, растяжение, {term}"), whole.Tension, strains.TensionUltimate);
            yield return Row(Text.Of($"Cracked, compression, {term}", $"С трещинами, сжатие, {term}"), StressStrainDiagram.Bilinear(materials.RbSer.Value, strains.Reduced), strains.Ultimate);
        }

        sheet.Table(
            Text.Of(
                $"Diagrams of concrete: straight lines through ($ε_1$, $σ_1$), ($ε_0$, $R$) and ($ε_2$, $R$); {Clauses.NdmDiagrams}",
                $"Диаграммы бетона: ломаные через ($ε_1$; $σ_1$), ($ε_0$; $R$) и ($ε_2$; $R$); {Clauses.NdmDiagrams}"),
            [new("", 3.6, Align.Left), sheet.Column("ε_1", Unit.None), sheet.Column("σ_1", Unit.MPa), sheet.Column("ε_0", Unit.None), sheet.Column("R", Unit.MPa), sheet.Column("ε_2", Unit.None)],
            [.. Rows(Duration.Short, new("short-term", "непродолжительно")), .. Rows(Duration.Long, new("long-term", "продолжительно"))]);
    }

    private void Planes(List<(Text Name, DeformationModel Model, StrainPlane Plane)> planes) => sheet.Table(
        new("Planes of strain in equilibrium, and their forces, positive in compression. $ε_s$ just after cracking is $ε_s,crc$", "Равновесные плоскости деформаций и усилия, сжатие положительно. $ε_s$ после трещины — это $ε_s,crc$"),
        [
            new("", 1.5, Align.Left), sheet.Column("M", Unit.KNm), sheet.Column("1/r", Unit.PerMm, 1.2), sheet.Column("x_m", Unit.Mm, 0.8), sheet.Column("ε_b", Unit.None, 1.2), sheet.Column("ε_s", Unit.None, 1.2),
            sheet.Column("N_b", Unit.KN, 0.8), sheet.Column("N_bt", Unit.KN, 0.8), sheet.Column("N′_s", Unit.KN, 0.8), sheet.Column("N_s", Unit.KN, 0.8),
        ],
        planes.Select(RichText[] (p) =>
        [
            sheet.Say(p.Name), sheet.Number(p.Model.Moment(p.Plane), Unit.KNm), sheet.Number(p.Plane.Curvature), sheet.Number(p.Plane.Depth),
            sheet.Number(p.Plane.StrainAt(0)), sheet.Number(-p.Plane.StrainAt(s.EffectiveDepth.Value)),
            .. new[] { p.Model.CompressedConcrete(p.Plane), p.Model.TensionConcrete(p.Plane), p.Model.CompressedBars(p.Plane), p.Model.TensionBars(p.Plane) }.Select(part => sheet.Number(part.Force, Unit.KN)),
        ]));

    private void Equilibrium(Text name, DeformationModel model, StrainPlane plane)
    {
        Term Step(string english, string russian, string symbol, Term formula, Unit unit) => sheet.Step(new(english, russian), Clauses.NdmCurvature, symbol, formula, unit);

        sheet.Paragraph(Text.Of($"Equilibrium of the last plane ({name}):", $"Равновесие для последней плоскости ({name}):"));
        (Term curvature, Term x) = (Term.Of("(1/r)", plane.Curvature, Unit.PerMm), Term.Of("x_m", plane.Depth, Unit.Mm));
        Term face = Step("Strain of the compressed face", "Деформация сжатой грани", "ε_b", curvature * x, Unit.None);
        (Term tension, Term compression) = (0, 0);
        if (!s.TensionBars.Area.IsAbsent)
        {
            Term strain = Step("Strain of the tension bars", "Деформация растянутой арматуры", "ε_s", curvature * (s.EffectiveDepth - x), Unit.None);
            Term psi = model.CrackStrain == 0 ? 1 : Step("Concrete between cracks", "Работа бетона между трещинами", "ψ_s", DeformationModel.Psi(Term.Of("ε_s,crc", model.CrackStrain), strain), Unit.None);
            tension = Step("Their tension", "Её усилие", "T_s", s.TensionBars.Area * DeformationModel.BarStress(materials.Es, strain, psi, materials.RsSer), Unit.KN);
        }

        if (!s.CompressedBars.Area.IsAbsent)
        {
            compression = Step(
                "Force in the compressed bars", "Усилие в сжатой арматуре", "N′_s",
                s.CompressedBars.Area * DeformationModel.BarStress(materials.Es, curvature * (x - s.CompressedBars.Offset), 1, materials.RsSer), Unit.KN);
        }

        Resultant integrated = model.CompressedConcrete(plane) + model.TensionConcrete(plane);
        (Term force, Term moment) = (integrated.Force, integrated.Moment);
        bool inFlange = x.Value <= s.CompressedFlange.Thickness.Value;
        if (model.Tension.Strength == 0 && (inFlange || s.CompressedFlange.Overhang.IsAbsent) && x.Value <= s.Height.Value - s.TensionFlange.Thickness.Value)
        {
            (Term knee, Term width) = (Term.Of("ε_1", model.Compression.KneeStrain), inFlange ? s.CompressedFlange.Width : s.Web);
            Term stress = Step("Stress of the compressed face", "Напряжение сжатой грани", "σ_b", materials.RbSer * Term.Min(face / knee, 1), Unit.MPa);
            (force, moment) = face.Value <= knee.Value
                ? (stress * width * x / 2, stress * width * x.Pow(2) / 3)
                : (stress * width * x * (1 - (knee / (2 * face))), stress * width * x.Pow(2) * (0.5 - ((knee / face).Pow(2) / 6)));
        }

        force = Step("Concrete: the volume of its stresses", "Бетон: объём эпюры напряжений", "N_c", force, Unit.KN);
        moment = Step("Their moment about the neutral axis", "Её момент отн. нейтральной оси", "M_c", moment, Unit.KNm);
        if (!tension.IsAbsent)
        {
            Step("Compression over tension, which must be 1", "Отношение сжатия к растяжению, должно быть 1", "n", (force + compression) / tension, Unit.None);
        }

        Step("The moment carried", "Воспринимаемый момент", "M", moment + (tension * (s.EffectiveDepth - x)) + (compression * (x - s.CompressedBars.Offset)), Unit.KNm);
        DeformationPlots.OverTheDepth(sheet, name, model, plane);
    }
}
