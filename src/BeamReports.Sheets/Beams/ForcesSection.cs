using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>Diagrams of moment and shear, their extremes under each combination, and the reactions.</summary>
internal static class ForcesSection
{
    private const int MostPlacementsListed = 12;

    public static void Write(SheetWriter sheet, AnalysedBeam beam)
    {
        sheet.Section("Internal forces", "Усилия");
        if (HandScheme.Of(beam.Scheme) is { IsUniform: true } hand)
        {
            Term load = HandScheme.Uniform(beam.Scheme);
            Text moment = new("Largest moment under all loads", "Наибольший момент от полной нагрузки");
            Text shear = new("Largest shear under all loads", "Наибольшая поперечная сила от полной нагрузки");
            sheet.Step(moment, Clauses.Mechanics, "M", hand.MomentOf(load), Unit.KNm);
            sheet.Step(shear, Clauses.Mechanics, "Q", hand.ShearOf(load), Unit.KN);
        }

        WriteDiagrams(sheet, beam);
        if (beam.IsConcrete && beam.Scheme.IsPatterned)
        {
            PlacementsTried(sheet, beam);
        }

        WriteExtremes(sheet, beam);
        DesignCombinations.Write(sheet, beam);
        ReactionsTable.Write(sheet, beam);
    }

    public static void WriteDiagrams(SheetWriter sheet, AnalysedBeam beam)
    {
        Text envelopes = new(
            "Envelopes of moment and shear over the placements of temporary loads",
            "Огибающие эпюры моментов и поперечных сил по схемам загружения");
        Text what = beam.Scheme.IsPatterned ? envelopes : new("Moment and shear", "Эпюры моментов и поперечных сил");
        Text state = Redistributes(beam)
            ? new(", short-term, with redistribution by cracks", ", непродолжительное действие, с учётом трещин")
            : Text.Same("");
        var plots = new BeamPlots(sheet, beam.Scheme);
        List<Panel> panels =
        [
            plots.Panel("M", Unit.KNm, beam.Response.Moment, positiveDown: true),
            plots.Panel("Q", Unit.KN, beam.Response.Shear),
        ];
        if (beam.Scheme.Loads.HasTorque)
        {
            panels.Add(plots.Panel("T", Unit.KNm, beam.Elastic[Combination.Total].Torque));
            what = Text.Of($"{what}, and torque", $"{what}, эпюра крутящих моментов");
        }

        Text loads = new("all characteristic loads", "полная нормативная нагрузка");
        plots.Figure(Text.Of($"{what}: {loads}{state}"), [.. panels]);
    }

    private static bool Redistributes(AnalysedBeam beam) => beam.IsConcrete && !beam.Scheme.Structure.IsDeterminate;

    /// <summary>Cracks make a beam nonlinear, so only the placements that were solved are covered.</summary>
    private static void PlacementsTried(SheetWriter sheet, AnalysedBeam beam)
    {
        IReadOnlyList<ConcreteCase> cases = beam.Analysis.Cases;
        Text which;
        if (cases.Count <= MostPlacementsListed)
        {
            which = Text.Join("; ", cases.Select(solved => beam.Scheme.Describe(solved.Placement)));
        }
        else if (Placements.AreExhaustive(beam.Scheme))
        {
            which = new("every way of loading whole spans", "все варианты загружения целых пролётов");
        }
        else
        {
            which = new(
                "all spans, the odd, the even, and both neighbours of each support with every second span beyond",
                "все пролёты, нечётные, чётные, а также оба смежных с каждой опорой и далее через один");
        }

        Text solvedFor = Text.Of(
            $"Deflection and cracks are solved for {cases.Count} placements: {which}.",
            $"Для прогибов и трещин рассчитано схем загружения: {cases.Count} ({which}).");
        Text why = new(
            "They include those worst for each deflection and moment of the elastic beam. Strength is checked "
            + "for every placement.",
            "В их числе невыгодные для каждого прогиба и момента упругой балки. Прочность проверена при всех "
            + "схемах.");
        sheet.Paragraph(Text.Join(" ", [solvedFor, why]), Emphasis.Note);
    }

    public static void WriteExtremes(SheetWriter sheet, AnalysedBeam beam)
    {
        RichText[] Row(NamedCombination combination)
        {
            Superposition forces = beam.Elastic[combination.Loads];
            return
            [
                sheet.Say(combination.Name),
                ReactionsTable.Clean(sheet, Math.Max(0, forces.Moment.Peak(1).Value), Unit.KNm),
                ReactionsTable.Clean(sheet, Math.Min(0, forces.Moment.Peak(-1).Value), Unit.KNm),
                ReactionsTable.Clean(sheet, Math.Abs(forces.Shear.Largest().Value), Unit.KN),
            ];
        }

        Text elastic = new(
            "Extremes in the elastic beam, without redistribution",
            "Наибольшие усилия в упругой балке, без перераспределения");
        Column[] columns =
        [
            sheet.Column("Loads", "Нагрузка", 2, Align.Left),
            sheet.Column("M_max", Unit.KNm),
            sheet.Column("M_min", Unit.KNm),
            sheet.Column("|Q|_max", Unit.KN),
        ];
        sheet.Table(Redistributes(beam) ? elastic : null, columns, NamedCombination.UsedBy(beam.Beam).Select(Row));
    }
}
