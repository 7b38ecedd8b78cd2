using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Verification;

/// <summary>Computes the examples of the papers and textbooks with this program.</summary>
internal static class PublishedExamples
{
    /// <summary>Faults of the sources that change no figure in the table.</summary>
    public static IReadOnlyList<Text> Errata { get; } =
    [
        new(
            "Pekin calls the load long-term, yet uses the short-term modulus and ψs = 1. The lecture gives no bars; "
            + "B25 with 2Ø28 and 2Ø12 matches its section.",
            "У Пекина нагрузка названа длительной, но приняты кратковременный модуль и ψs = 1. Арматура не указана; "
            + "его сечению отвечает B25 с 2Ø28 и 2Ø12."),
        new(
            "In Yanin's formula (13), 'h/2 x/2' is h/2 − x/2. The closed form loses its digits as the slope tends to "
            + "zero; the solver does not.",
            "В формуле (13) Янина «h/2 x/2» следует читать как h/2 − x/2. При малом уклоне формула теряет точность; "
            + "численное решение её сохраняет."),
        new(
            "In list (6) of Belova and Sysoev the four functions are sin·sh, sin·ch, cos·sh and cos·ch.",
            "В перечне (6) Беловой и Сысоева четыре функции — это sin·sh, sin·ch, cos·sh и cos·ch."),
        new(
            "Formula (4) of Iodchik and Kravchuk has squares where cubes belong. Their conclusion calls the share of "
            + "camber that is kept the share lost.",
            "В формуле (4) Иодчика и Кравчука вместо кубов стоят квадраты. В выводах сохранившаяся доля выгиба "
            + "названа потерянной."),
        new(
            "The last two lines of equation (3) of Azizov, Melnyk and Melnyk need H, not S. The paper gives no numbers "
            + "to compare, so the twists come from an independent solution of the completed model.",
            "В двух последних строках уравнения (3) Азизова, Мельника и Мельника должно быть H, а не S. Чисел для "
            + "сравнения в статье нет, поэтому углы взяты из независимого решения дополненной модели."),
    ];

    public static IReadOnlyList<Comparison> Run() =>
    [
        .. CodeExamples.Run(),
        .. InclinedExamples.Run(),
        .. LectureExamples.Run(),
        .. PaperExamples.Run(),
        .. ReferenceBlocks.Run(),
    ];

    /// <summary>The source of a figure that it does not print, computed independently for its example.</summary>
    public static Text Recomputed(Text source) => Text.Of($"{source}, recomputed", $"{source}, пересчёт");

    /// <summary>Goes through validation, as a user's beam does.</summary>
    public static BeamCalculation Solve(Beam beam) => Checker.Calculate(beam) switch
    {
        BeamCalculation solved => solved,
        var refused => throw new InvalidOperationException(
            $"A published example was refused: {refused.Result.Problems[0].Message}"),
    };

    public static double Value(this Beam beam, string name) => Solve(beam).Result.Values[name];
}
