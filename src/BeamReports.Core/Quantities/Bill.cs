using BeamReports.Core.Results;

namespace BeamReports.Core.Quantities;

/// <summary>The materials of a whole run, by class and by diameter or profile.</summary>
/// <param name="Unmeasured">How many members are not in it.</param>
internal sealed record Bill(IReadOnlyList<MaterialLine> Lines, int Unmeasured)
{
    private static readonly Text Counting = new(
        "An estimate, not a bar schedule. Each mark counts once, over the length of its spans, whatever its verdict.",
        "Это оценка, а не спецификация. Каждая марка учтена один раз, по длине пролётов, независимо от итога проверки.");

    private static readonly Text OfConcrete = new(
        "Left out: laps, anchorages, hooks, bars that are not in the workbook, and the ends beyond the supports. "
        + "Flanges count as typed.",
        "Не учтены нахлёсты, анкеровка, крюки, арматура, не указанная в книге, и концы за осями опор. "
        + "Полки учтены по заданным размерам.");

    private static readonly Text OfSteel = new(
        "Left out of steel beams: stiffeners, welds, connections, and the ends beyond the supports.",
        "В стальных балках не учтены рёбра, швы, узлы и концы за осями опор.");

    public double Kilograms => Lines.Sum(line => line.Kilograms ?? 0);

    public double CubicMetres => Lines.Sum(line => line.CubicMetres ?? 0);

    /// <summary>What the figures leave out. They are never shown without it.</summary>
    public IEnumerable<Text> Notes
    {
        get
        {
            yield return Counting;
            if (Lines.Any(line => line.Item.Use == MaterialUse.Concrete))
            {
                yield return OfConcrete;
            }

            if (Lines.Any(line => line.Item.Use is MaterialUse.Profile or MaterialUse.Plates))
            {
                yield return OfSteel;
            }

            if (Unmeasured > 0)
            {
                Text which = new(
                    "input errors, elastic beams, single sections and rows of Torsion",
                    "ошибки в данных, упругие балки, отдельные сечения и строки листа «Кручение»");
                yield return Text.Of(
                    $"Members not counted: {Unmeasured} ({which}).", $"Не учтено элементов: {Unmeasured} ({which}).");
            }
        }
    }

    public static Bill Of(IReadOnlyCollection<MemberResult> results) => new(
        Sum(results.SelectMany(result => result.Materials)), results.Count(result => result.Materials.Count == 0));

    /// <summary>One line for each item.</summary>
    public static IReadOnlyList<MaterialLine> Sum(IEnumerable<MaterialLine> lines) =>
    [
        .. lines.GroupBy(line => line.Item, (_, same) => same.Aggregate(Add))
            .OrderBy(line => line.Item.Use)
            .ThenBy(line => line.Item.Grade, StringComparer.Ordinal)
            .ThenBy(line => (line.Item.Diameter, line.Item.Profile?.Family, line.Item.Profile?.MassPerMetre)),
    ];

    private static MaterialLine Add(MaterialLine first, MaterialLine second) => first with
    {
        Metres = first.Metres + second.Metres,
        Kilograms = first.Kilograms + second.Kilograms,
        CubicMetres = first.CubicMetres + second.CubicMetres,
    };
}
