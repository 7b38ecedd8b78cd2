using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>Prints the shear strain of a short span: its largest step by step, and all in a table.</summary>
internal sealed class ShearStrainSteps(WorkedBeam beam, ConcreteCase solved)
{
    private static readonly Text Clause = Clauses.ShearDeformation;

    private readonly SheetWriter sheet = beam.Sheet;
    private readonly MaterialTerms materials = beam.Sections().Materials;
    private readonly ShearDeflection shear = beam.Analysis.ShearDeflection;

    public void Write(Bay bay)
    {
        Scheme scheme = beam.Scheme;
        Station[] stations = [.. DeflectionLimitsSection.Stations(scheme, bay)];
        Station worst = stations.MaxBy(at => (float)Math.Abs(shear.At(solved, at).Total));
        sheet.Subsection(Text.Of($"Shear deformation, span {bay.Span}", $"Деформации сдвига, пролёт {bay.Span}"));
        Term slenderness = Term.Of("l", bay.Length, Unit.Mm) / Term.Of("h", scheme.LargestHeight(bay), Unit.Mm);
        Text rule = new("Shear counts below 10", "Сдвиг учитывается при значении менее 10");
        sheet.Step(rule, Clause, "λ", slenderness, Unit.None);
        sheet.Paragraph(Text.Of($"The section at {scheme.Place(worst)}:", $"Сечение при {scheme.Place(worst)}:"));
        Strain(worst);

        RichText[] Row(RichText name, Func<Station, double> value) =>
            [name, .. stations.Select(at => sheet.Number(Math.Round(value(at), 6)))];
        IEnumerable<Column> places = stations.Select(at => new Column(sheet.Number(scheme.Mesh.X(at), Unit.M), 1));
        sheet.Table(
            new(
                "The shear strain is integrated along the beam, which gives $f_q$",
                "Интегрирование угла сдвига по длине даёт $f_q$"),
            [sheet.Column("x", Unit.M, 1.1), .. places],
            [
                Row(RichText.Symbol("φ_crc"), at => shear.At(solved, at).CrackFactor),
                Row(RichText.Markup("γ, 10⁻³"), at => 1000 * shear.At(solved, at).Total),
                Row(sheet.Header("f_q", Unit.Mm), at => solved.Shear!.Value.Total[at]),
            ]);
    }

    private void Strain(Station at)
    {
        BendingSection section = shear.SectionAt(solved, at);
        Term b = Term.Of("b", section.Terms.Web.Value, Unit.Mm);
        Term h0 = Term.Of("h_0", section.Terms.EffectiveDepth.Value, Unit.Mm);
        ShearStrain strain = shear.At(solved, at);
        bool hasNormalCracks = strain.Cracking == ShearCracking.Normal;
        Term factor = hasNormalCracks ? NormalCracks(at, section) : NoNormalCracks(strain, b, h0);
        Term Shear(LoadState state) =>
            Term.Of(state.Symbol("Q"), Math.Round(solved[state].Moment.SlopeAt(at), 3), Unit.KN);
        Term[] states = [.. LoadStates.All.Select(Shear)];
        Term force = sheet.Step(
            new("Shear of the three states, with creep", "Поперечная сила трёх состояний с учётом ползучести"),
            Clause, "Q", ShearDeformation.WithCreep(states[0], states[1], states[2], materials.Creep), Unit.KN);
        sheet.Step(
            new("Shear strain, with $G$ = 0.4·$E_b$", "Угол сдвига при $G$ = 0,4·$E_b$"),
            Clause, "γ", ShearDeformation.Strain(force, factor, materials.Eb, b, h0), Unit.None);
    }

    private Term NormalCracks(Station at, in BendingSection section)
    {
        Term inertia = Term.Of("I_red", section.Inertia, Unit.Mm4);
        Term stiffness = Term.Of("D_1", solved.StiffnessAt(LoadState.TotalShort, at), Unit.KNm2);
        return sheet.Step(
            new("With normal cracks", "При нормальных трещинах"),
            Clause, "φ_crc", ShearDeformation.NormalCrackFactor(materials.Eb, inertia, stiffness), Unit.None);
    }

    private Term NoNormalCracks(ShearStrain strain, Term b, Term h0)
    {
        sheet.Step(
            new("Shear at inclined cracking", "Сила образования наклонных трещин"),
            Clause, "Q_crc", ShearDeformation.InclinedCrackingShear(materials.RbtSer, b, h0), Unit.KN);
        Text state = strain.Cracking == ShearCracking.None
            ? new("With no cracks", "Без трещин")
            : new("With inclined cracks only", "Только наклонные трещины");
        return sheet.Step(state, Clause, "φ_crc", strain.CrackFactor, Unit.None);
    }
}
