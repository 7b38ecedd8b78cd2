using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Stress;

/// <summary>The camber and the stresses, stage by stage, of a beam prestressed by bending its tee.</summary>
internal sealed class PrestressSection(WorkedBeam calculation)
{
    private readonly SheetWriter sheet = calculation.Sheet;
    private readonly ElasticTerms whole = calculation.Material().Section;
    private readonly Term modulus = calculation.Material().Modulus;
    private readonly Scheme scheme = calculation.Scheme;
    private readonly Prestress prestress = calculation.Analysed.Prestress()!;
    private readonly Term force = Term.Of("P", calculation.Analysed.Prestress()!.Force, Unit.KN);
    private readonly Term distance = Term.Of("a", calculation.Analysed.Prestress()!.Distance, Unit.M);
    private readonly Term teeInertia = Term.Of("I_t", calculation.Analysed.Prestress()!.Tee.Inertia, Unit.Mm4);

    public void WriteCamber()
    {
        sheet.Section("Prestress", "Предварительное напряжение");
        sheet.Paragraph(
            "Stage 1: the tee (the web with the top flange) is bent upward by two forces $P$ at $a$ from the supports. Stage 2: the bottom flange is welded on and the forces are removed. Stage 3: the beam is loaded. The tee:",
            "Стадия 1: тавр (стенка с верхней полкой) выгибают вверх двумя силами $P$ на расстоянии $a$ от опор. Стадия 2: приваривают нижнюю полку и снимают силы. Стадия 3: балку нагружают. Тавр:");
        ElasticSections.Plates(sheet, prestress.TeeOutline, "_t");
        if (scheme.Beam.TeeInertia is { } given)
        {
            sheet.Step(new("Moment of inertia used instead", "Вместо него принят момент инерции"), Clauses.Given, "I_t", given, Unit.Mm4);
        }

        Term span = Term.Of("l", prestress.Span, Unit.M);
        Term Length(Text description, string symbol, Term formula) => sheet.Step(description, Clauses.Prestress, symbol, formula, Unit.Mm);
        Term bent = Length(new("Camber at fabrication", "Выгиб тавра при изготовлении"), "f_0t", PrestressFormulas.TeeCamber(force, distance, span, modulus, teeInertia));
        Term back = Length(new("Spring-back, taken with $P$·$a$ over the whole span", "Обратный прогиб, при моменте $P$·$a$ на всём пролёте"), "f_p", PrestressFormulas.SpringBack(force, distance, span, modulus, whole.Inertia));
        Term camber = Length(new("Camber that is kept", "Остаточный выгиб"), "f_0", bent - back);
        sheet.Step(new("Its share of the first", "Его доля от начального"), Clauses.Prestress, "η", camber / bent, Unit.None);

        Diagram loaded = calculation.Response.FullyLoaded.Deflection;
        Station middle = scheme.Mesh.Locate(prestress.Span / 2);
        Term plain = Length(new("Midspan deflection of a plain beam, all loads", "Прогиб обычной балки в середине от полной нагрузки"), "f_q", loaded[middle]);
        Term net = Length(new("Net deflection", "Прогиб с учётом выгиба"), "f_net", plain - camber);
        if (net.Value > 0 && plain.Value > 0)
        {
            sheet.Step(new("Gain over a plain beam under the same loads", "Выигрыш против обычной балки при той же нагрузке"), Clauses.Prestress, "k", plain / net, Unit.None);
        }

        var plots = new BeamPlots(sheet, scheme);
        Curve Shape(Func<Station, double> sag, CurveStyle style, string english, string russian) => new(plots.Points(sag, Unit.Mm), style, sheet.Say(english, russian));
        Curve[] shapes =
        [
            Shape(at => -prestress.TeeRiseAt(scheme.Mesh.X(at)), CurveStyle.Dotted, "1: bent tee", "1: выгнутый тавр"),
            Shape(at => -prestress.CamberAt(scheme.Mesh.X(at)), CurveStyle.Dashed, "2: released", "2: после снятия сил"),
            Shape(at => loaded[at] - prestress.CamberAt(scheme.Mesh.X(at)), CurveStyle.Solid, "3: loaded", "3: под нагрузкой"),
        ];
        plots.Figure(new("The shape at each stage", "Ось балки на каждой стадии"), new Panel(sheet.Header("w", Unit.Mm), shapes, Height: 44)
        {
            PositiveDown = true,
            Callouts = [.. new[] { net.Value, -bent.Value, -camber.Value }.Select(value => plots.Callout(middle, value, Unit.Mm))],
        });
    }

