using BeamReports.Core;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>The forces that a beam is given by, in place of its loads.</summary>
internal static class GivenForcesSection
{
    private const int GivenDigits = 7;

    /// <summary>For the first page: whether N is compression or tension, in words.</summary>
    public static void WriteAxialSense(SheetWriter sheet, Beam beam)
    {
        double[] axial = [.. beam.Forces.Select(row => beam.Trial!.AxialSign * row.Axial ?? 0)];
        List<Text> senses = [];
        if (axial.Max() > 0)
        {
            senses.Add(Text.Of($"compression of {Largest(axial, 1)}", $"сжатие {Largest(axial, 1)}"));
        }

        if (axial.Min() < 0)
        {
            senses.Add(Text.Of($"tension of {Largest(axial, -1)}", $"растяжение {Largest(axial, -1)}"));
        }

        if (senses.Count == 0)
        {
            return;
        }

        Text list = Text.Join("; ", senses);
        Text doubt = beam.IsAxialSignKnown ? Text.Same("") : new(
            " Its sign is not stated, so both signs were checked; the figures are for this one.",
            " Её знак не указан, поэтому проверены оба; числа даны для этого.");
        sheet.Paragraph(Text.Of(
            $"The given axial force is {list}.{doubt}",
            $"Заданная продольная сила: {list}.{doubt}"));
    }

    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        sheet.Section("Given forces", "Заданные усилия");
        if (beam.IsOneSection)
        {
            WriteDesignForces(sheet, calculation);
        }
        else
        {
            WriteCases(sheet, beam);
        }

        if (beam.Responsibility != 1)
        {
            sheet.Paragraph(Text.Of(
                $"Design forces are multiplied by $γ_n$ = {beam.Responsibility}.",
                $"Расчётные усилия умножены на $γ_n$ = {beam.Responsibility}."));
        }
    }

    /// <summary>Says which row the steps that follow are for, where there are several.</summary>
    public static void WriteRowInHand(SheetWriter sheet, Beam beam)
    {
        if (beam is { Forces.Count: > 1, Trial.Row: { } row })
        {
            int number = beam.Forces.Index().First(each => ReferenceEquals(each.Item, row)).Index + 1;
            sheet.Add(new Heading(1, sheet.Say(Text.Of($"Under forces no. {number}", $"При усилиях № {number}"))));
        }
    }

    private static Text Largest(double[] axial, int sign)
    {
        double[] alike = [.. axial.Select(force => sign * force).Where(force => force > 0).Distinct()];
        Text largest = Unit.KN.Show(alike.Max());
        return alike.Length == 1 ? largest : Text.Of($"up to {largest} in a row", $"до {largest} в одной строке");
    }

    private static void WriteDesignForces(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        RichText Utilization(ForceRow row)
        {
            MemberResult worst = calculation.SectionResults
                .Where(each => ReferenceEquals(each.Row, row))
                .Select(each => each.Result)
                .MaxBy(result => (result.Status, result.Utilization))!;
            return worst.Utilization is { } value
                ? Numbers.Utilization(value, sheet.Language)
                : sheet.Say(worst.Verdict);
        }

        RichText[] Line(ForceRow row, int i) => [sheet.Number(i + 1), .. Cells(sheet, beam, row), Utilization(row)];
        sheet.Table(
            new("Design values; $N$ is positive in compression", "Расчётные значения; $N$ положительна при сжатии"),
            [sheet.Column("No.", "№", 0.5), .. Columns(sheet), sheet.Column("Utilization", "Использование", 1.4)],
            beam.Forces.Select(Line));
    }

    private static void WriteCases(SheetWriter sheet, Beam beam)
    {
        ForceCase[] cases = [.. ForceCase.AllOf(beam)];
        Column name = sheet.Column("Case", "Вид", 1.6, Align.Left);
        sheet.Table(
            new(
                "Characteristic values; $N$ is positive in compression",
                "Нормативные значения; $N$ положительна при сжатии"),
            [name, .. Columns(sheet)],
            cases.SelectMany(forces => forces.Rows)
                .Select(RichText[] (row) => [sheet.Say(row.Case!.Value.Keyword()), .. Cells(sheet, beam, row)]));

        RichText[] Factors(ForceCase forces, int index) =>
        [
            sheet.Number(index + 1),
            sheet.Say(forces.Case.Keyword()),
            sheet.Number(LoadRules.SustainedShare(forces.Case)),
            sheet.Number(LoadRules.DefaultFactor(forces.Case, beam)),
        ];
        Column share = sheet.Column("Sustained share", "Длительная доля");
        sheet.Table(
            new("The cases as loads. No self-weight is added", "Виды нагрузок. Собственный вес не добавляется"),
            [sheet.Column("No.", "№", 0.5), name, share, sheet.Column("γ_f", Unit.None)],
            cases.Select(Factors));
    }

    private static Column[] Columns(SheetWriter sheet) =>
    [
        sheet.Column("x", Unit.M),
        sheet.Column("M", Unit.KNm),
        sheet.Column("Q", Unit.KN),
        sheet.Column("N", Unit.KN),
        sheet.Column("T", Unit.KNm),
        sheet.Column("Row", "Строка", 1.4),
    ];

    private static RichText[] Cells(SheetWriter sheet, Beam beam, ForceRow row)
    {
        RichText Given(double? value, Unit unit) => value is { } given ? sheet.Number(given, unit, GivenDigits) : "—";
        return
        [
            Given(row.X, Unit.M),
            Given(row.Moment, Unit.KNm),
            Given(row.Shear, Unit.KN),
            Given(beam.Trial!.AxialSign * row.Axial, Unit.KN),
            Given(row.Torque, Unit.KNm),
            row.Origin?.Cell(Field.Mark).ToString() ?? "",
        ];
    }
}
