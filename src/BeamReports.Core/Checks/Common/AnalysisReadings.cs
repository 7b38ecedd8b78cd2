using BeamReports.Core.Analysis;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Common;

/// <summary>The readings that the loads and the analysis rely on, whichever checks are made.</summary>
internal static class AnalysisReadings
{
    public static IReadOnlyList<Reading> All { get; } =
    [
        new(new Text(
            "For strength and reactions each permanent load takes its $γ_f$ or 0.9, whichever is worse: as a "
            + "whole, but its part on each overhang by itself.",
            "Для прочности и реакций каждая постоянная нагрузка принята с невыгодным из коэффициентов $γ_f$ и "
            + "0,9: целиком, но на каждой консоли отдельно.")),
        new(new Text(
            "Each temporary load acts or not, whichever is worse, on each span by itself; with 'Pattern' set to "
            + "no, on all spans at once.",
            "Каждая временная нагрузка учтена там, где она невыгодна, по пролётам; если невыгодное загружение "
            + "отключено — сразу на всех пролётах."))
        {
            Applies = beam => beam.Scheme.IsPatterned,
        },
        new(new Text(
            "Temporary loads of one group exclude each other. Loads with ψ = auto take 1 and 0.95 if long-term, "
            + "and 1, 0.9 and 0.7 otherwise, in the worst order for each effect.",
            "Временные нагрузки одной группы исключают друг друга. При ψ = авто длительные нагрузки приняты с 1 "
            + "и 0,95, остальные — с 1; 0,9 и 0,7, в невыгодном для каждого усилия порядке."))
        {
            Applies = beam => beam.Scheme.Loads.Rules.Apply,
        },
        new(new Text(
            "With more than 40 permanent or temporary loads, those of one direction on one span vary together.",
            "Если постоянных или временных нагрузок больше 40, нагрузки одного направления в пролёте изменяются "
            + "совместно."))
        {
            Applies = beam => beam.Scheme.Loads.IsCrowded,
        },
        new(new Text(
            "Every check is made with the settlements and without them.",
            "Все проверки выполнены с осадками опор и без них."))
        {
            Applies = beam => beam.Scheme.Loads.Groups.Any(group => group.Sense == Sense.Settlement),
        },
        new(new Text(
            "A spring parts spans, as any support does. Each length between rigid supports is also held against "
            + "its own deflection limit, as if the springs were not supports.",
            "Упругая опора делит пролёт, как и любая другая. Каждый участок между жёсткими опорами проверен по "
            + "прогибу ещё и так, как если бы упругих опор не было."))
        {
            Applies = beam => beam.Beam.Joints.Any(joint => joint.Type == JointType.Spring),
        },
        new(new Text(
            "An overhang no longer than the section's height carries its loads, but has no deflection limit.",
            "Консоль не длиннее высоты сечения несёт свою нагрузку, но по прогибу не проверяется."))
        {
            Applies = beam => beam.Scheme.Bays.Any(bay => bay.IsStub),
        },
        new(new Text(
            "The foundation is linear (Winkler) and also acts in tension.",
            "Основание линейное (по Винклеру) и работает также на отрыв."))
        {
            Applies = beam => beam.Scheme.Structure.HasFoundation,
        },
    ];
}
