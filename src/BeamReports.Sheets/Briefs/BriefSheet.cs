using System.Text.RegularExpressions;
using BeamReports.Core;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Beams;
using BeamReports.Sheets.Common;
using BeamReports.Sheets.Diagrams;
using BeamReports.Sheets.Torsion;

namespace BeamReports.Sheets.Briefs;

/// <summary>A member on two pages: all findings, its input and diagrams, and the governing check worked.</summary>
internal sealed partial class BriefSheet
{
    public const int MostPages = 2;

    private const double PanelHeight = 24;
    private const double GapBetweenCharts = 4;
    private const int MostSpansSideBySide = 2;

    private static readonly Text Notice = new(
        "The checks and results are those of the full sheet, but only a part of the working is printed.",
        "Проверки и результаты те же, что в полном расчёте, но вычисления приведены не все.");

    private readonly Language language;
    private readonly MemberResult result;
    private readonly Block[] findings;
    private readonly Block[] input;
    private readonly GoverningWork? governing;

    private BriefSheet(Calculation calculation, Language language)
    {
        (this.language, result) = (language, calculation.Result);
        var sheet = new SheetWriter(language);
        IReadOnlyList<Block> blocks = sheet.ToSheet("").Blocks;
        if (calculation is BeamCalculation beam)
        {
            BeamSheet.WriteFront(sheet, beam);
            findings = [.. blocks];
            WriteInput(sheet, beam);
            governing = GoverningWork.Of(beam, language);
        }
        else
        {
            var hollow = (TorsionCalculation)calculation;
            TorsionSheet.WriteFront(sheet, hollow);
            findings = [.. blocks];
            TorsionSheet.WriteBriefly(sheet, hollow);
        }

        bool isShort = calculation is BeamCalculation { Scheme.Bays.Count: <= MostSpansSideBySide };
        Block Drawn(Block block) => block is ChartFigure chart ? Small(chart, isShort) : block;
        input = [.. blocks.Skip(findings.Length).Select(Drawn)];
    }

    /// <summary>The fullest brief that keeps to its pages, or the shortest there is.</summary>
    /// <param name="countPages">A renderer's count.</param>
    public static Sheet Build(Calculation calculation, Language language, Func<Sheet, int> countPages)
    {
        if (calculation is not (BeamCalculation or TorsionCalculation))
        {
            return CalculationSheet.Build(calculation, language);
        }

        var brief = new BriefSheet(calculation, language);
        IEnumerable<Sheet> stages = Abridgement.Stages.SkipLast(1).Select(brief.At);
        return stages.FirstOrDefault(sheet => countPages(sheet) <= MostPages) ?? brief.At(Abridgement.Stages[^1]);
    }

    private static void WriteInput(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        InputSection.WriteBriefly(sheet, beam);
        if (beam.IsGivenByForces)
        {
            GivenForcesSection.Write(sheet, calculation);
        }
        else
        {
            LoadsSection.WriteTable(sheet, calculation.Scheme);
        }

        if (!beam.IsOneSection)
        {
            ForcesSection.WriteDiagrams(sheet, calculation.Analysed);
            ForcesSection.WriteExtremes(sheet, calculation.Analysed);
        }
    }

    /// <summary>The numbers of the full sheet's sections would mean nothing here.</summary>
    private static Block Unnumbered(Block block, int level)
    {
        if (block is not Heading { Text.Runs: [var first, ..] runs })
        {
            return block;
        }

        TextRun start = first with { Text = SectionNumber().Replace(first.Text, "") };
        return new Heading(level, new RichText([start, .. runs.Skip(1)]));
    }

    [GeneratedRegex(@"^[\d.]+\. ")]
    private static partial Regex SectionNumber();

    private Figure Small(ChartFigure figure, bool isShort)
    {
        Panel[] low = [.. figure.Chart.Panels.Select(panel => panel with { Height = PanelHeight })];
        Chart chart = figure.Chart with { Panels = low };
        double half = (Block.PageWidth - GapBetweenCharts) / 2;
        IEnumerable<Chart> charts = isShort && chart.Panels.Count == 2
            ? chart.Panels.Select(panel => chart with { Panels = [panel], Width = half })
            : [chart];
        return new Figure([.. charts.Select(each => ChartDrawing.Draw(each, language))], figure.Caption);
    }

    private Sheet At(Abridgement stage)
    {
        var sheet = new SheetWriter(language);
        RichText lead = sheet.Say("Brief sheet. ", "Краткий расчёт. ").Bold();
        Block[] rest = [.. input.Select(block => Unnumbered(block, level: 1)), .. Working(sheet, stage.Working)];
        Block[] blocks =
        [
            findings[0],
            new Paragraph(lead + sheet.Say(Notice)),
            .. findings.Skip(1),
            .. rest.SelectMany(block => stage.Cut(block, language)),
            .. Advice(sheet),
        ];
        return new Sheet(result.Mark, blocks) { Typography = stage.Typography, Basis = DesignBasis.Brief(language) };
    }

    private Block[] Working(SheetWriter sheet, WorkingShown shown)
    {
        if (governing is null)
        {
            return [];
        }

        IReadOnlyList<Block> steps = governing.Shown(shown);
        RichText name = sheet.Say(result.NameOf(governing.Check));
        var heading = new Heading(1, sheet.Say("Governing check. ", "Определяющая проверка. ") + name);
        RichText leftOut = sheet.Say(
            "The working that two pages cannot hold is in the full sheet.",
            "Вычисления, которые не помещаются на двух листах, приведены в полном расчёте.");
        Emphasis emphasis = shown == WorkingShown.Essential ? Emphasis.Note : Emphasis.Warning;
        bool isCut = steps.Count < governing.Shown(WorkingShown.Whole).Count;
        Block[] notice = isCut ? [new Paragraph(leftOut, emphasis)] : [];
        return [heading, .. notice, .. steps.Select(block => Unnumbered(block, level: 2))];
    }

    private Block[] Advice(SheetWriter sheet)
    {
        RichText lead = sheet.Say(
            "Advice, not part of the calculation. Any one of these passes: ",
            "Рекомендации, не часть расчёта. Достаточно любого одного изменения: ");
        string changes = Text.Join("; ", result.Advice.Select(advice => advice.Description)).In(language);
        return result.Advice.Count == 0 ? [] : [new Paragraph(lead.Bold() + changes + ".")];
    }
}