    public void WriteStresses(PrestressFindings found, Term strength)
    {
        Term Stress(Text description, string symbol, Term formula) => sheet.Step(description, Clauses.Prestress, symbol, formula, Unit.MPa);
        Term InTee(Fibre fibre) => Term.Of("z_t", prestress.DepthInTee(fibre), Unit.Mm);

        sheet.Subsection("Stress at fabrication", "Напряжения при изготовлении");
        sheet.Paragraph(
            "Tension is positive. A fibre lies $z_t$ below the centroid of the tee, and $z$ below that of the whole section.",
            "Растяжение положительно. Волокно лежит на $z_t$ ниже центра тяжести тавра и на $z$ ниже центра тяжести всего сечения.");
        Term bending = Stress(Name(found.FabricationFibre), "σ", PrestressFormulas.Stress(force * distance, InTee(found.FabricationFibre).Abs(), teeInertia));
        sheet.Condition(new("Check", "Проверка"), found.Fabrication, bending, strength);

        double x = scheme.Mesh.X(found.At);
        sheet.Subsection(Text.Of($"Normal stress in service at {scheme.Place(found.At)}", $"Нормальные напряжения в эксплуатации при {scheme.Place(found.At)}"));
        Term lever = Math.Min(x, prestress.Span - x) is var near && near < prestress.Distance ? Term.Of("x", near, Unit.M) : distance;
        Term moment = sheet.Step(new("Moment of the two forces", "Момент от двух сил"), Clauses.Prestress, "M_0", force * lever, Unit.KNm);
        Term z = Term.Of("z", prestress.DepthInWhole(found.Fibre), Unit.Mm);
        Term first = found.Fibre == Fibre.Bottom ? 0 : Stress(new("Stage 1", "Стадия 1"), "σ_1", 0 - PrestressFormulas.Stress(moment, InTee(found.Fibre), teeInertia));
        Term second = Stress(new("Stage 2", "Стадия 2"), "σ_2", PrestressFormulas.Stress(moment, z, whole.Inertia));
        Term third = Stress(new("Stage 3, design loads", "Стадия 3, расчётная нагрузка"), "σ_3", PrestressFormulas.Stress(Term.Of("M_d", found.Moment, Unit.KNm), z, whole.Inertia));
        sheet.Condition(new("Check", "Проверка"), found.Service, Stress(Name(found.Fibre), "σ", (first + second + third).Abs()), strength);

        RichText[] Row(Fibre fibre, StagedStress stress) =>
        [
            sheet.Say(Name(fibre)), fibre == Fibre.Bottom ? "—" : sheet.Number(prestress.DepthInTee(fibre)), sheet.Number(prestress.DepthInWhole(fibre)),
            sheet.Number(stress.Bending), sheet.Number(stress.Release), sheet.Number(stress.Service), sheet.Number(stress.Sum),
        ];
        sheet.Table(
            new("Every fibre of that section, by the same formulas", "Все волокна этого сечения, по тем же формулам"),
            [
                sheet.Column("Fibre", "Волокно", 2.2, Align.Left), sheet.Column("z_t", Unit.Mm), sheet.Column("z", Unit.Mm),
                sheet.Column("σ_1", Unit.MPa), sheet.Column("σ_2", Unit.MPa), sheet.Column("σ_3", Unit.MPa), sheet.Column("Σσ", Unit.MPa),
            ],
            Prestress.Fibres.Select(fibre => Row(fibre, prestress.StressAt(fibre, x, found.Moment))));
    }

    private static Text Name(Fibre fibre) => fibre switch
    {
        Fibre.Top => new("Top of the top flange", "Верх верхней полки"),
        Fibre.WebEdge => new("Lower edge of the web", "Нижняя кромка стенки"),
        _ => new("Underside of the bottom flange", "Низ нижней полки"),
    };
}
