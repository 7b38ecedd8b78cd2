using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Layout;

/// <param name="Rest">What follows the name, which should be a unit.</param>
/// <param name="Language">Null for a name such as b, which is the same in both.</param>
internal sealed record HeaderMatch(Field Field, string Rest, Language? Language, bool IsSynonym);

/// <summary>Tells which column a header names.</summary>
internal static class HeaderNames
{
    /// <summary>The header must be among this many filled rows from the top.</summary>
    public const int RowsSearched = 100;

    private const int LongestHeader = 100;

    private static readonly (Field Field, string Names)[] Synonyms =
    [
        (Field.Mark, "Beam|Beam mark|Балка|Марка балки|Марка элемента"),
        (Field.Note, "Notes|Comment|Comments|Remark|Remarks|Примечания|Прим|Комментарий"),
        (Field.Spans, "Span|L|Пролёт|Длина пролёта|Расчётный пролёт"),
        (Field.LeftEnd, "Left support|Левая опора"), (Field.RightEnd, "Right support|Правая опора"),
        (Field.Material, "Concrete|Concrete class|Steel grade|Бетон|Класс бетона|Марка стали"),
        (Field.Section, "Profile|Профиль"),
        (Field.Width, "Width|Ширина|Ширина сечения|Ширина b"), (Field.Height, "Height|Высота|Высота сечения|Высота h"),
        (Field.BottomBars, "Bottom reinforcement|Арматура нижняя|Арматура низ"), (Field.TopBars, "Top reinforcement|Арматура верхняя|Арматура верх"),
        (Field.TopFlangeWidth, "bf'|b'f"), (Field.TopFlangeThickness, "hf'|h'f"), (Field.TopBarOffset, "a'"),
        (Field.Rebar, "Rebar class"), (Field.Stirrups, "Поперечная арматура"),
        (Field.Permanent, "Permanent load|Dead load|Постоянная нагрузка"),
        (Field.LongTerm, "Long-term load|Длительная нагрузка"),
        (Field.ShortTerm, "Short-term load|Кратковременная нагрузка"),
        (Field.SelfWeight, "Собств. вес"), (Field.Humidity, "Влажность воздуха"), (Field.Limit, "Deflection limit"),
        (Field.ElasticModulus, "Модуль упругости"), (Field.Inertia, "Ix|Момент инерции"), (Field.SectionModulus, "Wx|Момент сопротивления"), (Field.Strength, "Ry"),
        (Field.Case, "Load case|Вид нагрузки"), (Field.Type, "Load type|Joint type|Тип нагрузки|Тип узла"),
        (Field.Value, "Величина"), (Field.X, "x start|x нач"), (Field.LoadFactor, "gf|yf"), (Field.CombinationFactor, "psi"),
    ];

    private static readonly Dictionary<string, HeaderMatch> ByKey = Index();

    /// <summary>A known name, alone or followed by a unit or by anything after a comma or in brackets.</summary>
    public static HeaderMatch? Match(string text)
    {
        for (int end = text.Length > LongestHeader ? 0 : text.Length; end > 0; end = text.AsSpan(0, end).LastIndexOfAny(",([ _"))
        {
            string rest = text[end..].TrimStart(' ', '_');
            if (ByKey.TryGetValue(Spelling.Key(text[..end]), out HeaderMatch? match) && (match.Field.Name().English is not ("M" or "Q" or "N" or "T") || char.IsUpper(text[0])) && (rest is "" or [',' or '(' or '[', ..] || Measure.Parse(rest) is not null))
            {
                return match with { Rest = rest.Trim(',', ' ') };
            }
        }

        return null;
    }

    /// <summary>The column that an unknown header may stand for: by a slip, or, among the columns not yet found, by a longer or a shortened name.</summary>
    public static Field? Guess(string text, SheetLayout layout, Func<Field, bool> isFound)
    {
        string key = Spelling.Key(text.Split(',', '(', '[')[0]);
        KeyValuePair<string, HeaderMatch>[] names = [.. ByKey.Where(name => name.Value.Field != Field.Note && !name.Value.Field.IsLenient && layout.Has(name.Value.Field)).OrderBy(name => isFound(name.Value.Field))];
        return names.FirstOrDefault(name => Spelling.IsClose(key, name.Key) && !(name.Value.IsSynonym && isFound(name.Value.Field))).Value?.Field
            ?? names.FirstOrDefault(name => !isFound(name.Value.Field) && IsPartOf(key, name.Key, text.Contains('.', StringComparison.Ordinal) || name.Value.Field.Uses[0].Case is not null)).Value?.Field;
    }

    private static bool IsPartOf(string key, string known, bool mayBeShort) =>
        (key.Length >= 2 && known.StartsWith(key, StringComparison.Ordinal) && (mayBeShort || key.Length == 2 || 2 * key.Length >= known.Length))
        || (known.Length >= 5 && key.Contains(known, StringComparison.Ordinal));

    private static Dictionary<string, HeaderMatch> Index()
    {
        Dictionary<string, HeaderMatch> index = [];
        foreach ((Field field, string names) in Field.All.Select(field => (field, $"{field.Name().English}|{field.Name().Russian}")).Concat(Synonyms))
        {
            foreach (string name in names.Split('|'))
            {
                Language? language = Spelling.HasCyrillic(name) ? Language.Russian : name.Length > 3 ? Language.English : null;
                index[Spelling.Key(name)] = new HeaderMatch(field, "", language, name != field.Name().English && name != field.Name().Russian);
            }
        }

        return index;
    }
}
