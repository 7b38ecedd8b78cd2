using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Common;
using BeamReports.Sheets.Diagrams;

using Hollow = BeamReports.Core.Checks.Torsion.HollowFormulas<BeamReports.Core.Formulas.Term>;

namespace BeamReports.Sheets.Torsion;

/// <summary>The body of a torsion block's sheet.</summary>
internal static class TorsionSheet
{
    public static Text Method { get; } = new("strip model", "полосовая модель");

    public static void Write(SheetWriter sheet, TorsionCalculation calculation)
    {
        WriteFront(sheet, calculation);
        InputSection.Write(sheet, calculation.Block);
        (Term area, Term uncracked) = new RigiditySteps(sheet, calculation).Write();
        Term stiffness = WriteStiffness(sheet, calculation, uncracked);
        Text caption = new(
            "Effective stiffness against crack spacing", "Эффективная жёсткость в зависимости от шага трещин");
        sheet.Figure(caption, SpacingChart.Of(sheet, calculation));
        JointForceSection.Write(sheet, calculation, area);
        WriteTwist(sheet, calculation, stiffness);
        ValiditySection.Write(sheet);
        Conclusion.Write(sheet, calculation.Result);
    }

    public static void WriteFront(SheetWriter sheet, TorsionCalculation calculation)
    {
        Text subject = new("Torsion of a cracked hollow beam", "Кручение полой балки с трещинами");
        Text caption = new(
            "The section with its cuts and strips, and a block between cracks. The uncracked zone is dark; sizes in mm",
            "Сечение с разрезами и полосами и блок между трещинами. Зона без трещины затемнена; размеры в мм");
        FrontPage.Open(sheet, calculation.Result, subject);
        sheet.Figure(
            caption,
            HollowDrawing.Section(calculation.Section, calculation.Solution.Layout, sheet.Language),
            HollowDrawing.Side(calculation.Section, sheet.Language));
        FrontPage.NotChecked(sheet, calculation.Result);
    }

    /// <summary>What follows the front in a brief sheet.</summary>
    public static void WriteBriefly(SheetWriter sheet, TorsionCalculation calculation)
    {
        InputSection.WriteBriefly(sheet, calculation.Block);
        (_, Term uncracked) = new RigiditySteps(sheet, calculation).Write();
        WriteTwist(sheet, calculation, WriteStiffness(sheet, calculation, uncracked));
        ValiditySection.Write(sheet);
    }

    private static Term TorqueOf(TorsionCalculation calculation) => Term.Of("M", calculation.Block.Torque, Unit.KNm);

    private static Term WriteStiffness(SheetWriter sheet, TorsionCalculation calculation, Term uncracked)
    {
        Term Step(Text description, string symbol, Term formula, Unit unit) =>
            sheet.Step(description, Method, symbol, formula, unit);

        sheet.Section("Stiffness with normal cracks", "Жёсткость с нормальными трещинами");
        sheet.Paragraph(Model(calculation.Solution.Layout.Strips.Count, calculation.Solution.Harmonics));
        Text ofBlock = new("Stiffness of one block", "Жёсткость одного блока");
        Text twist = new("Twist of one block", "Угол закручивания одного блока");
        Text effective = new(
            "Effective torsional stiffness, for a model of the structure",
            "Эффективная крутильная жёсткость для расчётной схемы");
        Text share = new("Its share of the uncracked stiffness", "Её доля от жёсткости без трещин");
        Term spacing = Term.Of("L", calculation.Block.CrackSpacing, Unit.M);

        Term block = Step(ofBlock, "κ", calculation.Solution.Stiffness, Unit.KNmPerRad);
        Step(twist, "φ", TorqueOf(calculation) / block, Unit.Rad);
        Term stiffness = Step(effective, "GJ_eff", Hollow.EffectiveStiffness(block, spacing), Unit.KNm2);
        Step(share, "η", stiffness / uncracked, Unit.None);
        return stiffness;
    }

    private static Text Model(int strips, int harmonics)
    {
        Text ends = new(
            "The uncracked zone of each end of the block turns as a rigid figure and is free to warp; the crack "
            + "faces carry no stress.",
            "Зона без трещины на каждом торце блока поворачивается как жёсткая фигура и свободно депланирует; "
            + "берега трещин свободны от напряжений.");
        Text series = Text.Of(
            $"The displacements of the strips ({strips} in all) are a linear term plus harmonics ({harmonics}),",
            $"Перемещения полос (всего их {strips}) представлены линейным членом и гармониками (их {harmonics});");
        Text energy = new(
            "with the amplitudes that make the strain energy least. This gives κ, the torque that twists the block "
            + "by 1 rad.",
            "амплитуды найдены из минимума энергии деформации. Отсюда получена величина κ — момент, "
            + "закручивающий блок на 1 рад.");
        return Text.Join(" ", [ends, series, energy]);
    }

    private static void WriteTwist(SheetWriter sheet, TorsionCalculation calculation, Term stiffness)
    {
        sheet.Section("Twist of the beam", "Угол закручивания балки");
        Term twist = 0;
        if (calculation.Block.Length is { } length)
        {
            Text description = new(
                "Twist over the length, under a constant torque",
                "Угол закручивания на всей длине при постоянном моменте");
            Term torque = TorqueOf(calculation);
            Term size = torque.Value < 0 ? torque.Abs() : torque;
            Term formula = Hollow.Twist(size, Term.Of("l", length, Unit.M), stiffness);
            twist = sheet.Step(description, Method, "φ_tot", formula, Unit.Rad);
        }

        if (calculation.Result.Checks is [Check check])
        {
            Text description = new("Twist against its limit", "Условие по углу закручивания");
            sheet.Condition(description, check, twist, Term.Of("φ_u", check.Capacity, Unit.Rad));
        }
        else
        {
            sheet.Paragraph(
                "No twist limit is given, so nothing was checked against one.",
                "Предельный угол не задан, поэтому проверка не выполнялась.",
                Emphasis.Warning);
        }
    }
}
