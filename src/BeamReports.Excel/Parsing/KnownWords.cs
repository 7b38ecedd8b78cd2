using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>The keywords of one column, in both languages, with their synonyms.</summary>
internal sealed class WordList<T>
    where T : struct
{
    private readonly Dictionary<string, T> byKey = [];
    private readonly Text keywords;

    /// <param name="options">Each value with its synonyms, parted by bars.</param>
    public WordList(Func<T, Text> keyword, params (T Value, string Synonyms)[] options)
    {
        keywords = Text.Join(", ", options.Select(option => keyword(option.Value)));
        foreach ((T value, string synonyms) in options)
        {
            foreach (string word in (string[])[keyword(value).English, keyword(value).Russian, .. synonyms.Split('|')])
            {
                byKey[Spelling.Key(word)] = value;
            }
        }
    }

    public Parsed<T?> Read(string text) => byKey.TryGetValue(Spelling.Key(text), out T value)
        ? new Parsed<T?>(value, null)
        : Complaints.Expected(text, Text.Of($"one of: {keywords}", $"одно из: {keywords}"));
}

internal static class KnownWords
{
    public static WordList<bool> YesNo { get; } = new(
        Keywords.Keyword, (true, "y|д|true|истина|1|+|учитывать"), (false, "n|false|ложь|0|не учитывать"));

    public static WordList<EndCondition> Ends { get; } = new(
        Keywords.Keyword,
        (EndCondition.Pinned, "pin|hinge|hinged|simple|roller|шарнирный|шарнирная|шарнирное|шарнирно"),
        (EndCondition.Fixed, "clamped|built-in|защемление|защемлённый|жёсткая|жёсткий|жёсткое|жёсткая заделка"),
        (EndCondition.Free, "свободен|свободная|свободный конец|консоль"));

    public static WordList<DeflectionMethod> Methods { get; } = new(
        Keywords.Keyword,
        (DeflectionMethod.Refined, "уточнённая"),
        (DeflectionMethod.Simplified, "упрощённая"),
        (DeflectionMethod.PsiOne, "ψ=1|ψs=1|пси=1"),
        (DeflectionMethod.Ndm, "деформационная модель"));

    public static WordList<LoadCase> Cases { get; } = new(
        Keywords.Keyword,
        (LoadCase.Permanent, "dead|пост|постоянные|постоянный"),
        (LoadCase.LongTerm, "long-term|длит|длительные|временная длительная"),
        (LoadCase.ShortTerm, "short-term|кратк|кратковр|кратковременные"),
        (LoadCase.Live, "imposed|полезные"),
        (LoadCase.Snow, "снег"),
        (LoadCase.Wind, "ветер|ветровые"));

    public static WordList<LoadType> LoadTypes { get; } = new(
        Keywords.Keyword,
        (LoadType.Distributed, "udl|line|uniform|распр|равномерная|равномерно распределённая|погонная|линейная"),
        (LoadType.Force, "point|point load|concentrated|сосредоточенная|сосредоточенная сила|сосред|соср|точечная"),
        (LoadType.Moment, "couple|сосредоточенный момент"),
        (LoadType.Axial, "axial force|продольная сила"),
        (LoadType.Torque, "torsion|крутящий момент|кручение"));

    public static WordList<JointType> JointTypes { get; } = new(
        Keywords.Keyword,
        (JointType.Hinge, "elastic hinge|упругий шарнир"),
        (JointType.Spring, "elastic support|пружина"),
        (JointType.RotationalSpring, "упругая заделка"),
        (JointType.Settlement, "осадка опоры"));

    public static WordList<HollowShape> Shapes { get; } = new(
        Keywords.Keyword,
        (HollowShape.Box, "коробчатое|коробчатая|коробчатый"),
        (HollowShape.Triangle, "triangular|треугольное|треугольная|треугольный"));
}
