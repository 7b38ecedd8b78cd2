using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Reactions;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>The reactions with the check of equilibrium, and the range of each under design loads.</summary>
internal static class ReactionsTable
{
    public static void Write(SheetWriter sheet, AnalysedBeam beam)
    {
        List<Line> lines = [.. Reactions(beam)];
        AppliedLoad[] loads = [.. beam.Scheme.Loads.Acting(Combination.Total, beam.Scheme.Loads.Nominal)];
        Text reactionsName = new("Sum of the reactions", "Сумма реакций");
        Text loadsName = new("Sum of the loads", "Сумма нагрузок");
        lines.Add(new Line(reactionsName, lines.Sum(line => line.Force), lines.Sum(line => line.Moment)));
        lines.Add(new Line(loadsName, loads.Sum(load => load.Resultant), loads.Sum(load => load.MomentAboutStart)));

        Text caption = new(
            "Reactions and equilibrium with every span under its characteristic loads: the two sums must agree. "
            + "$R_d$ is the range over all design combinations",
            "Реакции и равновесие при нормативных нагрузках во всех пролётах: две суммы должны совпадать. $R_d$ "
            + "— пределы по всем расчётным сочетаниям");
        Column[] columns =
        [
            new("", 1.6, Align.Left),
            sheet.Column("x", Unit.M, 0.7),
            sheet.Column("Force, kN", "Сила, кН"),
            sheet.Column("Couple, kN·m", "Опорный момент, кН·м", 1.3),
            sheet.Column("Moment about $x$ = 0, kN·m", "Момент отн. $x$ = 0, кН·м", 1.4),
            sheet.Column("R_d,min", Unit.KN),
            sheet.Column("R_d,max", Unit.KN),
        ];
        sheet.Table(caption, columns, lines.Select(RichText[] (line) =>
        [
            sheet.Say(line.Name),
            line.X is { } x ? sheet.Number(x, Unit.M, digits: 6) : "",
            Clean(sheet, line.Force, Unit.KN),
            Clean(sheet, line.Couple, Unit.KNm),
            Clean(sheet, line.Moment, Unit.KNm),
            Clean(sheet, line.Design?.Least, Unit.KN),
            Clean(sheet, line.Design?.Largest, Unit.KN),
        ]));
    }

    /// <summary>Without its noise a zero prints as one, and two equal sums round alike.</summary>
    public static RichText Clean(SheetWriter sheet, double? value, Unit unit) =>
        value is { } known ? sheet.Number(Math.Round(unit.FromModel(known), 5)) : "";

    private static IEnumerable<Line> Reactions(AnalysedBeam beam)
    {
        foreach ((int index, Reaction reaction) in beam.Response.Reactions.Index())
        {
            Text name = Text.Of($"Support {index + 1}", $"Опора {index + 1}");
            yield return new Line(name, reaction.Force, (reaction.Force * reaction.X) - reaction.Couple)
            {
                X = reaction.X,
                Couple = reaction.Connection.RotationalSpring > 0 ? reaction.Couple : null,
                Design = DesignReactions.Of(beam).FirstOrDefault(design => design.Index == index),
            };
        }

        Structure structure = beam.Scheme.Structure;
        if (structure.HasFoundation)
        {
            (double force, double moment) = beam.Response.FullyLoaded.FoundationPressure(structure).Resultant();
            yield return new Line(new("Foundation", "Основание"), force, moment);
        }
    }

    /// <param name="Moment">About the beam's left end.</param>
    private sealed record Line(Text Name, double Force, double Moment)
    {
        public double? X { get; init; }

        public double? Couple { get; init; }

        public DesignReaction? Design { get; init; }
    }
}
