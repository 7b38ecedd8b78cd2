using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Layout;

/// <param name="Hint">What to type, and what an empty cell means.</param>
internal sealed record Column(Field Field, Text Hint)
{
    public Column(Field field, string english, string russian)
        : this(field, new Text(english, russian))
    {
    }
}

/// <summary>A sheet's columns, for the reader and for the template alike.</summary>
/// <param name="Synonyms">Other names of the sheet, parted by bars.</param>
internal sealed record SheetLayout(Text Name, string Synonyms, Column[] Everyday, Column[] Rare)
{
    private readonly HashSet<Field> fields = [.. Everyday.Concat(Rare).Select(column => column.Field)];

    public static SheetLayout Beams { get; } = new(new("Beams", "Балки"), "Beam|Балка", BeamColumns.Everyday, BeamColumns.Rare);

    public static SheetLayout Loads { get; } = new(new("Loads", "Нагрузки"), "Load|Нагрузка", OtherColumns.Loads, []);

    public static SheetLayout Joints { get; } = new(new("Joints", "Узлы"), "Joint|Узел", OtherColumns.Joints, []);

    public static SheetLayout Segments { get; } = new(new("Segments", "Участки"), "Segment|Участок", OtherColumns.Segments, OtherColumns.RareSegments);

    public static SheetLayout Torsion { get; } = new(new("Torsion", "Кручение"), "", OtherColumns.Torsion, OtherColumns.RareTorsion);

    public static IReadOnlyList<SheetLayout> All { get; } = [Beams, Loads, Joints, Segments, Torsion];

    public IEnumerable<Column> Columns => Everyday.Concat(Rare);

    /// <summary>Whether its rows get verdicts of their own, rather than add to a beam.</summary>
    public bool HoldsMembers => Has(Field.Material);

    public bool Has(Field field) => fields.Contains(field);

    public bool IsNamed(string sheet) => IsNamed(sheet, Name, Synonyms);

    public static bool IsNamed(string text, Text name, string synonyms) =>
        Spelling.Key(text) is { Length: > 0 } key && $"{name.English}|{name.Russian}|{synonyms}".Split('|').Any(known => Spelling.Key(known) == key);
}
