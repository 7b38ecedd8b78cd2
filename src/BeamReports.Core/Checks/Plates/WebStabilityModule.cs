using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Plates;

/// <summary>
/// Whether a steel web is stocky enough to need no check of its panels. That check is not made, so a more slender web
/// is open and never fails.
/// </summary>
internal sealed class WebStabilityModule : CheckModule
{
    private const string Id = "stability.web";

    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(Id, new("Stability of the web", "Устойчивость стенки"))];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "A welded web has welds on one side, with no leg.", "Поясные швы приняты односторонними, без катета."))
        {
            Applies = beam => beam.Beam.Profile is null,
        },
        new(new Text(
            "The locked stresses do not change the web's limit of slenderness, or lateral-torsional buckling.",
            "Начальные напряжения не влияют на предельную гибкость стенки и на общую устойчивость."))
        {
            Applies = beam => beam.Prestress() is not null,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.HasWeb();

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        Stiffeners given = beam.Beam.Stiffeners ?? Stiffeners.None;
        SlenderWeb worst = SlenderWeb.Worst(beam, given);
        Text? whyOpen = worst.Holds ? null : WhyOpen(beam, worst);
        Check check = Check.Of(Id, worst.Slenderness, worst.Limit, Unit.None, SteelClauses.Web);
        if (whyOpen is null)
        {
            findings.Add(check, worst.At);
        }
        else
        {
            findings.Open(Id, whyOpen, Field.Stiffeners);
        }

        return new Working(worked => Print(worked, worst, check, whyOpen));
    }

    private static Text WhyOpen(AnalysedBeam beam, SlenderWeb web)
    {
        (double slenderness, double limit) = (web.Slenderness, web.Limit);
        Text fact = Text.Of(
            $"The web's slenderness is {slenderness}, above {limit}, and the check of its panels is not made.",
            $"Условная гибкость стенки {slenderness} больше {limit}, а проверка её отсеков не выполняется.");
        if (SlenderWeb.Worst(beam, Stiffeners.Every(beam.StiffenerSpacing())).Holds)
        {
            return Text.Join(" ", [fact, beam.StiffenersWouldPass()]);
        }

        Text thickness = Unit.Mm.Show(Math.Ceiling(beam.Steel().Shape(web.At).Web * slenderness / limit));
        return Text.Of(
            $"{fact} A web {thickness} thick needs no such check.",
            $"{fact} Стенке толщиной {thickness} она не требуется.");
    }

    private static void Print(WorkedBeam beam, SlenderWeb web, Check check, Text? whyOpen)
    {
        (SheetWriter sheet, SteelMember steel) = (beam.Sheet, beam.Analysed.Steel());
        sheet.Section("Stability of the web", "Устойчивость стенки");
        beam.Material().Resistance(steel.Strength(web.At));
        SteelShape shape = steel.Shape(web.At);
        Term Flange(string symbol, int side) => Term.IfAny(symbol, shape.Flange(side).Thickness, Unit.Mm);
        Term flanges = shape.IsSymmetric ? 2 * Flange("t_f", 1) : Flange("t_f,top", 1) + Flange("t_f,bot", -1);
        Term fillets = 2 * Term.IfAny("r", shape.Radius, Unit.Mm);
        Term height = sheet.Step(
            new("Clear height of the web", "Расчётная высота стенки"), SteelClauses.Web,
            "h_ef", Term.Of("h", shape.Height, Unit.Mm) - flanges - fillets, Unit.Mm);
        Term thickness = Term.Of("t_w", shape.Web, Unit.Mm);
        Term slenderness = sheet.Step(
            new("Its slenderness", "Её условная гибкость"), SteelClauses.Web, "λ_w",
            PlateStability.Slenderness(height, thickness, steel.Strength(web.At).Yield, steel.Modulus), Unit.None);
        Term limit = sheet.Step(web.LimitName, SteelClauses.Web, "λ_uw", web.Limit, Unit.None);
        if (whyOpen is null)
        {
            sheet.Condition(new("Check", "Проверка"), check, slenderness, limit);
        }
        else
        {
            sheet.Paragraph(whyOpen, Emphasis.Warning);
        }
    }
}
