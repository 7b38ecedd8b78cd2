using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>The foundation and the hinges: α, the jumps in rotation, and the diagrams of rotation and pressure.</summary>
internal static class JointsSection
{
    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        (Scheme scheme, Response response) = (calculation.Scheme, calculation.Response);
        Connection[] hinges = [.. scheme.Structure.Connections.Where(connection => connection.IsHinge)];
        if (response.Pressure is null && hinges.Length == 0)
        {
            return;
        }

        Text title = response.Pressure is null ? new("Hinges", "Шарниры") : hinges.Length == 0 ? new("Elastic foundation", "Упругое основание") : new("Elastic foundation and hinges", "Упругое основание и шарниры");
        sheet.Section(title.English, title.Russian);
        var plots = new BeamPlots(sheet, scheme);
        Panel rotation = plots.Panel("θ", Unit.Milliradian, new Envelope([response.FullyLoaded.Deflection.Derivative()]));
        if (response.Pressure is { } pressure)
        {
            Wavenumber(sheet, scheme);
            plots.Figure(
                new("Rotation with all loads acting, and foundation pressure $p$ = $k$·$w$; a negative pressure pulls", "Угол поворота при всех нагрузках и отпор основания $p$ = $k$·$w$; отрицательный отпор — отрыв"),
                rotation, plots.Panel("p", Unit.KNPerM, pressure, positiveDown: true));
        }
        else
        {
            plots.Figure(new("Rotation with all loads acting", "Угол поворота при всех нагрузках"), rotation);
        }

        if (hinges.Length > 0)
        {
            Hinges(sheet, scheme, response.FullyLoaded, hinges);
        }
    }

    private static void Wavenumber(SheetWriter sheet, Scheme scheme)
    {
        sheet.Paragraph(
            "The beam obeys ($EI$·$w$″)″ + $k$·$w$ = $q$. A load's effect dies out over about 3/α." + (scheme.Beam.Concrete is null ? "" : " α is given for the whole concrete section; the solution uses the stiffness with cracks."),
            "Балка описывается уравнением ($EI$·$w$″)″ + $k$·$w$ = $q$. Влияние нагрузки затухает на длине около 3/α." + (scheme.Beam.Concrete is null ? "" : " Величина α дана для полного бетонного сечения; в решении принята жёсткость с учётом трещин."));
        foreach (Stretch stretch in scheme.Stretches.Where(s => s.Foundation > 0).DistinctBy(s => (s.Foundation, scheme.ElasticStiffness(s.At(s.Start)))))
        {
            Text where = scheme.IsPrismatic ? Text.Same("") : Text.Of($" at {scheme.Place(scheme.Mesh.Locate(stretch.Start))}", $" при {scheme.Place(scheme.Mesh.Locate(stretch.Start))}");
            Term alpha = sheet.Step(
                Text.Of($"Characteristic of the beam{where}", $"Характеристика балки{where}"), Clauses.Foundation, "α",
                ClosedForms.Wavenumber(Term.Of("k", stretch.Foundation, Unit.KNPerM2), Term.Of("EI", scheme.ElasticStiffness(stretch.At(stretch.Start)), Unit.KNm2)), Unit.PerM);
            if (scheme.IsPrismatic)
            {
                sheet.Step(new("Reduced length", "Приведённая длина"), Clauses.Foundation, "λ", alpha * Term.Of("l", scheme.Beam.Length, Unit.M), Unit.None);
            }
        }
    }

    private static void Hinges(SheetWriter sheet, Scheme scheme, Solution solved, Connection[] hinges)
    {
        RichText Rotation(double value) => sheet.Number(Math.Abs(value) < 1e-12 ? 0 : value, Unit.Milliradian);
        RichText[] Row(Connection hinge)
        {
            (var left, var right) = (new Station(hinge.Node - 1, 1), new Station(hinge.Node, 0));
            return
            [
                sheet.Number(scheme.Mesh[hinge.Node], Unit.M, digits: 6), hinge.Hinge == 0 ? sheet.Say("ideal", "идеальный") : sheet.Number(hinge.Hinge, Unit.KNmPerRad),
                sheet.Number(Math.Abs(solved.Moment[right]) < 1 || hinge.Hinge == 0 ? 0 : solved.Moment[right], Unit.KNm),
                Rotation(solved.Deflection.SlopeAt(left)), Rotation(solved.Deflection.SlopeAt(right)), Rotation(solved.RotationJump(hinge.Node)),
            ];
        }

        sheet.Table(
            new("Jumps in rotation with all loads acting. At an elastic hinge Δθ = −$M$/$c$", "Скачки угла поворота при всех нагрузках. В упругом шарнире Δθ = −$M$/$c$"),
            [
                sheet.Column("x", Unit.M), sheet.Column("c", Unit.KNmPerRad), sheet.Column("M", Unit.KNm),
                sheet.Column("θ left, mrad", "θ слева, мрад"), sheet.Column("θ right, mrad", "θ справа, мрад"), sheet.Column("Δθ", Unit.Milliradian),
            ],
            hinges.Select(Row));
    }
}
