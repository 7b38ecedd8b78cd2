using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Stress;

/// <summary>Prints the stresses of a prestressed beam, stage by stage.</summary>
internal sealed class StagesSection(WorkedBeam beam, StagedStresses found)
{
    private readonly SheetWriter sheet = beam.Sheet;
    private readonly Prestress prestress = beam.Analysed.Prestress()!;

    private Term Force => Term.Of("P", prestress.Force, Unit.KN);

    private Term Distance => Term.Of("a", prestress.Distance, Unit.M);

    private Term TeeInertia => Term.Of("I_t", prestress.Tee.Inertia, Unit.Mm4);

    private double X => beam.Scheme.Mesh.X(found.At);

    /// <returns>The stress in service, whose check is still to be printed.</returns>
    public Term Write()
    {
        WriteFabrication();
        Text place = beam.Scheme.Place(found.At);
        sheet.Subsection(Text.Of(
            $"Normal stress in service at {place}", $"Нормальные напряжения в эксплуатации при {place}"));
        Term stages = WriteStages();
        WriteFibres();
        Term axial = Term.IfAny("N_d", beam.Analysed.AxialForce(found.At), Unit.KN);
        return Stress(Name(found.Fibre), "σ", stages.Abs() + (axial / Term.Of("A", prestress.Outline.Area, Unit.Mm2)));
    }

    private static Text Name(Fibre fibre) => fibre switch
    {
        Fibre.Top => new("Top of the top flange", "Верх верхней полки"),
        Fibre.WebEdge => new("Lower edge of the web", "Нижняя кромка стенки"),
        _ => new("Underside of the bottom flange", "Низ нижней полки"),
    };

    private Term Stress(Text description, string symbol, Term formula) =>
        sheet.Step(description, Clauses.Prestress, symbol, formula, Unit.MPa);

    private Term InTee(Fibre fibre) => Term.Of("z_t", prestress.DepthInTee(fibre), Unit.Mm);

    private void WriteFabrication()
    {
        sheet.Subsection("Stress at fabrication", "Напряжения при изготовлении");
        sheet.Paragraph(
            "Tension is positive. A fibre lies $z_t$ below the centroid of the tee, and $z$ below that of the whole "
            + "section.",
            "Растяжение положительно. Волокно лежит на $z_t$ ниже центра тяжести тавра и на $z$ ниже центра тяжести "
            + "всего сечения.");
        Fibre fibre = found.FabricationFibre;
        Term stress = Stress(
            Name(fibre), "σ", PrestressFormulas.Stress(Force * Distance, InTee(fibre).Abs(), TeeInertia));
        sheet.Condition(new("Check", "Проверка"), found.Fabrication, stress, beam.Material().Resistance(found.InShop));
    }

    private Term WriteStages()
    {
        double near = Math.Min(X, prestress.Span - X);
        Term lever = near < prestress.Distance ? Term.Of("x", near, Unit.M) : Distance;
        Term moment = sheet.Step(
            new("Moment of the two forces", "Момент от двух сил"), Clauses.Prestress, "M_0", Force * lever, Unit.KNm);
        Term depth = Term.Of("z", prestress.DepthInWhole(found.Fibre), Unit.Mm);
        Term inertia = beam.Material().Section.Inertia;
        Term first = found.Fibre == Fibre.Bottom ? 0 : Stress(
            new("Stage 1", "Стадия 1"), "σ_1", 0 - PrestressFormulas.Stress(moment, InTee(found.Fibre), TeeInertia));
        Term second = Stress(new("Stage 2", "Стадия 2"), "σ_2", PrestressFormulas.Stress(moment, depth, inertia));
        Term third = Stress(
            new("Stage 3, design loads", "Стадия 3, расчётная нагрузка"),
            "σ_3", PrestressFormulas.Stress(Term.Of("M_d", found.Moment, Unit.KNm), depth, inertia));
        return first + second + third;
    }

    private void WriteFibres()
    {
        RichText[] Row(Fibre fibre)
        {
            StagedStress stress = prestress.StressAt(fibre, X, found.Moment);
            RichText inTee = fibre == Fibre.Bottom ? "—" : sheet.Number(prestress.DepthInTee(fibre));
            double[] rest = [prestress.DepthInWhole(fibre), stress.Bending, stress.Release, stress.Service, stress.Sum];
            return [sheet.Say(Name(fibre)), inTee, .. rest.Select(value => sheet.Number(value))];
        }

        Column[] columns =
        [
            sheet.Column("Fibre", "Волокно", 2.2, Align.Left), sheet.Column("z_t", Unit.Mm), sheet.Column("z", Unit.Mm),
            sheet.Column("σ_1", Unit.MPa), sheet.Column("σ_2", Unit.MPa), sheet.Column("σ_3", Unit.MPa),
            sheet.Column("Σσ", Unit.MPa),
        ];
        Text caption = new(
            "Every fibre of that section, by the same formulas", "Все волокна этого сечения, по тем же формулам");
        sheet.Table(caption, columns, Prestress.Fibres.Select(Row));
    }
}
