using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>How the rules of buckling are read where they are silent.</summary>
internal static class BucklingReadings
{
    public static IReadOnlyList<Reading> All { get; } =
    [
        new(new Text(
            "Every support keeps the beam from twisting and from moving sideways. A deck is rigid and is fastened "
            + "along the flange: friction does not count.",
            "Все опоры закрепляют балку от поворота вокруг её оси и от бокового смещения. Настил жёсткий и "
            + "прикреплён по длине пояса; трение не учитывается.")),
        new(new Text(
            "$l_ef$ is the spacing of restraints as given. Half the span is one restraint at midspan; less takes "
            + "$ψ_1$; more counts as none. Restraints never lower the resistance.",
            "$l_ef$ — заданный шаг связей. Половина пролёта — одна связь в середине; при меньшем шаге принят "
            + "$ψ_1$; больший шаг не учитывается. Связи не снижают несущую способность."))
        {
            Applies = beam => beam.Beam.Bracing?.Spacing is not null || beam.Beam.BottomBracing?.Spacing is not null,
        },
        new(new Text(
            "Several loads that each have a row of table Ж.1 take the least $ψ$ of those rows. Any other diagram "
            + "takes $C_1$ = 1 with the largest $C_2$ of its loads. Only loads that pull the bottom flange down "
            + "steady the beam. Tension is not counted as a help.",
            "При нескольких нагрузках из табл. Ж.1 принят наименьший $ψ$. Для прочих эпюр $C_1$ = 1, а $C_2$ — "
            + "наибольший для их нагрузок. Устойчивость повышает только нагрузка, подвешенная к нижнему поясу. "
            + "Растяжение в запас не учтено."))
        {
            Applies = HasFreeFlange,
        },
        new(new Text(
            "A span whose section changes buckles as if it had its weakest section all along. If that fails, the "
            + "check is open.",
            "Пролёт переменного сечения проверен на общую устойчивость по самому слабому сечению. Если так проверка "
            + "не выполняется, она считается незавершённой."))
        {
            Applies = beam => !beam.Scheme.IsPrismatic && HasFreeFlange(beam),
        },
        new(new Text(
            "A spring holds the twist only if it is a hundred times as stiff as its span.",
            "Упругая опора закрепляет балку от поворота, только если она в сто раз жёстче своего пролёта."))
        {
            Applies = beam => beam.Beam.Joints.Any(joint => joint.Type == JointType.Spring) && HasFreeFlange(beam),
        },
    ];

    private static bool HasFreeFlange(AnalysedBeam beam)
    {
        bool IsFree(int side, Bracing? bracing) =>
            bracing is not { IsDeck: true } && BucklingSpan.AllOf(beam).Any(span => span.Compresses(side));
        bool isStocky = BucklingCase.IsStocky(beam.Steel().Shape(default));
        return !isStocky && (IsFree(1, beam.Beam.Bracing) || IsFree(-1, beam.Beam.BottomBracing));
    }
}
