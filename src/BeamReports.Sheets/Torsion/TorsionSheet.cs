using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Diagrams;

using Hollow = BeamReports.Core.Checks.Torsion.HollowFormulas<BeamReports.Core.Formulas.Term>;

namespace BeamReports.Sheets.Torsion;

/// <summary>The body of a torsion block's sheet.</summary>
internal static class TorsionSheet
{
    public static Text Method { get; } = new("strip model", "полосовая модель");

    public static void Write(SheetWriter sheet, TorsionCalculation calculation)
    {
        FrontPage.Open(sheet, calculation.Result, new("Torsion of a cracked hollow beam", "Кручение полой балки с трещинами"));
        sheet.Figure(
            new("The section with its cuts and strips, and a block between cracks. The uncracked zone is dark; sizes in mm",
                "Сечение с разрезами и полосами и блок между трещинами. Зона без трещины затемнена; размеры в мм"),
            HollowDrawing.Section(calculation.Section, calculation.Solution.Layout, sheet.Language),
            HollowDrawing.Side(calculation.Section, sheet.Language));
        FrontPage.NotChecked(sheet, calculation.Result);
        InputSection.Write(sheet, calculation.Block);

        (Term area, Term uncracked) = new RigiditySteps(sheet, calculation).Write();
        Term torque = Term.Of("M", calculation.Block.Torque, Unit.KNm);
        Term stiffness = WriteStiffness(sheet, calculation, torque, uncracked);
        JointForceSection.Write(sheet, calculation, area);
        WriteTwist(sheet, calculation, torque, stiffness);
        ValiditySection.Write(sheet);
        Conclusion.Write(sheet, calculation.Result);
    }

    private static Term WriteStiffness(SheetWriter sheet, TorsionCalculation calculation, Term torque, Term uncracked)
    {
        sheet.Section("Stiffness with normal cracks", "Жёсткость с нормальными трещинами");
        (int strips, int harmonics) = (calculation.Solution.Layout.Strips.Count, calculation.Solution.Harmonics);
        sheet.Paragraph(Text.Of(
            $"The uncracked zone of each end of the block turns as a rigid figure and is free to warp; the crack faces carry no stress. The displacements of the strips ({strips} in all) are a linear term plus harmonics ({harmonics} of them), with the amplitudes that make the strain energy least. This gives κ, the torque that twists the block by 1 rad.",
            $"Зона без трещины на каждом торце блока поворачивается как жёсткая фигура и свободно депланирует; берега трещин свободны от напряжений. Перемещения полос (всего их {strips}) представлены линейным членом и гармониками (их {harmonics}); амплитуды найдены из минимума энергии деформации. Отсюда получена величина κ — момент, закручивающий блок на 1 рад."));
        Term block = sheet.Step(new("Stiffness of one block", "Жёсткость одного блока"), Method, "κ", calculation.Solution.Stiffness, Unit.KNmPerRad);
        sheet.Step(new("Twist of one block", "Угол закручивания одного блока"), Method, "φ", torque / block, Unit.Rad);
        Term stiffness = sheet.Step(
            new("Effective torsional stiffness, for a model of the structure", "Эффективная крутильная жёсткость для расчётной схемы"), Method,
            "GJ_eff", Hollow.EffectiveStiffness(block, Term.Of("L", calculation.Block.CrackSpacing, Unit.M)), Unit.KNm2);
        sheet.Step(new("Its share of the uncracked stiffness", "Её доля от жёсткости без трещин"), Method, "η", stiffness / uncracked, Unit.None);
        sheet.Figure(new("Effective stiffness against crack spacing", "Эффективная жёсткость в зависимости от шага трещин"), SpacingChart.Draw(sheet, calculation));
        return stiffness;
    }

    private static void WriteTwist(SheetWriter sheet, TorsionCalculation calculation, Term torque, Term stiffness)
    {
        sheet.Section("Twist of the beam", "Угол закручивания балки");
        Term twist = 0;
        if (calculation.Block.Length is { } length)
        {
            twist = sheet.Step(
                new("Twist over the length, under a constant torque", "Угол закручивания на всей длине при постоянном моменте"), Method,
                "φ_tot", Hollow.Twist(torque.Value < 0 ? torque.Abs() : torque, Term.Of("l", length, Unit.M), stiffness), Unit.Rad);
        }

        if (calculation.Result.Checks is [Check check])
        {
            sheet.Condition(new("Twist against its limit", "Условие по углу закручивания"), check, twist, Term.Of("φ_u", check.Capacity, Unit.Rad));
        }
        else
        {
            sheet.Paragraph("No twist limit is given, so nothing was checked against one.", "Предельный угол не задан, поэтому проверка не выполнялась.", Emphasis.Warning);
        }
    }
}
