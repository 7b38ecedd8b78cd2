using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Stress;

/// <summary>Prints the camber of a beam prestressed by bending its tee.</summary>
internal sealed class PrestressSection(WorkedBeam beam)
{
    private readonly SheetWriter sheet = beam.Sheet;
    private readonly WorkedMaterial material = beam.Material();
    private readonly Mesh mesh = beam.Scheme.Mesh;
    private readonly Prestress prestress = beam.Analysed.Prestress()!;
    private readonly Diagram loaded = beam.Response.FullyLoaded.Deflection;

    private Station Middle => mesh.Locate(prestress.Span / 2);

    public void WriteCamber()
    {
        sheet.Section("Prestress", "Предварительное напряжение");
        sheet.Paragraph(
            "Stage 1: the tee (the web with the top flange) is bent upward by two forces $P$ at $a$ from the supports. "
            + "Stage 2: the bottom flange is welded on and the forces are removed. Stage 3: the beam is loaded. "
            + "The tee:",
            "Стадия 1: тавр (стенка с верхней полкой) выгибают вверх двумя силами $P$ на расстоянии $a$ от опор. "
            + "Стадия 2: приваривают нижнюю полку и снимают силы. Стадия 3: балку нагружают. Тавр:");
        ElasticSections.Plates(sheet, prestress.TeeOutline, "_t");
        if (beam.Scheme.Beam.TeeInertia is { } given)
        {
            Text instead = new("Moment of inertia used instead", "Вместо него принят момент инерции");
            sheet.Step(instead, Clauses.Given, "I_t", given, Unit.Mm4);
        }

        Term camber = WriteKept();
        Term plain = Length(
            new("Midspan deflection of a plain beam, all loads", "Прогиб обычной балки в середине от полной нагрузки"),
            "f_q", loaded[Middle]);
        Term net = Length(new("Net deflection", "Прогиб с учётом выгиба"), "f_net", plain - camber);
        if (net.Value > 0 && plain.Value > 0)
        {
            Text gain = new(
                "Gain over a plain beam under the same loads", "Выигрыш против обычной балки при той же нагрузке");
            sheet.Step(gain, Clauses.Prestress, "k", plain / net, Unit.None);
        }

        DrawStages([net.Value, -prestress.TeeCamber, -camber.Value]);
    }

    private Term Length(Text description, string symbol, Term formula) =>
        sheet.Step(description, Clauses.Prestress, symbol, formula, Unit.Mm);

    private Term WriteKept()
    {
        Term force = Term.Of("P", prestress.Force, Unit.KN);
        Term distance = Term.Of("a", prestress.Distance, Unit.M);
        Term span = Term.Of("l", prestress.Span, Unit.M);
        Term teeInertia = Term.Of("I_t", prestress.Tee.Inertia, Unit.Mm4);
        Term bent = Length(
            new("Camber at fabrication", "Выгиб тавра при изготовлении"),
            "f_0t", PrestressFormulas.TeeCamber(force, distance, span, material.Modulus, teeInertia));
        Text springBack = new(
            "Spring-back, taken with $P$·$a$ over the whole span",
            "Обратный прогиб, при моменте $P$·$a$ на всём пролёте");
        Term back = Length(
            springBack,
            "f_p", PrestressFormulas.SpringBack(force, distance, span, material.Modulus, material.Section.Inertia));
        Term camber = Length(new("Camber that is kept", "Остаточный выгиб"), "f_0", bent - back);
        Text share = new("Its share of the first", "Его доля от начального");
        sheet.Step(share, Clauses.Prestress, "η", camber / bent, Unit.None);
        return camber;
    }

    private void DrawStages(double[] atMidspan)
    {
        var plots = new BeamPlots(sheet, beam.Scheme);
        Curve Shape(Func<Station, double> sag, CurveStyle style, Text name) =>
            new(plots.Points(sag, Unit.Mm), style, sheet.Say(name));
        double Released(Station at) => -prestress.CamberAt(mesh.X(at));
        Curve[] shapes =
        [
            Shape(at => -prestress.TeeRiseAt(mesh.X(at)), CurveStyle.Dotted, new("1: bent tee", "1: выгнутый тавр")),
            Shape(Released, CurveStyle.Dashed, new("2: released", "2: после снятия сил")),
            Shape(at => loaded[at] + Released(at), CurveStyle.Solid, new("3: loaded", "3: под нагрузкой")),
        ];
        var panel = new Panel(sheet.Header("w", Unit.Mm), shapes, Height: 44)
        {
            PositiveDown = true,
            Callouts = [.. atMidspan.Select(value => plots.Callout(Middle, value, Unit.Mm))],
        };
        plots.Figure(new("The shape at each stage", "Ось балки на каждой стадии"), panel);
    }
}
