using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>The deflected shape against its limits, and the worst span of each check worked to its inequality.</summary>
/// <param name="displacement">How far a finding's section moves, from the parts that its material gives.</param>
internal sealed class DeflectionLimitsSection(SheetWriter sheet, WorkedBeam calculation, IReadOnlyList<DeflectionFinding> found, Func<DeflectionFinding, (Term Sum, IReadOnlyList<LoadGroup> Placement)> displacement)
{
    private const double Noise = 1e-6;

    private readonly Scheme scheme = calculation.Scheme;

    /// <summary>The span and section that a table of stations is best given for.</summary>
    public static (Bay Bay, Extreme Deflection) Governing(WorkedBeam calculation, IReadOnlyList<DeflectionFinding> found) =>
        found.Where(finding => !finding.IsSustained).MaxBy(finding => finding.Check.Severity) is { } worst
            ? (worst.Bay, worst.Deflection)
            : (calculation.Scheme.Bays[0], calculation.Response.Deflections.Total.Largest());

    /// <summary>Nine equally spaced stations of a span.</summary>
    public static IEnumerable<Station> Stations(Scheme scheme, Bay bay) =>
        Enumerable.Range(0, 9).Select(i => scheme.Mesh.Locate(bay.From + (bay.Length * i / 8), leftSide: i == 8));

    public void Write()
    {
        Shape();
        foreach (IGrouping<string, DeflectionFinding> alike in found.GroupBy(finding => finding.Check.Id))
        {
            Work(alike.MaxBy(finding => finding.Check.Severity)!);
        }

        if (scheme.Bays.Count > 1)
        {
            EverySpan();
        }
    }

    private void Shape()
    {
        Deflections deflections = calculation.Response.Deflections;
        Extreme lowest = deflections.Total.Peak(1);
        if (lowest.Value > Noise)
        {
            sheet.Paragraph(Text.Of(
                $"The largest downward displacement from bending under all loads is {Unit.Mm.Show(lowest.Value)}, at {scheme.Place(lowest.At)}.",
                $"Наибольшее перемещение вниз от изгиба при полной нагрузке — {Unit.Mm.Show(lowest.Value)} при {scheme.Place(lowest.At)}."));
        }

        var plots = new BeamPlots(sheet, scheme);
        Panel Measured(Text loads, Envelope measured, bool sustained)
        {
            // The limit that is reached first, moved by the camber that it deducts, on the side that governs.
            Curve[] limits =
            [
                .. found.Where(f => f.IsSustained == sustained).GroupBy(f => f.Bay).Select(alike => alike.MaxBy(f => f.Check.Utilization)!).Select((f, i) =>
                {
                    double level = f.Camber + (f.Deflection.Value < -Noise ? -f.Check.Capacity : f.Check.Capacity);
                    RichText legend = f.Camber == 0 ? sheet.Say("limit", "предел") : sheet.Say("limit, with camber", "предел с учётом подъёма");
                    return new Curve([new(Unit.M.FromModel(f.Bay.From), level), new(Unit.M.FromModel(f.Bay.To), level)], CurveStyle.Dashed, i == 0 ? legend : null);
                }),
            ];
            return new Panel(sheet.Header("f", Unit.Mm) + ": " + sheet.Say(loads), [.. plots.Curves(measured, Unit.Mm, CurveStyle.Filled), .. limits], Height: 28)
            {
                PositiveDown = true,
                Callouts = plots.Extremes(measured, Unit.Mm),
            };
        }

        Panel[] panels = [Measured(new("sustained loads", "длительная нагрузка"), deflections.MeasuredSustained.FromSupports, true), Measured(new("all loads", "полная нагрузка"), deflections.MeasuredTotal.FromSupports, false)];
        if (scheme.Bays.Any(bay => bay.IsFloating))
        {
            plots.Figure(new("Displacement. With no supports to measure from, SP 20 sets no limit", "Перемещения. Опор для отсчёта прогиба нет, поэтому пределы СП 20 неприменимы"), panels);
        }
        else
        {
            plots.Figure(new("Deflection, measured from the supports, against its limits", "Прогибы, отсчитанные от опор, и их пределы"), panels);
        }
    }

