using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>Lateral-torsional buckling of a steel beam, for each flange that is compressed.</summary>
internal sealed class BucklingModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(BucklingCase.Id, new("Lateral-torsional buckling", "Общая устойчивость"))];

    public override CheckScope Scope => CheckScope.All;

    public override bool NeedsDiagrams => true;

    public override IReadOnlyList<Reading> Readings => BucklingReadings.All;

    public override bool AppliesTo(AnalysedBeam beam) => beam.Beam.Steel is not null;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        FlangeBuckling[] flanges = [.. SteelShape.Sides.Select(side => new FlangeBuckling(beam, side))];
        bool isOpen = flanges.Any(flange => flange.IsOpen);
        Dictionary<FlangeBuckling, Text> openItems = [];
        foreach (FlangeBuckling flange in flanges)
        {
            if (flange.IsOpen)
            {
                openItems[flange] = WhyOpen(flange);
                findings.Open(BucklingCase.Id, openItems[flange], flange.Column);
            }
            else if (flange.Worst is { Check: { } check } worst && (flange.Fails || !isOpen))
            {
                findings.Add(check, worst.Flange.Span.Peak(flange.Side).At);
            }
        }

        return new Working(worked => BucklingSection.Write(worked, flanges, openItems))
        {
            Remedies = () => [MoreBracing(beam.Beam, flanges), .. SteelWork.LargerSection(beam)],
        };
    }

    private static Text Describe(Bracing bracing) => bracing.Spacing is { } spacing
        ? Text.Of($"restraints every {Unit.M.Show(spacing)}", $"связи через {Unit.M.Show(spacing)}")
        : new Text("a deck", "настил");

    private static Text WhyOpen(FlangeBuckling flange)
    {
        BucklingCase worst = flange.Worst!;
        int span = worst.Flange.Span.Bay.Span;
        Text ratio = SteelWork.Shown(worst.Check?.Utilization ?? 0);
        Text fact = worst.Gap is null
            ? Text.Of(
                $"The bracing of the {flange.Name} is not known, and with none it buckles: utilization {ratio}.",
                $"Неизвестно, раскреплён ли {flange.Name}; без связей он неустойчив: использование {ratio}.")
            : Text.Of(
                $"The {flange.Name} is compressed in span {span}, and annex Ж does not cover {worst.Gap}.",
                $"В пролёте {span} сжат {flange.Name}, а прил. Ж не охватывает этот случай: {worst.Gap}.");
        Bracing enough = flange.Sufficient();
        Text choices = enough.IsDeck
            ? Describe(enough)
            : Text.Of($"{Describe(enough)}, or a deck", $"{Describe(enough)} или настил");
        Text column = flange.Column.Name();
        return Text.Of(
            $"{fact} It passes with {choices}: fill in “{column}”.",
            $"{fact} Проверка выполняется, если есть {choices}: заполните «{column}».");
    }

    /// <summary>It braces a flange that is open too, since advice must not leave the beam incomplete.</summary>
    private static Remedy MoreBracing(Beam beam, FlangeBuckling[] flanges)
    {
        Beam braced = beam;
        List<Text> changes = [];
        List<CellEdit> edits = [];
        foreach (FlangeBuckling flange in flanges.Where(flange => !flange.Passes))
        {
            Bracing enough = flange.Sufficient();
            braced = flange.Side > 0 ? braced with { Bracing = enough } : braced with { BottomBracing = enough };
            changes.Add(Text.Of($"{flange.Name}: {Describe(enough)}", $"{flange.Name} — {Describe(enough)}"));
            edits.Add(enough.Spacing is { } spacing
                ? Remedy.Edit(beam.Origin, flange.Column, spacing)
                : Remedy.Edit(beam.Origin, flange.Column, new Text("deck", "настил")));
        }

        Text list = Text.Join("; ", changes);
        Text description = Text.Of($"Bracing of the {list}", $"Раскрепление: {list}");
        return new Remedy(
            new Text("bracing of the compressed flange", "раскрепление сжатого пояса"),
            [new Candidate(braced, () => (description, [.. edits]))]);
    }
}
