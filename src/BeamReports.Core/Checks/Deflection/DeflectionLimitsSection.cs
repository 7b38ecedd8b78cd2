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

/// <summary>The deflected shape, and the worst span of each check worked to its inequality.</summary>
/// <param name="displacement">How far a finding's section moves, from the parts that its material gives.</param>
internal sealed class DeflectionLimitsSection(
    SheetWriter sheet,
    WorkedBeam beam,
    IReadOnlyList<DeflectionFinding> found,
    Func<DeflectionFinding, (Term Sum, IReadOnlyList<LoadGroup> Placement)> displacement)
{
    private const int Intervals = 8;

    private readonly Scheme scheme = beam.Scheme;

    /// <summary>The span and section that a table of stations is best given for.</summary>
    public static (Bay Bay, Extreme Deflection) Governing(WorkedBeam beam, IReadOnlyList<DeflectionFinding> found) =>
        found.Where(finding => !finding.IsSustained).MaxBy(finding => finding.Check.Severity) is { } worst
            ? (worst.Bay, worst.Deflection)
            : (beam.Scheme.Bays[0], beam.Response.Deflections.Total.Largest());

    /// <summary>Nine equally spaced stations of a span.</summary>
    public static IEnumerable<Station> Stations(Scheme scheme, Bay bay) =>
        from i in Enumerable.Range(0, Intervals + 1)
        select scheme.Mesh.Locate(bay.From + (bay.Length * i / Intervals), leftSide: i == Intervals);

    /// <summary>The l of a limit. For an overhang it prints the doubling.</summary>
    public static Term LimitSpan(SheetWriter sheet, Bay bay, Text clause)
    {
        Text doubled = new("A cantilever counts twice its reach", "Для консоли — удвоенный вылет");
        return bay.IsOverhang
            ? sheet.Step(doubled, clause, "l", 2 * Term.Of("l_c", bay.Length, Unit.Mm), Unit.Mm)
            : Term.Of("l", bay.Length, Unit.Mm);
    }

    public void Write()
    {
        new DeflectedShape(beam, found).Write();
        foreach (IGrouping<string, DeflectionFinding> alike in found.GroupBy(finding => finding.Check.Id))
        {
            Work(alike.MaxBy(finding => finding.Check.Severity)!);
        }

        if (found.DistinctBy(finding => finding.Bay).Count() > 1)
        {
            EverySpan();
        }
    }

    private void Work(DeflectionFinding finding)
    {
        Check check = finding.Check;
        sheet.Subsection(beam.Result.NameOf(check));
        Term deflection = Measured(finding);
        if (finding.Camber != 0 || deflection.Value < 0)
        {
            Text what = finding.Camber != 0
                ? new("Deflection less the camber", "Прогиб за вычетом строительного подъёма")
                : new("A rise counts by its size", "Выгиб учитывается по модулю");
            Term net = DeflectionChecks.Net(deflection, Term.IfAny("f_0", finding.Camber, Unit.Mm));
            deflection = sheet.Step(what, check.Clause, "f_net", net, Unit.Mm);
        }

        bool isInMillimetres = check.Id == CheckIds.DeflectionCustom && scheme.Beam.Limit!.Divisor is null;
        Term span = isInMillimetres ? 0 : LimitSpan(sheet, finding.Bay, check.Clause);
        Term formula = DeflectionChecks.Limit(check.Id, span, scheme.Beam);
        Term limit = sheet.Step(LimitName(finding), check.Clause, "f_u", formula, Unit.Mm);
        sheet.Condition(new("Check", "Проверка"), check, deflection, limit);
    }

    private Term Measured(DeflectionFinding finding)
    {
        (Term sum, IReadOnlyList<LoadGroup> placement) = displacement(finding);
        double datum = sum.Value - finding.Deflection.Value;
        bool supportsMove = Math.Abs(datum) > DeflectedShape.Noise;
        Text placed = scheme.IsPatterned ? Text.Of($", {scheme.Describe(placement)}") : Text.Same("");
        Text moved = supportsMove
            ? new("; $f_sup$ is the displacement of the supports", "; $f_sup$ — перемещение линии опор")
            : Text.Same("");
        Text loads = finding.IsSustained ? new("sustained loads", "длительной нагрузки") : new("all loads", "полной нагрузки");
        Text place = scheme.Place(finding.Deflection.At);
        Text description = Text.Of(
            $"Deflection under {loads} at {place}{placed}{moved}", $"Прогиб от {loads} при {place}{placed}{moved}");
        Text clause = scheme.Beam.Concrete is null ? Clauses.Mechanics : Clauses.Deflection;
        Term supports = supportsMove ? Term.Of("f_sup", datum, Unit.Mm) : 0;
        return sheet.Step(description, clause, "f", sum - supports, Unit.Mm);
    }

    private Text LimitName(DeflectionFinding finding)
    {
        (LimitRow below, LimitRow above) = DeflectionLimits.RowsAround(finding.Bay.LimitSpan, scheme.Beam.RoomHeight);
        if (!finding.IsSustained || below == above)
        {
            return new("Limit of the deflection", "Предельный прогиб");
        }

        static Text Row(LimitRow row) => Text.Of(
            $"$l$/{row.Divisor} at {Unit.M.Show(row.Span)}", $"$l$/{row.Divisor} при {Unit.M.Show(row.Span)}");
        return Text.Of(
            $"Limit, interpolated between {Row(below)} and {Row(above)}",
            $"Предельный прогиб по интерполяции между {Row(below)} и {Row(above)}");
    }

    private void EverySpan()
    {
        Column[] columns =
        [
            sheet.Column("Span", "Пролёт", 13),
            sheet.Column("Check", "Проверка", 58, Align.Left),
            sheet.Column("l", Unit.M, 13),
            sheet.Column("x", Unit.M, 14),
            sheet.Column("f", Unit.Mm, 16),
            sheet.Column("f_net", Unit.Mm, 16),
            sheet.Column("f_u", Unit.Mm, 15),
            .. Standing.Columns(sheet),
        ];
        TableRow Row(DeflectionFinding finding) => new(
            [
                sheet.Number(finding.Bay.Span),
                sheet.Say(finding.Check.Name),
                sheet.Number(finding.Bay.LimitSpan, Unit.M),
                sheet.Number(Math.Round(finding.Check.X!.Value), Unit.M, digits: 6),
                sheet.Number(Math.Round(finding.Deflection.Value, 6)),
                sheet.Number(Math.Round(finding.Check.Demand, 6)),
                sheet.Number(finding.Check.Capacity),
                .. Standing.Cells(sheet, finding.Check),
            ],
            finding.Check.Passes ? Outcome.Neutral : Outcome.Fail);
        RichText caption = sheet.Say(
            "Every span under its own worst placement, by the same formulas",
            "Все пролёты при невыгодном для каждого загружении, по тем же формулам");
        sheet.Add(new Table(columns, [.. found.Select(Row)], caption));
    }
}
