using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Validation;

/// <summary>Finds what is impossible or implausible in a torsion block, or outside the strip model's limits of validity.</summary>
internal sealed class TorsionValidator
{
    /// <summary>No concrete carries such a shear stress, in MPa.</summary>
    private const double ImpossibleShear = 50;

    private readonly TorsionBlock block;
    private readonly HollowSection section;
    private readonly List<Problem> problems = [];

    private TorsionValidator(TorsionBlock block) => (this.block, section) = (block, new HollowSection(block));

    private bool HasErrors => problems.HasErrors();

    public static IReadOnlyList<Problem> Validate(TorsionBlock block)
    {
        var validator = new TorsionValidator(block);
        bool hasSizes = validator.Sizes() && validator.Hollow();
        if (hasSizes)
        {
            validator.Validity();
        }

        validator.MaterialAndFactors();
        validator.Limit();
        validator.Torque(hasSizes);
        return validator.problems;
    }

    private bool Sizes()
    {
        if (!Enum.IsDefined(block.Shape))
        {
            Error(Field.Shape, new("The shape must be box or triangle.", "Форма должна быть: короб или треугольник."));
        }

        Range(Field.Width, block.Width, 50, 20_000, Unit.Mm);
        Range(Field.Height, block.Height, 50, 20_000, Unit.Mm);
        Range(Field.Wall, block.Wall, 5, 2000, Unit.Mm);
        Range(Field.TopWall, block.TopWall, 5, 2000, Unit.Mm);
        Range(Field.CrackSpacing, block.CrackSpacing, 20, 100_000, Unit.Mm);
        Range(Field.UncrackedDepth, block.UncrackedDepth, 5, 20_000, Unit.Mm);
        return !HasErrors;
    }

    private bool Hollow()
    {
        if (2 * block.Wall >= block.Width || section.TopWall + section.BottomDepth >= block.Height)
        {
            Error(block.TopWall >= block.Height / 2 ? Field.TopWall : Field.Wall, Text.Of(
                $"Walls this thick leave no void in a section of {block.Width} × {block.Height} mm.",
                $"При такой толщине стенок в сечении {block.Width} × {block.Height} мм не остаётся полости."));
        }

        return !HasErrors;
    }

    private void Validity()
    {
        (Field thickField, double thickest) = section.TopWall > block.Wall ? (Field.TopWall, section.TopWall) : (Field.Wall, block.Wall);
        double side = Math.Min(section.Width, section.Depth);
        if (thickest > side / 4 * (1 + 1e-9))
        {
            Beyond(thickField, refused: thickest > side / 2, Text.Of(
                $"The torsion model holds for walls up to a quarter of the centreline's smaller size, here {side / 4} mm; this one is {thickest} mm.",
                $"Модель кручения применима при толщине стенок до четверти меньшего размера по осям стенок, здесь {side / 4} мм; задано {thickest} мм."));
        }

        if (block.CrackSpacing < 2 * thickest)
        {
            Beyond(Field.CrackSpacing, refused: block.CrackSpacing < thickest, Text.Of(
                $"The torsion model holds for a crack spacing of at least two wall thicknesses, here {2 * thickest} mm; it is {block.CrackSpacing} mm.",
                $"Модель кручения применима при шаге трещин не менее двух толщин стенки, здесь {2 * thickest} мм; задано {block.CrackSpacing} мм."));
        }

        double longest = CrackedBlock.LongestBlock(Math.Min(section.TopWall, block.Wall));
        if (block.CrackSpacing > longest)
        {
            Error(Field.CrackSpacing, Text.Of(
                $"A crack spacing over {longest} mm needs more than {CrackedBlock.MostHarmonics} harmonics at this wall thickness. A smaller spacing errs on the safe side.",
                $"При шаге трещин более {longest} мм и такой толщине стенки нужно более {CrackedBlock.MostHarmonics} гармоник. Меньший шаг даёт результат в запас."));
        }

        double deepest = block.Height - section.BottomDepth;
        if (section.UncrackedDepth < section.TopWall || section.UncrackedDepth > deepest)
        {
            Error(Field.UncrackedDepth, Text.Of(
                $"The torsion model holds for a crack that reaches the void and spares the top flange: the uncracked depth must be from {section.TopWall} to {deepest} mm.",
                $"Модель кручения применима, если трещина доходит до полости и не заходит в верхнюю полку: высота без трещины должна быть от {section.TopWall} до {deepest} мм."));
        }
    }

