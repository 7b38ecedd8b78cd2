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

/// <summary>The foundation and the hinges: α, the jumps in rotation, and diagrams of rotation and pressure.</summary>
internal static class JointsSection
{
    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        (Scheme scheme, Response response) = (calculation.Scheme, calculation.Response);
        Connection[] hinges = [.. scheme.Structure.Connections.Where(connection => connection.IsHinge)];
        Text? title = (HasFoundation: response.Pressure is not null, HasHinges: hinges.Length > 0) switch
        {
            (true, true) => new("Elastic foundation and hinges", "Упругое основание и шарниры"),
            (true, false) => new("Elastic foundation", "Упругое основание"),
            (false, true) => new("Hinges", "Шарниры"),
            _ => null,
        };
        if (title is null)
        {
            return;
        }

        sheet.Section(title.English, title.Russian);
        var plots = new BeamPlots(sheet, scheme);
        var slope = new Envelope([response.FullyLoaded.Deflection.Derivative()]);
        Panel rotation = plots.Panel("θ", Unit.Milliradian, slope);
        if (response.Pressure is { } pressure)
        {
            Wavenumber(sheet, scheme);
            Text caption = new(
                "Rotation with all loads acting, and foundation pressure $p$ = $k$·$w$; a negative pressure pulls",
                "Угол поворота при всех нагрузках и отпор основания $p$ = $k$·$w$; отрицательный отпор — отрыв");
            plots.Figure(caption, rotation, plots.Panel("p", Unit.KNPerM, pressure, positiveDown: true));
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
        Text equation = new(
            "The beam obeys ($EI$·$w$″)″ + $k$·$w$ = $q$. A load's effect dies out over about 3/α.",
            "Балка описывается уравнением ($EI$·$w$″)″ + $k$·$w$ = $q$. Влияние нагрузки затухает на длине около 3/α.");
        Text ofConcrete = new(
            "α is given for the whole concrete section; the solution uses the stiffness with cracks.",
            "Величина α дана для полного бетонного сечения; в решении принята жёсткость с учётом трещин.");
        sheet.Paragraph(scheme.Beam.Concrete is null ? equation : Text.Join(" ", [equation, ofConcrete]));

        double Stiffness(Stretch stretch) => scheme.ElasticStiffness(stretch.At(stretch.Start));
        IEnumerable<Stretch> founded = scheme.Stretches.Where(stretch => stretch.Foundation > 0);
        foreach (Stretch stretch in founded.DistinctBy(stretch => (stretch.Foundation, Stiffness(stretch))))
        {
            Text place = scheme.Place(scheme.Mesh.Locate(stretch.Start));
            Text where = scheme.IsPrismatic ? Text.Same("") : Text.Of($" at {place}", $" при {place}");
            Text description = Text.Of($"Characteristic of the beam{where}", $"Характеристика балки{where}");
            Term modulus = Term.Of("k", stretch.Foundation, Unit.KNPerM2);
            Term formula = ClosedForms.Wavenumber(modulus, Term.Of("EI", Stiffness(stretch), Unit.KNm2));
            Term alpha = sheet.Step(description, Clauses.Foundation, "α", formula, Unit.PerM);
            if (scheme.IsPrismatic)
            {
                Term reduced = alpha * Term.Of("l", scheme.Beam.Length, Unit.M);
                sheet.Step(new("Reduced length", "Приведённая длина"), Clauses.Foundation, "λ", reduced, Unit.None);
            }
        }
    }

    private static void Hinges(SheetWriter sheet, Scheme scheme, Solution solved, Connection[] hinges)
    {
        RichText Rotation(double value) => sheet.Number(Math.Abs(value) < 1e-12 ? 0 : value, Unit.Milliradian);
        RichText[] Row(Connection hinge)
        {
            (var left, var right) = (new Station(hinge.Node - 1, 1), new Station(hinge.Node, 0));
            bool isIdeal = hinge.Hinge == 0;
            double moment = solved.Moment[right];
            return
            [
                sheet.Number(scheme.Mesh[hinge.Node], Unit.M, digits: 6),
                isIdeal ? sheet.Say("ideal", "идеальный") : sheet.Number(hinge.Hinge, Unit.KNmPerRad),
                sheet.Number(isIdeal || Math.Abs(moment) < 1 ? 0 : moment, Unit.KNm),
                Rotation(solved.Deflection.SlopeAt(left)),
                Rotation(solved.Deflection.SlopeAt(right)),
                Rotation(solved.RotationJump(hinge.Node)),
            ];
        }

        Text caption = new(
            "Jumps in rotation with all loads acting. At an elastic hinge Δθ = −$M$/$c$",
            "Скачки угла поворота при всех нагрузках. В упругом шарнире Δθ = −$M$/$c$");
        Column[] columns =
        [
            sheet.Column("x", Unit.M),
            sheet.Column("c", Unit.KNmPerRad),
            sheet.Column("M", Unit.KNm),
            sheet.Column("θ left, mrad", "θ слева, мрад"),
            sheet.Column("θ right, mrad", "θ справа, мрад"),
            sheet.Column("Δθ", Unit.Milliradian),
        ];
        sheet.Table(caption, columns, hinges.Select(Row));
    }
}
