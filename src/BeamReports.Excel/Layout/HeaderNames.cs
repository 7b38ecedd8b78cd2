using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Layout;

/// <param name="Rest">What follows the name, which should be a unit.</param>
/// <param name="Language">Null for a name such as b, which is the same in both.</param>
internal sealed record HeaderMatch(Field Field, string Rest, Language? Language, bool IsSynonym);

/// <summary>Tells which column a header names.</summary>
internal static partial class HeaderNames
{
    /// <summary>The Project sheet is read this many filled rows from the top.</summary>
    public const int RowsSearched = 100;

    private const int LongestHeader = 100;

    private static readonly (Field Field, string Names)[] Synonyms =
    [
        (Field.Mark, "Beam|Beam mark|Балка|Марка балки|Марка элемента"),
        (Field.Note, "Notes|Comment|Comments|Remark|Remarks|Примечания|Прим|Комментарий"),
        (Field.Spans, "Span|L|Пролёт|Длина пролёта|Расчётный пролёт"),
        (Field.LeftEnd, "Left support|Левая опора"),
        (Field.RightEnd, "Right support|Правая опора"),
        (Field.Material, "Concrete|Concrete class|Steel grade|Бетон|Класс бетона|Марка стали"),
        (Field.Section, "Profile|Профиль"),
        (Field.Width, "Width|Ширина|Ширина сечения|Ширина b"),
        (Field.Height, "Height|Высота|Высота сечения|Высота h"),
        (Field.BottomBars, "Bottom reinforcement|Арматура нижняя|Арматура низ"),
        (Field.TopBars, "Top reinforcement|Арматура верхняя|Арматура верх"),
        (Field.TopFlangeWidth, "bf'|b'f"),
        (Field.TopFlangeThickness, "hf'|h'f"),
        (Field.TopBarOffset, "a'"),
        (Field.Rebar, "Rebar class"),
        (Field.Stirrups, "Поперечная арматура"),
        (Field.Permanent, "Permanent load|Dead load|Постоянная нагрузка"),
        (Field.LongTerm, "Long-term load|Длительная нагрузка"),
        (Field.ShortTerm, "Short-term load|Кратковременная нагрузка"),
        (Field.SelfWeight, "Собств. вес"),
        (Field.Humidity, "Влажность воздуха"),
        (Field.Limit, "Deflection limit"),
        (Field.ElasticModulus, "Модуль упругости"),
        (Field.Inertia, "Ix|Момент инерции"),
        (Field.SectionModulus, "Wx|Момент сопротивления"),
        (Field.Strength, "Ry"),
        (Field.Case, "Load case|Вид нагрузки"),
        (Field.Type, "Load type|Joint type|Тип нагрузки|Тип узла"),
        (Field.Value, "Величина"),
        (Field.X, "x start|x нач"),
        (Field.LoadFactor, "gf|yf"),
        (Field.CombinationFactor, "psi"),
    ];

    private static readonly Dictionary<string, HeaderMatch> ByKey = Index();

    [GeneratedRegex(@"норм(ативн[а-я]+|\.|\b)|characteristic", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Characteristic { get; }

    [GeneratedRegex(@"\((required|обязательно)\)|^[^\w%°]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Idle { get; }

    /// <summary>A known name, alone or followed by a unit or by anything after a comma or in brackets.</summary>
    public static HeaderMatch? Match(string text)
    {
        int end = text.Length > LongestHeader ? 0 : text.Length;
        for (; end > 0; end = text.AsSpan(0, end).LastIndexOfAny(",([ _"))
        {
            if (!ByKey.TryGetValue(Spelling.Key(text[..end]), out HeaderMatch? match))
            {
                continue;
            }

            string rest = text[end..].TrimStart(' ', '_');
            bool isSetOff = rest is "" or [',' or '(' or '[', ..] || Measure.Parse(rest) is not null;
            if (isSetOff && (!IsForce(match.Field) || char.IsUpper(text[0])))
            {
                return match with { Rest = rest.Trim(',', ' ') };
            }
        }

        return null;
    }

    /// <summary>Its name is one capital letter, whose small form means something else.</summary>
    public static bool IsForce(Field field) =>
        field.IsAnyOf(Field.Moment, Field.Shear, Field.Axial, Field.TwistingMoment);

    public static bool SaysCharacteristic(string text) => Characteristic.IsMatch(text);

    /// <summary>The text without the words that say only what holds anyway.</summary>
    public static string WithoutIdleWords(string text)
    {
        string rest = Idle.Replace(Characteristic.Replace(text, ""), "");
        return rest.Replace("()", "", StringComparison.Ordinal).Trim(' ', ',');
    }

    /// <summary>
    /// The column that an unknown header is a slip of the pen for. A longer or a shorter name may mean something else,
    /// and a column that the table has already must not be suggested again.
    /// </summary>
    public static Field? Slip(string text, SheetLayout layout, Func<Field, bool> isFound)
    {
        string key = Spelling.Key(text.Split(',', '(', '[')[0]);
        Field[] close =
        [
            .. ByKey.Where(name => Spelling.IsClose(key, name.Key)).Select(name => name.Value.Field)
                .Where(field => layout.Has(field) && !isFound(field) && !field.IsLenient)
                .Where(field => !field.IsAnyOf(Field.Note, Field.Live, Field.Snow)).Distinct(),
        ];
        return close is [var only] ? only : null;
    }

    private static Dictionary<string, HeaderMatch> Index()
    {
        Dictionary<string, HeaderMatch> index = [];
        var documented = Field.All.Select(field => (field, $"{field.Name().English}|{field.Name().Russian}"));
        foreach ((Field field, string names) in documented.Concat(Synonyms))
        {
            foreach (string name in names.Split('|'))
            {
                bool isSynonym = name != field.Name().English && name != field.Name().Russian;
                index[Spelling.Key(name)] = new HeaderMatch(field, "", LanguageOf(name), isSynonym);
            }
        }

        return index;
    }

    private static Language? LanguageOf(string name) =>
        Spelling.HasCyrillic(name) ? Language.Russian : name.Length > 3 ? Language.English : null;
}
