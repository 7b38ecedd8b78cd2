using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>A plane of strain in equilibrium, with the moment that it carries.</summary>
internal sealed record NamedPlane(Text Name, DeformationModel Model, StrainPlane Plane, double Moment)
{
    public static Text AtCracking { get; } = new("at cracking", "перед трещиной");

    public static Text JustCracked { get; } = new("just cracked", "после трещины");
}

/// <summary>The tables of the nonlinear deformation model.</summary>
internal static class DeformationTables
{
    public static void Diagrams(SheetWriter sheet, SectionTerms<Real> section, ConcreteMaterial material)
    {
        RichText[] Row(Text name, Text term, StressStrainDiagram diagram, double ultimate)
        {
            double[] figures = [diagram.KneeStrain, diagram.KneeStress, diagram.PeakStrain, diagram.Strength, ultimate];
            return [sheet.Say(Text.Of($"{name}, {term}")), .. figures.Select(figure => sheet.Number(figure))];
        }

        IEnumerable<RichText[]> Rows(Duration duration, Text term)
        {
            Strains strains = material.StrainsFor(duration);
            var whole = DeformationModel.Uncracked(section, material, duration);
            var cracked = DeformationModel.Cracked(section, material, duration, 0);
            yield return Row(new("Whole, compression", "Без трещин, сжатие"), term, whole.Compression, strains.Ultimate);
            yield return Row(new("Whole, tension", "Без трещин, растяжение"), term, whole.Tension, strains.TensionUltimate);
            yield return Row(new("Cracked, compression", "С трещинами, сжатие"), term, cracked.Compression, strains.Ultimate);
        }

        Text clause = Clauses.NdmDiagrams;
        sheet.Table(
            Text.Of(
                $"Diagrams of concrete: straight lines through ($ε_1$, $σ_1$), ($ε_0$, $R$) and ($ε_2$, $R$); {clause}",
                $"Диаграммы бетона: ломаные через ($ε_1$; $σ_1$), ($ε_0$; $R$) и ($ε_2$; $R$); {clause}"),
            [
                new("", 3.6, Align.Left),
                sheet.Column("ε_1", Unit.None),
                sheet.Column("σ_1", Unit.MPa),
                sheet.Column("ε_0", Unit.None),
                sheet.Column("R", Unit.MPa),
                sheet.Column("ε_2", Unit.None),
            ],
            [
                .. Rows(Duration.Short, new("short-term", "непродолжительно")),
                .. Rows(Duration.Long, new("long-term", "продолжительно")),
            ]);
    }

    public static void Planes(SheetWriter sheet, IEnumerable<NamedPlane> planes)
    {
        RichText[] Row(NamedPlane named)
        {
            (Text name, DeformationModel model, StrainPlane plane, double moment) = named;
            Resultant[] parts =
            [
                model.CompressedConcrete(plane), model.TensionConcrete(plane), model.CompressedBars(plane),
                model.TensionBars(plane),
            ];
            double barStrain = -plane.StrainAt(model.Section.EffectiveDepth.Value);
            double[] figures = [plane.Curvature, plane.Depth, plane.StrainAt(0), barStrain];
            return
            [
                sheet.Say(name),
                sheet.Number(moment, Unit.KNm),
                .. figures.Select(figure => sheet.Number(figure)),
                .. parts.Select(part => sheet.Number(part.Force, Unit.KN)),
            ];
        }

        string[] forces = ["N_b", "N_bt", "N′_s", "N_s"];
        sheet.Table(
            new(
                "Planes of strain in equilibrium, and their forces, positive in compression. $ε_s$ just after cracking "
                + "is $ε_s,crc$",
                "Равновесные плоскости деформаций и усилия, сжатие положительно. $ε_s$ после трещины — это $ε_s,crc$"),
            [
                new("", 1.5, Align.Left),
                sheet.Column("M", Unit.KNm),
                sheet.Column("1/r", Unit.PerMm, 1.2),
                sheet.Column("x_m", Unit.Mm, 0.8),
                sheet.Column("ε_b", Unit.None, 1.2),
                sheet.Column("ε_s", Unit.None, 1.2),
                .. forces.Select(symbol => sheet.Column(symbol, Unit.KN, 0.8)),
            ],
            planes.Select(Row));
    }
}
