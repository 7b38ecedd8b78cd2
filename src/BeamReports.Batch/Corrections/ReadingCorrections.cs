using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Corrections;

/// <summary>Corrections to how a workbook is read.</summary>
internal static class ReadingCorrections
{
    public static Correction[] All { get; } =
    [
        new(
            "0.2.0",
            new Text(
                "Rows and sheets that were refused or passed over",
                "Строки и листы, которые отклонялись или пропускались"),
            new Text(
                "More layouts, headers, notations, formulas, loads and profiles are understood. Totals and "
                    + "subheadings are no longer taken for beams.",
                "Программа понимает больше таблиц, заголовков, обозначений, формул, нагрузок и профилей. Итоги и "
                    + "подзаголовки больше не принимаются за балки."),
            new Reach(WasRefusedOrMissed) { Whole = true }),
        new(
            "0.2.0",
            new Text(
                "Every result of a member with a cell that was misread or ignored",
                "Все результаты элемента, ячейка которого была прочитана неверно или пропущена"),
            new Text(
                "A unit in a title, a load in an unknown column, a stale value of a formula or a raised footnote "
                    + "gave a confident wrong verdict. Such a cell is now read as meant, or holds its member back.",
                "Единица в названии таблицы, нагрузка в неизвестном столбце, устаревшее значение формулы или знак "
                    + "сноски давали уверенный неверный результат. Теперь такая ячейка читается по смыслу "
                    + "либо останавливает расчёт элемента."),
            Reach.Everything(IsReadOtherwise) with { Whole = true },
            new Reach(HasNewRemark) { Added = ["strength.shear"] }),
        new(
            "0.2.0",
            new Text("Members with a value in a column that is new", "Элементы со значением в новом столбце"),
            new Text(
                "Scope, Responsibility, Service factor, Plastic, Crack limit and Group were ignored with a "
                    + "warning. They now count.",
                "«Объём проверки», коэффициенты γn и γc, «Пластика», «Предельное раскрытие» и «Группа» "
                    + "пропускались с предупреждением. Теперь они учитываются."),
            new Reach(Recheck.Beams(beam => beam.Scope is not (null or CheckScope.All)))
            {
                Removed = ["crack.", "prestress.", .. Reach.Design],
                RemovesFailures = true,
                AddsScope = true,
            },
            new Reach(Recheck.Beams(beam => beam.Responsibility != 1 || beam.ServiceFactor != 1 || beam.Plastic))
            {
                Changed = ["strength.", "prestress."],
            },
            new Reach(Recheck.Beams(beam => beam.CrackLimit is not null)) { Changed = ["crack."] },
            Reach.Everything(Recheck.Beams(beam => beam.Loads.Any(load => load.Group is not null))),
            Reach.Everything(Recheck.Beams(beam => beam.IsGivenByForces)) with { AddsScope = true }),
    ];

    private static bool WasRefusedOrMissed(Recheck member)
    {
        if (member.Stored is null)
        {
            return member.Run.Problems.Length > 0 || HasNewRemark(member);
        }

        return member.Stored.Status == Status.Error;
    }

    /// <summary>Another input shows in a check. A value that differs by itself was not read otherwise.</summary>
    private static bool IsReadOtherwise(Recheck member) =>
        (HasNewRemark(member) || HasHiddenValue(member))
        && member.Differences.Any(difference => difference is not (
            Difference.InValue
            or Difference.InOpenItem
            or Difference.InCondition
            or Difference.InCheck { Old: null }));

    /// <summary>Version 0.1.0 missed some units in number formats, and some formulas that had no value.</summary>
    private static bool HasHiddenValue(Recheck member) =>
        member.Rows().SelectMany(row => row.Cells).Any(cell => cell.IsComputed || cell.FormatWords is not null);

    /// <summary>The reader says so wherever it takes a cell otherwise than as it stands.</summary>
    private static bool HasNewRemark(Recheck member)
    {
        if (member.Entry is not { } entry)
        {
            return false;
        }

        CellRef?[] known = [.. (member.Stored?.Problems ?? []).Select(problem => problem.Cell)];
        return entry.Member?.Guesses.Count > 0 || entry.Problems.Any(problem => !known.Contains(problem.Cell));
    }
}
