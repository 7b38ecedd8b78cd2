using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>Prints the worst span of each compressed flange, and tabulates the others.</summary>
internal static class BucklingSection
{
    public static void Write(WorkedBeam beam, FlangeBuckling[] flanges, Dictionary<FlangeBuckling, Text> openItems)
    {
        SheetWriter sheet = beam.Sheet;
        sheet.Section("Lateral-torsional buckling", "Общая устойчивость");
        if (!flanges.Any(flange => flange.IsCompressed))
        {
            sheet.Paragraph("Neither flange is compressed by bending.", "Ни один из поясов не сжат при изгибе.");
        }

        foreach (FlangeBuckling flange in flanges.Where(flange => flange.IsCompressed))
        {
            if (flange.Worst is not { } worst)
            {
                sheet.Paragraph(Text.Of(
                    $"A deck holds the compressed {flange.Name}, so it needs no check ({SteelClauses.Exemption}).",
                    $"Сжатый {flange.Name} закреплён настилом, проверка не требуется ({SteelClauses.Exemption})."));
                continue;
            }

            Text place = beam.Scheme.Place(worst.Flange.Span.Peak(flange.Side).At);
            sheet.Subsection(Text.Of(
                $"The {flange.Name}, compressed most at {place}", $"Сжатый {flange.Name}, {place}"));
            WriteCase(beam, flange, worst);
            if (openItems.TryGetValue(flange, out Text? whyOpen))
            {
                sheet.Paragraph(whyOpen, Emphasis.Warning);
            }

            WriteOthers(sheet, flange);
        }
    }

    private static void WriteCase(WorkedBeam beam, FlangeBuckling flange, BucklingCase found)
    {
        (SheetWriter sheet, FreeFlange free) = (beam.Sheet, found.Flange);
        if (BucklingCase.IsStocky(free.Shape))
        {
            sheet.Paragraph(
                "A closed section up to four times as high as wide, or a solid one up to twice, needs no check.",
                "Замкнутое сечение высотой до четырёх ширин и сплошное высотой до двух проверки не требуют.");
            return;
        }

        if (found.Gap is not null)
        {
            return;
        }

        Term resistance = beam.Material().Resistance(free.Strength);
        beam.Material().Sections.At(free.Section);
        sheet.Step(LengthName(flange, free), SteelClauses.Buckling, "l_ef", free.Length, Unit.M);
        if (!free.Shape.IsSymmetric)
        {
            Term reach = Term.Of("y_c", free.Shape.Reach(free.Side), Unit.Mm);
            sheet.Step(
                new("Section modulus of the compressed face", "Момент сопротивления сжатой грани"), Clauses.Geometry,
                "W_c", Term.Of("I_x", free.Shape.Inertia, Unit.Cm4) / reach, Unit.Cm3);
        }

        found.Steps.Print(sheet);
        if (found.Exemption is { } exempt)
        {
            (double slenderness, double limit) = (exempt.Slenderness.Value, exempt.Limit.Value);
            sheet.Paragraph(Text.Of(
                $"$λ_b$ = {slenderness} ≤ {limit}, so the flange cannot buckle and needs no check.",
                $"$λ_b$ = {slenderness} ≤ {limit}: устойчивость обеспечена, проверка не требуется."));
        }
        else if (!flange.IsOpen)
        {
            sheet.Condition(new("Check", "Проверка"), found.Check!, found.Stress, resistance);
        }
    }

    private static Text LengthName(FlangeBuckling flange, FreeFlange free) => free.Restraints switch
    {
        Restraints.AtMidspan => new(
            "Free length, with one restraint at midspan", "Расчётная длина при связи в середине"),
        Restraints.Several => new("Free length between restraints", "Расчётная длина между связями"),
        _ when flange.Given is null => new(
            "Free length: the bracing is not known, so none is taken",
            "Расчётная длина: раскрепление неизвестно и не учтено"),
        _ when flange.Given.Spacing is not null => new(
            "Free length: the restraints gain nothing", "Расчётная длина: связи не дают выигрыша"),
        _ => new("Free length, with no restraints", "Расчётная длина без связей"),
    };

    private static void WriteOthers(SheetWriter sheet, FlangeBuckling flange)
    {
        RichText[] Row(BucklingCase found) =>
        [
            sheet.Number(found.Flange.Span.Bay.Span),
            sheet.Number(found.Flange.Length, Unit.M),
            sheet.Number(found.Flange.Moment.Value, Unit.KNm),
            found.Check is null ? "—" : sheet.Number(found.Factor.Value),
            found switch
            {
                { Check: { } check } => Numbers.Utilization(check.Utilization, sheet.Language),
                { Gap: null } => sheet.Say("needs no check", "проверка не требуется"),
                _ => sheet.Say("not covered", "не охвачен"),
            },
        ];

        if (flange.Cases.Length > 1)
        {
            Column[] columns =
            [
                sheet.Column("Span", "Пролёт"), sheet.Column("l_ef", Unit.M), sheet.Column("M_d", Unit.KNm),
                sheet.Column("φ_b", Unit.None), sheet.Column("Utilization", "Использование", 1.6),
            ];
            Text caption = new("Every span, by the same steps", "Все пролёты, по тем же формулам");
            sheet.Table(caption, columns, flange.Cases.Select(Row));
        }
    }
}
