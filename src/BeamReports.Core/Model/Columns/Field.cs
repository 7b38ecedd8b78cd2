namespace BeamReports.Core.Model;

/// <summary>The subjects of the columns, in the order of the template and of a sheet's list of inputs.</summary>
internal enum Topic
{
    Mark,
    Lines,
    Scheme,
    Section,
    Concrete,
    Steel,
    Elastic,
    Loads,
    Limits,
    Forces,
    Torsion,
    Note,
}

/// <summary>
/// A column of the workbook: its names, and its use by each kind of row that has it. The reader, the validator, the
/// template and the list of inputs all work from these descriptors, which stand in one file for each topic.
/// </summary>
internal sealed partial class Field
{
    // It has no initializer, since those of the other files may run before this file's.
    private static List<Field>? declared;

    private readonly Topic topic;
    private readonly Text name;

    static Field() => All = [.. declared!.OrderBy(column => column.topic)];

    private Field(Topic topic, Text name, params ColumnUse[] uses)
    {
        this.topic = topic;
        this.name = name;
        Uses = uses;
        Units = [.. uses.SelectMany(use => use.Form.Units).Distinct()];
        foreach (ColumnUse use in uses)
        {
            use.Field = this;
        }

        declared ??= [];
        Index = declared.Count;
        declared.Add(this);
    }

    /// <summary>By topic, and within a topic as declared.</summary>
    public static IReadOnlyList<Field> All { get; }

    /// <summary>A number of its own, under the count of <see cref="All"/>.</summary>
    public int Index { get; }

    public IReadOnlyList<ColumnUse> Uses { get; }

    /// <summary>One unit of each dimension that its header may state.</summary>
    public IReadOnlyList<Unit> Units { get; }

    /// <summary>Version 0.1.0 ignored it, so a value that cannot be understood must not stop the check.</summary>
    public bool IsLenient { get; private init; }

    /// <summary>Whether it holds the value of a load.</summary>
    public bool IsLoad => IsAnyOf(Value, EndValue) || Uses[0].Case is not null;

    /// <summary>The header. These names are a contract with users.</summary>
    public Text Name() => name;

    /// <summary>
    /// The unit of a bare number; none where that depends on the row, or where the cell must state it.
    /// </summary>
    public Unit DefaultUnit() => Uses[0].Form.BareUnit;

    public bool IsAnyOf(params ReadOnlySpan<Field> fields)
    {
        foreach (Field other in fields)
        {
            if (other == this)
            {
                return true;
            }
        }

        return false;
    }

    public override string ToString() => name.English;

    /// <summary>A column that version 0.1.0 ignored.</summary>
    private static Field Added(Topic topic, Text name, params ColumnUse[] uses) =>
        new(topic, name, uses) { IsLenient = true };
}
