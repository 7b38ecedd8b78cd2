using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>
/// Finds what is impossible or implausible in a torsion block, or outside the strip model's limits of validity.
/// </summary>
internal sealed class TorsionRules(InputFaults faults, TorsionBlock block)
{
    /// <summary>No concrete carries such a shear stress, in MPa.</summary>
    private const double ImpossibleShear = 50;

    private readonly HollowSection section = new(block);

    public void Check()
    {
        Plausibility.Check(faults, block.Origin, ColumnValues.Of(block).Where(cell => faults.Sound(cell.Use.Field)));
        if (block.Concrete is null && block.ElasticModulus is null && faults.Sound(Field.ElasticModulus))
        {
            faults.Missing(block.Origin, Field.Material, new(
                "give a concrete class, such as B25, or the modulus E.",
                "укажите класс бетона, например B25, или модуль упругости E."));
        }

        bool hasSection = faults.Sound(Field.Shape, Field.Width, Field.Height, Field.Wall, Field.TopWall) && IsHollow();
        if (hasSection)
        {
            CheckValidity();
        }

        CheckLimit();
        if (hasSection && faults.Sound(Field.Torque))
        {
            CheckTorque();
        }
    }

    private bool IsHollow()
    {
        if (2 * block.Wall < block.Width && section.TopWall + section.BottomDepth < block.Height)
        {
            return true;
        }

        Error(block.TopWall >= block.Height / 2 ? Field.TopWall : Field.Wall, Text.Of(
            $"walls this thick leave no void in a section of {block.Width} × {block.Height} mm.",
            $"при такой толщине стенок в сечении {block.Width} × {block.Height} мм не остаётся полости."));
        return false;
    }

    private void CheckValidity()
    {
        Field thickField = section.TopWall > block.Wall ? Field.TopWall : Field.Wall;
        double thickest = Math.Max(section.TopWall, block.Wall);
        double side = Math.Min(section.Width, section.Depth);
        if (thickest > side / 4 * (1 + 1e-9))
        {
            Text rule = new(
                "the torsion model holds for walls up to a quarter of the centreline's smaller size",
                "модель кручения применима при толщине стенок до четверти меньшего размера по осям стенок");
            Beyond(thickField, refused: thickest > side / 2, Text.Of(
                $"{rule}, here {side / 4} mm; this one is {thickest} mm.",
                $"{rule}, здесь {side / 4} мм; задано {thickest} мм."));
        }

        if (faults.Sound(Field.CrackSpacing) && block.CrackSpacing < 2 * thickest)
        {
            Text rule = new(
                "the torsion model holds for a crack spacing of at least two wall thicknesses",
                "модель кручения применима при шаге трещин не менее двух толщин стенки");
            Beyond(Field.CrackSpacing, refused: block.CrackSpacing < thickest, Text.Of(
                $"{rule}, here {2 * thickest} mm; it is {block.CrackSpacing} mm.",
                $"{rule}, здесь {2 * thickest} мм; задано {block.CrackSpacing} мм."));
        }

        double longest = CrackedBlock.LongestBlock(Math.Min(section.TopWall, block.Wall));
        if (faults.Sound(Field.CrackSpacing) && block.CrackSpacing > longest)
        {
            int most = CrackedBlock.MostHarmonics;
            Text advice = new(
                "A smaller spacing errs on the safe side.",
                "Меньший шаг даёт результат в запас.");
            Error(Field.CrackSpacing, Text.Of(
                $"a spacing over {longest} mm needs more than {most} harmonics at this wall thickness. {advice}",
                $"при шаге более {longest} мм и такой толщине стенки нужно более {most} гармоник. {advice}"));
        }

        double deepest = block.Height - section.BottomDepth;
        bool isOutside = section.UncrackedDepth < section.TopWall || section.UncrackedDepth > deepest;
        if (faults.Sound(Field.UncrackedDepth) && isOutside)
        {
            Text rule = new(
                "the torsion model holds for a crack that reaches the void and spares the top flange",
                "модель кручения применима, если трещина доходит до полости и не заходит в верхнюю полку");
            Error(Field.UncrackedDepth, Text.Of(
                $"{rule}; expected from {section.TopWall} to {deepest} mm.",
                $"{rule}; ожидается от {section.TopWall} до {deepest} мм."));
        }
    }

    private void CheckLimit()
    {
        if (faults.Sound(Field.Length, Field.CrackSpacing) && block.Length < block.CrackSpacing)
        {
            Error(Field.Length, new(
                "it is less than the crack spacing. Length is in m, the spacing in mm.",
                "она меньше шага трещин. Длина задаётся в м, шаг — в мм."));
        }

        if (faults.Sound(Field.TwistLimit) && block.TwistLimit > 0.05)
        {
            double degrees = double.RadiansToDegrees(block.TwistLimit.Value);
            faults.Warning(block.Origin, Field.TwistLimit, Text.Of(
                $"it is read in radians, and makes {degrees}°. Was it meant in degrees?",
                $"значение прочитано в радианах и составляет {degrees}°. Не задано ли оно в градусах?"));
        }

        if (block is { TwistLimit: not null, Length: null })
        {
            faults.Missing(block.Origin, Field.Length, new(
                "a twist limit needs the length that it applies to.",
                "для предельного угла нужна длина, на которой он проверяется."));
        }
    }

    private void CheckTorque()
    {
        double stress = Math.Abs(block.Torque) / (2 * section.EnclosedArea * Math.Min(block.Wall, section.TopWall));
        if (stress > ImpossibleShear)
        {
            Error(Field.Torque, Text.Of(
                $"it gives a shear stress of {stress} MPa in the uncracked walls. Is it in kN·m?",
                $"такой момент даёт в стенках без трещин касательное напряжение {stress} МПа. Задан ли он в кН·м?"));
        }
        else if (stress > block.Concrete?.RbtSer)
        {
            double rbt = block.Concrete.RbtSer;
            Text risk = new(
                "The torsion model does not cover the spiral cracks that this may open, and would overstate the "
                + "stiffness.",
                "Возможны спиральные трещины; модель кручения их не учитывает и завысит жёсткость.");
            faults.Warning(block.Origin, Field.Torque, Text.Of(
                $"the shear stress in the uncracked walls, {stress} MPa, exceeds Rbt,ser = {rbt} MPa. {risk}",
                $"касательное напряжение в стенках без трещин {stress} МПа превышает Rbt,ser = {rbt} МПа. {risk}"));
        }
        else if (block.Torque == 0)
        {
            faults.Warning(block.Origin, Field.Torque, new(
                "it is zero: the stiffness holds, but the twist and all forces are zero.",
                "он равен нулю: жёсткость найдена, но угол закручивания и усилия нулевые."));
        }
    }

    private void Beyond(Field field, bool refused, Text limit)
    {
        Action<Origin?, Field, Text> report = refused ? faults.Error : faults.Warning;
        report(block.Origin, field, limit);
    }

    private void Error(Field field, Text message) => faults.Error(block.Origin, field, message);
}