    private void MaterialAndFactors()
    {
        if (block.Concrete is null && block.ElasticModulus is null)
        {
            Error(Field.Material, new("Give a concrete class, such as B25, or the modulus E.", "Укажите класс бетона, например B25, или модуль упругости E."));
        }

        Range(Field.ElasticModulus, block.ElasticModulus, 1000, 250_000, Unit.MPa);
        Range(Field.BendingFactor, block.BendingFactor, 0.001, 1, Unit.None);
        Range(Field.TorsionFactor, block.TorsionFactor, 0.001, 1, Unit.None);
        Range(Field.ShearFactor, block.ShearFactor, 0.001, 1, Unit.None);
        Range(Field.ExtensionFactor, block.ExtensionFactor, 0.001, 1, Unit.None);
    }

    private void Limit()
    {
        if (Range(Field.Length, block.Length, 100, 500_000, Unit.M) && block.Length < block.CrackSpacing)
        {
            Error(Field.Length, new("The length is less than the crack spacing. Length is in m, the spacing in mm.", "Длина меньше шага трещин. Длина задаётся в м, шаг — в мм."));
        }

        if (Range(Field.TwistLimit, block.TwistLimit, 1e-6, 0.2, Unit.Rad) && block.TwistLimit > 0.05)
        {
            problems.Add(Problem.Warning(block.Origin, Field.TwistLimit, Text.Of(
                $"The twist limit is read in radians, and makes {double.RadiansToDegrees(block.TwistLimit.Value)}°. Was it meant in degrees?",
                $"Предельный угол прочитан в радианах и составляет {double.RadiansToDegrees(block.TwistLimit.Value)}°. Не задан ли он в градусах?")));
        }

        if (block is { TwistLimit: not null, Length: null })
        {
            Error(Field.Length, new("A twist limit needs the length that it applies to.", "Для предельного угла нужна длина, на которой он проверяется."));
        }
    }

    private void Torque(bool hasSizes)
    {
        double stress = hasSizes ? Math.Abs(block.Torque) / (2 * section.EnclosedArea * Math.Min(block.Wall, section.TopWall)) : 0;
        if (!double.IsFinite(block.Torque))
        {
            Error(Field.Torque, new("The torque must be a finite number.", "Крутящий момент должен быть конечным числом."));
        }
        else if (stress > ImpossibleShear)
        {
            Error(Field.Torque, Text.Of(
                $"This torque gives a shear stress of {stress} MPa in the uncracked walls. Is it in kN·m?",
                $"Такой момент даёт в стенках без трещин касательное напряжение {stress} МПа. Задан ли он в кН·м?"));
        }
        else if (stress > block.Concrete?.RbtSer)
        {
            Beyond(Field.Torque, refused: false, Text.Of(
                $"The shear stress in the uncracked walls, {stress} MPa, exceeds Rbt,ser = {block.Concrete.RbtSer} MPa. The torsion model does not cover the spiral cracks that this may open, and would overstate the stiffness.",
                $"Касательное напряжение в стенках без трещин {stress} МПа превышает Rbt,ser = {block.Concrete.RbtSer} МПа. Возможны спиральные трещины; модель кручения их не учитывает и завысит жёсткость."));
        }
        else if (block.Torque == 0)
        {
            problems.Add(Problem.Warning(block.Origin, Field.Torque, new(
                "The torque is zero: the stiffness holds, but the twist and all forces are zero.",
                "Крутящий момент равен нулю: жёсткость найдена, но угол закручивания и усилия нулевые.")));
        }
    }

    /// <summary>Returns whether the value is given and lies in the range.</summary>
    private bool Range(Field field, double? given, double least, double most, Unit unit)
    {
        if (given is not { } value || (value >= least && value <= most))
        {
            return given is not null;
        }

        Text hint = unit == Unit.None || !(value > 0) ? Text.Same("") : Text.Of($" Is it in {unit.Symbol}?", $" Задано ли значение в {unit.Symbol}?");
        Error(field, Text.Of(
            $"{field.Name()} is {unit.Show(value)}; expected from {unit.FromModel(least)} to {unit.Show(most)}.{hint}",
            $"{field.Name()}: задано {unit.Show(value)}; ожидается от {unit.FromModel(least)} до {unit.Show(most)}.{hint}"));
        return false;
    }

    private void Beyond(Field field, bool refused, Text limit) =>
        problems.Add(refused ? Problem.Error(block.Origin, field, limit) : Problem.Warning(block.Origin, field, limit));

    private void Error(Field field, Text message) => problems.Add(Problem.Error(block.Origin, field, message));
}
