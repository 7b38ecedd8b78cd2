using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>From the curvature of a concrete beam to its deflection, f = f1 − f2 + f3.</summary>
internal static class ConcreteDeflection
{
    public static void Write(WorkedBeam calculation, IReadOnlyList<DeflectionFinding> found)
    {
        SheetWriter sheet = calculation.Sheet;
        (Bay bay, Extreme governing) = DeflectionLimitsSection.Governing(calculation, found);
        ConcreteCase shown = calculation.Analysis.Cases[governing.Case];
        Term curvature = StiffnessSection.Write(calculation, bay, governing);
        sheet.Section("Deflection", "Прогиб");
        Stations(sheet, calculation.Scheme, bay, shown);
        if (calculation.Scheme.Loads.HasAxial)
        {
            sheet.Paragraph(
                "Each $M$ here is about the centroid of the section that gives its $D$, so it has a share of $N$.",
                "Каждый $M$ здесь взят относительно центра того сечения, по которому найдена $D$, и включает вклад $N$.",
                Emphasis.Note);
        }
        else
        {
            HandScheme.Of(calculation.Scheme)?.WriteEstimate(sheet, curvature);
        }

        if (calculation.Analysis.ShearDeflection.Bays is { Count: > 0 } stocky)
        {
            new ShearStrainSteps(calculation, shown).Write(stocky.Contains(bay) ? bay : stocky[0]);
        }

        new DeflectionLimitsSection(sheet, calculation, found, finding => Sum(calculation, finding)).Write();
    }

    private static (Term Sum, LoadGroup[] Placement) Sum(WorkedBeam calculation, DeflectionFinding finding)
    {
        ConcreteCase solved = calculation.Analysis.Cases[finding.Deflection.Case];
        double Read(Diagram deflection) => Math.Round(deflection[finding.Deflection.At], 9);
        Term Part(LoadState state) => Term.Of(state.Symbol("f"), Read(solved[state].Deflection), Unit.Mm);
        Diagram? ofShear = finding.IsSustained ? solved.Shear?.Sustained : solved.Shear?.Total;
        Term shear = ofShear is null ? 0 : Term.IfAny("f_q", Read(ofShear), Unit.Mm);
        Term shortTerm = finding.IsSustained ? 0 : Part(LoadState.TotalShort) - Part(LoadState.SustainedShort);
        return (shortTerm + Part(LoadState.SustainedLong) + shear, solved.Placement);
    }

    private static void Stations(SheetWriter sheet, Scheme scheme, Bay bay, ConcreteCase solved)
    {
        Diagram deflection = solved.TotalDeflection;
        Bend Rounded(Bend bend) => bend with { Moment = Math.Round(bend.Moment) };
        RichText[] Cells(Bend bend) => [sheet.Number(bend.Moment, Unit.KNm), sheet.Number(bend.Stiffness, Unit.KNm2)];
        Column[] Headers(LoadState state) =>
            [sheet.Column(state.Symbol("M"), Unit.KNm), sheet.Column(state.Symbol("D"), Unit.KNm2)];
        RichText[] Row(Station at)
        {
            Bend[] states = [.. LoadStates.All.Select(state => Rounded(solved.BendAt(state, at)))];
            return
            [
                sheet.Number(scheme.Mesh.X(at), Unit.M),
                solved.CrackSignAt(at) == 0 ? sheet.Say("no", "нет") : sheet.Say("yes", "да"),
                .. states.SelectMany(Cells),
                sheet.Number(states[0].Curvature - states[1].Curvature + states[2].Curvature),
                sheet.Number(Math.Round(deflection[at], 6)),
            ];
        }

        Text method = new(
            "Each state's curvature $M$/$D$ is integrated along the beam, which gives $f_1$, $f_2$ and $f_3$",
            "Интегрирование кривизны $M$/$D$ каждого состояния по длине даёт $f_1$, $f_2$ и $f_3$");
        Text span = Text.Of($"Span {bay.Span}", $"Пролёт {bay.Span}");
        sheet.Table(
            Text.Of($"{method}; $w$ = $f_1$ − $f_2$ + $f_3$. {span}"),
            [
                sheet.Column("x", Unit.M, 0.75),
                sheet.Column("Cracked", "Трещины", 0.9),
                .. LoadStates.All.SelectMany(Headers),
                sheet.Column("1/r", Unit.PerMm, 1.2),
                sheet.Column("w", Unit.Mm, 0.85),
            ],
            DeflectionLimitsSection.Stations(scheme, bay).Select(Row));
    }
}
