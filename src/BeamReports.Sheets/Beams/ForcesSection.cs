using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>Diagrams of moment and shear, their extremes under each combination, and the reactions with the equilibrium check.</summary>
internal static class ForcesSection
{
    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        (Scheme scheme, Response response) = (calculation.Scheme, calculation.Response);
        sheet.Section("Internal forces", "Усилия");
        if (HandScheme.Of(scheme) is { IsUniform: true } hand)
        {
            Term load = HandScheme.Uniform(scheme);
            sheet.Step(new("Largest moment, all loads", "Наибольший момент от полной нагрузки"), Clauses.Mechanics, "M", hand.MomentOf(load), Unit.KNm);
            sheet.Step(new("Largest shear", "Наибольшая поперечная сила"), Clauses.Mechanics, "Q", hand.ShearOf(load), Unit.KN);
        }

        bool redistributes = calculation.Analysed.IsConcrete && !scheme.Structure.IsDeterminate;
        Text what = scheme.IsPatterned
            ? new("Envelopes of moment and shear over the placements of temporary loads", "Огибающие эпюры моментов и поперечных сил по схемам загружения")
            : new("Moment and shear", "Эпюры моментов и поперечных сил");
        Text state = redistributes ? new(", short-term, with redistribution by cracks", ", непродолжительное действие, с учётом трещин") : Text.Same("");
        var plots = new BeamPlots(sheet, scheme);
        plots.Figure(
            Text.Of($"{what}: all characteristic loads{state}", $"{what}: полная нормативная нагрузка{state}"),
            plots.Panel("M", Unit.KNm, response.Moment, positiveDown: true), plots.Panel("Q", Unit.KN, response.Shear));
        Extremes(sheet, calculation, redistributes);
        Reactions(sheet, scheme, response);
    }

    private static void Extremes(SheetWriter sheet, BeamCalculation calculation, bool redistributes)
    {
        RichText[] Row(Text name, Superposition forces) =>
        [
            sheet.Say(name), Clean(sheet, Math.Max(0, forces.Moment.Peak(1).Value), Unit.KNm), Clean(sheet, Math.Min(0, forces.Moment.Peak(-1).Value), Unit.KNm),
            Clean(sheet, Math.Abs(forces.Shear.Largest().Value), Unit.KN),
        ];

        sheet.Table(
            redistributes ? new("Extremes in the elastic beam, without redistribution", "Наибольшие усилия в упругой балке, без перераспределения") : null,
            [sheet.Column("Loads", "Нагрузка", 2, Align.Left), sheet.Column("M_max", Unit.KNm), sheet.Column("M_min", Unit.KNm), sheet.Column("|Q|_max", Unit.KN)],
            LoadsSection.Combinations[..(calculation.Analysed.IsConcrete ? 4 : 3)].Select(each => Row(each.Name, calculation.Analysed.Elastic[each.Loads])));
    }

    private static void Reactions(SheetWriter sheet, Scheme scheme, Response response)
    {
        List<(Text Name, double? X, double Force, double? Couple, double Moment)> held =
        [
            .. response.Reactions.Select((r, i) =>
                (Text.Of($"Support {i + 1}", $"Опора {i + 1}"), (double?)r.X, r.Force, r.Connection.RotationalSpring > 0 ? r.Couple : (double?)null, (r.Force * r.X) - r.Couple)),
        ];
        if (scheme.Structure.HasFoundation)
        {
            (double force, double moment) = response.FullyLoaded.FoundationPressure(scheme.Structure).Resultant();
            held.Add((new("Foundation", "Основание"), null, force, null, moment));
        }

        IReadOnlyList<AppliedLoad> loads = scheme.Loads.All;
        held.Add((new("Sum of the reactions", "Сумма реакций"), null, held.Sum(r => r.Force), null, held.Sum(r => r.Moment)));
        held.Add((new("Sum of the loads", "Сумма нагрузок"), null, loads.Sum(l => l.CombinationFactor * l.Resultant), null, loads.Sum(l => l.CombinationFactor * l.MomentAboutStart)));
        sheet.Table(
            new("Reactions and equilibrium under all characteristic loads at once: the two sums must agree", "Реакции и равновесие при всех нормативных нагрузках сразу: две суммы должны совпадать"),
            [
                new("", 1.6, Align.Left), sheet.Column("x", Unit.M, 0.7), sheet.Column("Force, kN", "Сила, кН"),
                sheet.Column("Couple, kN·m", "Опорный момент, кН·м", 1.5), sheet.Column("Moment about $x$ = 0, kN·m", "Момент отн. $x$ = 0, кН·м", 1.7),
            ],
            held.Select(RichText[] (r) =>
            [
                sheet.Say(r.Name), r.X is { } x ? sheet.Number(x, Unit.M, digits: 6) : "", Clean(sheet, r.Force, Unit.KN),
                r.Couple is { } couple ? Clean(sheet, couple, Unit.KNm) : "", Clean(sheet, r.Moment, Unit.KNm),
            ]));
    }

    // Without its noise a zero prints as one, and two equal sums round alike.
    private static RichText Clean(SheetWriter sheet, double value, Unit unit) => sheet.Number(Math.Round(unit.FromModel(value), 5));
}
