using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Corrections;

/// <summary>Corrections to the strength and the section of concrete beams.</summary>
internal static class ConcreteCorrections
{
    /// <summary>Counting As/1.15 raises a utilization by about that; compressed bars may add some.</summary>
    private const double WeakSectionRise = 1.2;

    public static Correction[] All { get; } =
    [
        new(
            "0.2.0",
            new Text("Shear on inclined sections: the search", "Поперечная сила в наклонных сечениях: поиск сечения"),
            new Text(
                "The search could miss the worst section, such as one where the stirrups change. A section may "
                    + "now start anywhere.",
                "Поиск мог пропустить худшее сечение, например у смены шага хомутов. Теперь сечение может "
                    + "начинаться где угодно."),
            new Reach(Recheck.ConcreteBeams(_ => true))
            {
                Detail = CheckDetails.Inclined,
                Changed = ["strength.shear"],
            }),
        new(
            "0.2.0",
            new Text(
                "Shear on inclined sections under a temporary distributed load",
                "Поперечная сила в наклонных сечениях при временной распределённой нагрузке"),
            new Text(
                "The load along the section was deducted in full, though it may be absent there. Half of it is "
                    + "now deducted.",
                "Нагрузка в пределах сечения вычиталась целиком, хотя её там может не быть. Теперь вычитается "
                    + "половина."),
            new Reach(Recheck.ConcreteBeams(BeamTraits.HasTemporaryDistributedLoad))
            {
                Detail = CheckDetails.Inclined,
                Changed = ["strength.shear"],
                Least = 1,
            }),
        new(
            "0.2.0",
            new Text("Shear on inclined sections with stirrups", "Поперечная сила в наклонных сечениях с хомутами"),
            new Text(
                "Sound beams failed: C in Qsw had no lower bound of h0, and weak stirrups were dropped whole. "
                    + "They now count with a reduced share of the concrete.",
                "Не проходили исправные балки: C в Qsw не ограничивалось снизу величиной h0, а слабые хомуты "
                    + "отбрасывались целиком. Теперь они учитываются со сниженной долей бетона."),
            new Reach(Recheck.ConcreteBeams(BeamTraits.HasStirrups))
            {
                Detail = CheckDetails.Inclined,
                Changed = ["strength.shear"],
                Most = 1,
            }),
        new(
            "0.2.0",
            new Text(
                "Shear on inclined sections where the stirrups are not given",
                "Поперечная сила в наклонных сечениях, если хомуты не заданы"),
            new Text(
                "The beam was said to pass with its shear unchecked. The check is now made with no stirrups and "
                    + "with enough, and is open if the two disagree.",
                "Балка считалась прошедшей без проверки поперечной силы. Теперь проверка выполняется без хомутов "
                    + "и с достаточными хомутами и остаётся открытой, если ответы разные."),
            new Reach(Recheck.ConcreteBeams(BeamTraits.HasUnknownStirrups))
            {
                Detail = CheckDetails.Inclined,
                Changed = ["strength.shear"],
                Added = ["strength.shear"],
                Removed = ["strength.shear"],
            }),
        new(
            "0.2.0",
            new Text(
                "Bending strength of a section that is weaker than its cracking moment",
                "Прочность по моменту сечения, которое слабее момента образования трещин"),
            new Text(
                "Such a section breaks as it cracks, and needs 15 % more steel. That was not asked for.",
                "Такое сечение разрушается при образовании трещины, и арматуры ему нужно на 15 % больше. Это не "
                    + "учитывалось."),
            new Reach(MayBeWeakerThanCracking) { Changed = ["strength.bending"], Least = 1, Most = WeakSectionRise }),
        new(
            "0.2.0",
            new Text(
                "Every result of a concrete beam with a wide flange",
                "Все результаты железобетонной балки с широкой полкой"),
            new Text(
                "The flange counted in full, however wide. No overhang now counts beyond a sixth of the span, and "
                    + "the column Flange applies the other limits.",
                "Полка учитывалась целиком при любой ширине. Теперь свес учитывается не более чем на шестую часть "
                    + "пролёта, а столбец «Полка» вводит остальные ограничения."),
            Reach.Everything(Recheck.ConcreteBeams(beam => beam.HasWideFlange() || beam.Flange is not null))),
    ];

    /// <summary>
    /// The stored cracking moment is that of the most loaded section, bent its way. Where another section or face
    /// governs it tells little, so it narrows the reach only for a plain beam.
    /// </summary>
    private static bool MayBeWeakerThanCracking(Recheck member)
    {
        if (!Recheck.ConcreteBeams(_ => true)(member) || member.Stored is not { } stored)
        {
            return false;
        }

        bool isPlain = Recheck.Beams(beam => beam.Segments.Count == 0 && beam.Section.EndHeight is null)(member);
        StoredCheck[] bending = [.. stored.Checks.Where(check => check.Id == "strength.bending")];
        if (!isPlain || bending.Length != 1)
        {
            return true;
        }

        return bending[0].Capacity < WeakSectionRise * stored.Values.GetValueOrDefault("cracking_moment_kNm");
    }
}
