using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>Whether a concrete beam can be built: cover, fit, the spacing of its bars, and its stirrups.</summary>
internal sealed class DetailingModule : CheckModule
{
    public static CheckKind OfStirrups { get; } = new(DetailingIds.Stirrups, new("Stirrups", "Хомуты"));

    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        new(DetailingIds.Cover, new("Cover", "Защитный слой")),
        new(DetailingIds.Fit, new("Fit of the bars", "Размещение стержней")),
        new(DetailingIds.Spacing, new("Spacing of the bars", "Расстановка стержней")),
        OfStirrups,
    ];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "Bars lie in the fewest rows that fit the width, and are spread evenly over it. The member is cast in "
            + "place, with tied cages. The rules for gaps, spacing and stirrups rest on one source◊.",
            "Стержни уложены в наименьшее число рядов и равномерно по ширине. Элемент монолитный, каркасы вязаные. "
            + "Правила зазоров, шага стержней и хомутов взяты из одного источника◊.")),
        new(new Text(
            "A rectangle at least three times as wide as high is a slab strip: it needs no stirrups while its "
            + "concrete carries the shear.",
            "Прямоугольник шириной не менее трёх высот — полоса плиты: хомуты ей не нужны, пока поперечную силу "
            + "воспринимает бетон."))
        {
            Applies = beam => beam.Scheme.Stretches.Any(BeamWeb.IsSlab),
        },
        new(new Text(
            "Under an axial compression the stirrups must hold the bars of both faces against buckling.",
            "При продольном сжатии хомуты должны удерживать от выпучивания стержни у обеих граней."))
        {
            Applies = beam => beam.Scheme.Stretches.Any(stretch => CompressedBars.IsCompressedMember(beam, stretch)),
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        var rules = new HeldRules();
        HoldBars(beam, rules);
        HoldStirrups(beam, rules, findings);
        rules.Record(findings, isUniform: beam.Scheme.Stretches.Count == 1);
        return new Working(worked => Write(worked, rules)) { Remedies = () => DetailingRemedies.For(beam, rules) };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam) =>
    [
        new(
            "Cover for fire and for aggressive media; side bars of high webs; bends of bars and shapes of stirrups",
            "Защитный слой по огнестойкости и в агрессивной среде; боковые стержни высоких рёбер; загибы стержней и "
            + "форма хомутов"),
    ];

    private static void HoldBars(AnalysedBeam beam, HeldRules rules)
    {
        List<LaidFace> faces = LaidFace.AllOf(beam);
        faces.ForEach(face => new FitRules(face).AddTo(rules));
        foreach (IGrouping<Station, LaidFace> both in faces.GroupBy(face => face.At).Where(each => each.Count() == 2))
        {
            FitRules.AddClash(rules, both.First(), both.Last());
        }

        faces.ForEach(face => new CoverRules(beam.Beam, face).AddTo(rules));
        var spacing = new SpacingRules(beam, rules);
        faces.ForEach(spacing.Add);
        if (beam.Scheme.Stretches.Count > 1)
        {
            spacing.AddSupports();
        }
    }

    private static void HoldStirrups(AnalysedBeam beam, HeldRules rules, Findings findings)
    {
        List<StirrupRules> unknown = [];
        foreach ((int index, Stretch stretch) in beam.Scheme.Stretches.Index())
        {
            var needs = new StirrupRules(beam, index);
            if (stretch.Given.Stirrups is { } stirrups)
            {
                needs.AddTo(rules, stirrups);
            }
            else if (needs.AreNeeded)
            {
                unknown.Add(needs);
            }
        }

        if (unknown.Count > 0)
        {
            findings.Open(DetailingIds.Stirrups, WhatToFill(unknown), Field.Stirrups);
        }
    }

    private static Text WhatToFill(List<StirrupRules> unknown)
    {
        StirrupRules strictest = unknown.MinBy(needs => needs.LargestSpacing)!;
        Text spacing = Unit.Mm.Show(Math.Floor(strictest.LargestSpacing));
        double least = unknown.Max(needs => needs.LeastDiameter);
        double diameter = DetailingRules.RolledDiameters.First(rolled => rolled >= least);
        Text column = Field.Stirrups.Name();
        Text fact = Text.Of(
            $"Stirrups are needed, since {strictest.Reason}, and none are given.",
            $"Хомуты нужны, так как {strictest.Reason}, но не заданы.");
        return Text.Of(
            $"{fact} Fill '{column}': detailing asks for Ø{diameter} or more, at most {spacing} apart.",
            $"{fact} Заполните «{column}»: конструктивно нужен Ø{diameter} или больше с шагом не более {spacing}.");
    }

    private static void Write(WorkedBeam worked, HeldRules rules)
    {
        if (!rules.Worst.Any() && !rules.Faults.Any())
        {
            return;
        }

        worked.Sheet.Section("Detailing", "Конструктивные требования");
        Stretch? shown = null;
        foreach (HeldRule rule in rules.Worst.OrderBy(rule => rule.At.Element))
        {
            Stretch stretch = worked.Scheme.StretchAt(rule.At);
            if (worked.Scheme.Stretches.Count > 1 && stretch != shown)
            {
                Text extent = stretch.Extent();
                worked.Sheet.Paragraph(Text.Of($"At $x$ = {extent}:", $"При $x$ = {extent}:"));
                shown = stretch;
            }

            rule.Print(worked, rule.Check);
        }

        foreach (Text fault in rules.Faults)
        {
            worked.Sheet.Paragraph(fault, Emphasis.Warning);
        }
    }
}
