using BeamReports.Excel.Files;

namespace BeamReports.Excel.Layout;

/// <summary>A sheet's name and its columns, for the reader and for the template alike.</summary>
internal sealed class SheetLayout
{
    private readonly HashSet<Field> fields;

    private SheetLayout(Text name, string synonyms, IReadOnlyList<ColumnUse> uses)
    {
        Name = name;
        Synonyms = synonyms;
        Everyday = [.. uses.Where(use => use.Place == Place.Everyday)];
        Rare = [.. uses.Where(use => use.Place == Place.Rare)];
        fields = [.. Columns.Select(use => use.Field)];
    }

    public static SheetLayout Beams { get; } = new(new("Beams", "Балки"), "Beam|Балка", ColumnValues.OfBeams);

    public static SheetLayout Loads { get; } = new(new("Loads", "Нагрузки"), "Load|Нагрузка", ColumnsOf<Load>.All);

    public static SheetLayout Joints { get; } = new(new("Joints", "Узлы"), "Joint|Узел", ColumnsOf<Joint>.All);

    public static SheetLayout Segments { get; } =
        new(new("Segments", "Участки"), "Segment|Участок", ColumnValues.OfSegments);

    public static SheetLayout Forces { get; } =
        new(new("Forces", "Усилия"), "Internal forces|Внутренние усилия", ColumnsOf<ForceRow>.All);

    public static SheetLayout Torsion { get; } = new(new("Torsion", "Кручение"), "", ColumnsOf<TorsionBlock>.All);

    public static IReadOnlyList<SheetLayout> All { get; } = [Beams, Loads, Joints, Segments, Forces, Torsion];

    public Text Name { get; }

    /// <summary>Other names of the sheet, parted by bars.</summary>
    public string Synonyms { get; }

    public ColumnUse[] Everyday { get; }

    public ColumnUse[] Rare { get; }

    public IEnumerable<ColumnUse> Columns => Everyday.Concat(Rare);

    /// <summary>Whether its rows get verdicts of their own, rather than add to a beam.</summary>
    public bool HoldsMembers => Has(Field.Material);

    public bool Has(Field field) => fields.Contains(field);

    public bool IsNamed(string sheet) => IsNamed(sheet, Name, Synonyms);

    public static bool IsNamed(string text, Text name, string synonyms)
    {
        string key = Spelling.Key(text);
        string[] names = [name.English, name.Russian, .. synonyms.Split('|')];
        return key.Length > 0 && names.Any(known => Spelling.Key(known) == key);
    }
}
