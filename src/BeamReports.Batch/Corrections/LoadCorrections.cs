using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Corrections;

/// <summary>Corrections to how loads, supports and spans are taken.</summary>
internal static class LoadCorrections
{
    public static Correction[] All { get; } =
    [
        new(
            "0.2.0",
            new Text(
                "Strength of beams on which a permanent load can help",
                "Прочность балок, у которых постоянная нагрузка может разгружать"),
            new Text(
                "A permanent load that helps was taken with its full load factor. It now takes 0.9 where that is "
                    + "worse.",
                "Разгружающая постоянная нагрузка бралась с полным коэффициентом надёжности. Теперь, если это "
                    + "невыгоднее, он равен 0,9."),
            new Reach(Recheck.Beams(CanLoadsOppose))
            {
                Changed = Reach.Design,
                Least = 1,
                Added = Reach.Design,
                AddsFailures = true,
            }),
        new(
            "0.2.0",
            new Text("Every check of a beam with a settlement", "Все проверки балки с осадкой опоры"),
            new Text(
                "A settlement that happened to help could rescue a beam. Each check is now made with the "
                    + "settlements and without.",
                "Разгружающая осадка могла спасти балку. Теперь каждая проверка выполняется с осадками и без них."),
            new Reach(Recheck.Beams(beam => beam.Has(JointType.Settlement)))
            {
                Changed = Reach.Any,
                Least = 1,
                Added = Reach.Any,
                Removed = Reach.Service,
                RemovedValues = Reach.Stiffness,
                AddsFailures = true,
            }),
        new(
            "0.2.0",
            new Text(
                "Deflection limits and load patterns of a beam on springs",
                "Предельные прогибы и загружения балки на упругих опорах"),
            new Text(
                "A stiff spring inside a span was not taken as a support, and a vanishing one was. A spring now "
                    + "parts spans, and the length between rigid supports is held against its own limit too.",
                "Жёсткая упругая опора в пролёте не считалась опорой, а исчезающе слабая считалась. Теперь "
                    + "упругая опора делит пролёт, а участок между жёсткими опорами проверяется и по своему пределу."),
            new Reach(Recheck.Beams(beam => beam.Has(JointType.Spring)))
            {
                Changed = ["deflection."],
                Added = ["deflection."],
                Removed = ["deflection."],
            },
            Reach.Everything(Recheck.Beams(beam => beam.Has(JointType.Spring) && beam.HasTemporaryLoads())) with
            {
                Values = ["deflection_", "moment_", "shear_", "cracking_", "stiffness_", "stress_"],
            }),
        new(
            "0.2.0",
            new Text(
                "Every result of a beam whose temporary loads act against each other, or with Pattern = no",
                "Все результаты балки с противоположно действующими временными нагрузками или без невыгодного "
                    + "загружения"),
            new Text(
                "Temporary loads were placed in sets, so one that helps could hide another. Each may now be "
                    + "absent by itself.",
                "Временные нагрузки ставились группами, и разгружающая могла скрыть другую. Теперь каждая может "
                    + "отсутствовать сама по себе."),
            new Reach(Recheck.Beams(HadLoadsPlacedTogether))
            {
                Changed = Reach.Any,
                Least = 1,
                Added = Reach.Any,
                Removed = Reach.Service,
                Values = ["deflection_", "moment_", "shear_", "cracking_", "stiffness_", "stress_"],
                AddsFailures = true,
            }),
        new(
            "0.2.0",
            new Text(
                "Deflection and cracks of a concrete beam of three spans or more",
                "Прогибы и трещины железобетонной балки в три пролёта и более"),
            new Text(
                "Only the usual placements of temporary loads were tried, and another one may govern.",
                "Рассматривались только обычные схемы временной нагрузки, а определяющей может быть другая."),
            new Reach(Recheck.ConcreteBeams(HadPlacementsOmitted))
            {
                Changed = Reach.Service,
                Least = 1,
                Added = Reach.Service,
                Removed = Reach.Service,
                Values = ["deflection_", "moment_", "shear_", "cracking_", "stiffness_"],
                AddsFailures = true,
            }),
        new(
            "0.2.0",
            new Text(
                "A stub: an overhang no longer than the section is high",
                "Короткий свес: консоль не длиннее высоты сечения"),
            new Text(
                "It failed sound beams by its own deflection limit, or for want of top bars. It now has no such "
                    + "limit, and needs no bars while its concrete carries the moment.",
                "Из-за его предельного прогиба или отсутствия верхней арматуры не проходили исправные балки. "
                    + "Теперь предела у него нет, а арматура не нужна, пока момент воспринимает бетон."),
            new Reach(Recheck.Beams(BeamTraits.HasStub))
            {
                Changed = ["reinforcement."],
                Added = ["strength.bending"],
                Removed = ["deflection.", "reinforcement."],
                RemovesFailures = true,
            }),
        new(
            "0.2.0",
            new Text("A deep beam: a span under three times the height", "Балка-стенка: пролёт меньше трёх высот"),
            new Text(
                "It passed by beam theory, which does not hold for it. Its verdict is now incomplete.",
                "Она проходила по балочной теории, которая к ней неприменима. Теперь её расчёт не завершён."),
            new Reach(Recheck.Beams(BeamTraits.HasDeepSpan)) { Removed = Reach.Any }),
    ];

    private static bool CanLoadsOppose(Beam beam) => !beam.IsElementary() || beam.HasUpwardLoadOrMoment();

    /// <summary>Uniform downward loads help and harm in the same places, so they may go together.</summary>
    private static bool HadLoadsPlacedTogether(Beam beam)
    {
        bool hasOwnLine = beam.Loads.Any(load => load.Case != LoadCase.Permanent);
        bool mayDiffer = hasOwnLine || !beam.Pattern || beam.HasUpwardLoadOrMoment();
        return mayDiffer && beam.HasTemporaryLoads() && CanLoadsOppose(beam);
    }

    /// <summary>Version 0.1.0 tried every placement only on a few spans with joints, foundations or uplift.</summary>
    private static bool HadPlacementsOmitted(Beam beam) =>
        beam.Pattern && beam.HasTemporaryLoads() && beam.Spans.Count > 2;
}