    private void Work(DeflectionFinding finding)
    {
        (Check check, Bay bay) = (finding.Check, finding.Bay);
        sheet.Subsection(calculation.Result.NameOf(check));
        (Term sum, IReadOnlyList<LoadGroup> placement) = displacement(finding);
        double datum = sum.Value - finding.Deflection.Value;
        Text placed = scheme.IsPatterned ? Text.Of($", {scheme.Describe(placement)}") : Text.Same("");
        Text moved = Math.Abs(datum) > Noise ? new("; $f_sup$ is the displacement of the supports", "; $f_sup$ — перемещение линии опор") : Text.Same("");
        Text loads = finding.IsSustained ? new("sustained loads", "длительной нагрузки") : new("all loads", "полной нагрузки");
        Term deflection = sheet.Step(
            Text.Of($"Under {loads} at {scheme.Place(finding.Deflection.At)}{placed}{moved}", $"От {loads} при {scheme.Place(finding.Deflection.At)}{placed}{moved}"),
            scheme.Beam.Concrete is null ? Clauses.Mechanics : Clauses.Deflection, "f", sum - (Math.Abs(datum) > Noise ? Term.Of("f_sup", datum, Unit.Mm) : 0), Unit.Mm);
        if (finding.Camber != 0 || deflection.Value < 0)
        {
            Text what = finding.Camber != 0 ? new("Less the camber", "За вычетом строительного подъёма") : new("A rise counts by its size", "Выгиб учитывается по модулю");
            deflection = sheet.Step(what, check.Clause, "f_net", DeflectionChecks.Net(deflection, Term.IfAny("f_0", finding.Camber, Unit.Mm)), Unit.Mm);
        }

        Term span = bay.IsOverhang && (check.Id != CheckIds.DeflectionCustom || scheme.Beam.Limit!.Divisor is not null)
            ? sheet.Step(new("A cantilever counts twice its reach", "Для консоли — удвоенный вылет"), check.Clause, "l", 2 * Term.Of("l_c", bay.Length, Unit.Mm), Unit.Mm)
            : Term.Of("l", bay.LimitSpan, Unit.Mm);
        Term limit = sheet.Step(LimitName(finding), check.Clause, "f_u", DeflectionChecks.Limit(check.Id, span, scheme.Beam), Unit.Mm);
        sheet.Condition(new("Check", "Проверка"), check, deflection, limit);
    }

    private Text LimitName(DeflectionFinding finding)
    {
        (LimitRow below, LimitRow above) = DeflectionLimits.RowsAround(finding.Bay.LimitSpan, scheme.Beam.RoomHeight);
        return !finding.IsSustained || below == above ? new("Limit", "Предельный прогиб") : Text.Of(
            $"Limit, interpolated between $l$/{below.Divisor} at {Unit.M.Show(below.Span)} and $l$/{above.Divisor} at {Unit.M.Show(above.Span)}",
            $"Предельный прогиб по интерполяции между $l$/{below.Divisor} при {Unit.M.Show(below.Span)} и $l$/{above.Divisor} при {Unit.M.Show(above.Span)}");
    }

    private void EverySpan() => sheet.Add(new Table(
        [
            sheet.Column("Span", "Пролёт", 13), sheet.Column("Check", "Проверка", 58, Align.Left), sheet.Column("l", Unit.M, 13), sheet.Column("x", Unit.M, 14),
            sheet.Column("f", Unit.Mm, 16), sheet.Column("f_net", Unit.Mm, 16), sheet.Column("f_u", Unit.Mm, 15), .. Standing.Columns(sheet),
        ],
        [
            .. found.Select(f => new TableRow(
                [
                    sheet.Number(f.Bay.Span), sheet.Say(f.Check.Name), sheet.Number(f.Bay.LimitSpan, Unit.M), sheet.Number(Math.Round(f.Check.X!.Value), Unit.M, digits: 6),
                    sheet.Number(Math.Round(f.Deflection.Value, 6)), sheet.Number(Math.Round(f.Check.Demand, 6)), sheet.Number(f.Check.Capacity), .. Standing.Cells(sheet, f.Check),
                ],
                f.Check.Passes ? Outcome.Neutral : Outcome.Fail)),
        ],
        sheet.Say("Every span under its own worst placement, by the same formulas", "Все пролёты при невыгодном для каждого загружении, по тем же формулам")));
}
