using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Flanges;

/// <summary>Shows how much of a concrete beam's flanges counts. The scheme has already cut them.</summary>
internal sealed class FlangeModule : CheckModule
{
    private const string Id = "flange";

    public override IReadOnlyList<CheckKind> Kinds => [];

    public override CheckScope Scope => CheckScope.Deflection;

    public override bool NeedsDiagrams => false;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "The width of flange that counts (SP 63, 8.1.11◊) serves every check; the weight is that of the whole "
            + "flange. Cross ribs are taken as absent.",
            "Расчётная ширина полки (СП 63, п. 8.1.11◊) принята во всех проверках, вес — по полной ширине. "
            + "Поперечные рёбра не учтены.")),
    ];

    public override bool AppliesTo(AnalysedBeam beam) =>
        beam.IsConcrete && beam.Scheme.Stretches.Any(EffectiveFlanges.HasFlange);

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        if (!beam.Beam.HasLength)
        {
            AssumeSpan(beam.Scheme.Stretches[0], findings);
        }

        return beam.Scheme.Stretches.Any(stretch => stretch.Uncut is not null) ? new Working(Write) : Working.Nothing;
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        if (beam.Beam.Flange is null)
        {
            Text column = Field.Flange.Name();
            yield return Text.Of(
                $"The limit that a flange's thickness sets on its width: '{column}' is empty",
                $"Ограничение ширины полки по её толщине: столбец «{column}» не заполнен");
        }
    }

    private static void AssumeSpan(Stretch stretch, Findings findings)
    {
        Outline outline = stretch.OutlineAt(stretch.Start);
        double overhang = (Math.Max(outline.TopWidth, outline.BottomWidth) - outline.Web) / 2;
        double span = overhang / FlangeOverhang.BySpan<Real>(1).Value;
        if (span > 0)
        {
            Text least = Unit.M.Show(span);
            Text message = Text.Of(
                $"The span is at least {least}, for the flange to count as it does here.",
                $"Пролёт не менее {least}: иначе расчётная ширина полки меньше принятой.");
            findings.Assume(Id, message, span, Unit.M);
        }
    }

    private static void Write(WorkedBeam beam)
    {
        beam.Sheet.Section("Width of flange that counts", "Расчётная ширина полки");
        Stretch[] cut = [.. beam.Scheme.Stretches.Where(stretch => stretch.Uncut is not null)];
        Outline Widths(Stretch stretch) => stretch.OutlineAt(stretch.Start) with { Height = 0 };
        foreach (IGrouping<Outline, Stretch> alike in cut.GroupBy(Widths))
        {
            if (beam.Scheme.Stretches.Count > 1)
            {
                Text lengths = Text.Join("; ", alike.Select(stretch => stretch.Extent()));
                beam.Sheet.Paragraph(Text.Of($"At $x$ = {lengths}:", $"При $x$ = {lengths}:"));
            }

            Write(beam, alike.First(), sign: -1);
            Write(beam, alike.First(), sign: 1);
        }
    }

    private static void Write(WorkedBeam beam, Stretch stretch, int sign)
    {
        Outline FaceDown(Stretch of) => sign > 0 ? of.OutlineAt(of.Start) : of.OutlineAt(of.Start).UpsideDown;

        Outline whole = FaceDown(stretch.Whole);
        if (FaceDown(stretch).BottomWidth == whole.BottomWidth)
        {
            return;
        }

        SheetWriter sheet = beam.Sheet;
        Beam given = beam.Scheme.Beam;
        double x = given.Trial is { Row: not null } trial ? trial.X : (stretch.Start + stretch.End) / 2;
        Term span = Term.Of("l", EffectiveFlanges.SpanAt(given, x), Unit.Mm);
        Term thickness = Term.Of("h_f", whole.BottomThickness, Unit.Mm);
        Term limit = EffectiveFlanges.Overhang(given.Flange, span, thickness, stretch.LargestHeight);
        Text name = sign > 0
            ? new("Widest overhang of the bottom flange", "Наибольший свес нижней полки")
            : new("Widest overhang of the top flange", "Наибольший свес верхней полки");
        Term overhang = sheet.Step(name, ReinforcementClauses.Flange, "b_ov", limit, Unit.Mm);

        Text typed = Unit.Mm.Show(whole.BottomWidth);
        Text counted = Text.Of($"Its width, in place of {typed}", $"Её ширина вместо {typed}");
        Term width = Term.Of("b", whole.Web, Unit.Mm) + (2 * overhang);
        sheet.Step(counted, ReinforcementClauses.Flange, "b_f", width, Unit.Mm);
    }
}
