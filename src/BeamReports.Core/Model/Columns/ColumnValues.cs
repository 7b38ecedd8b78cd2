namespace BeamReports.Core.Model;

/// <summary>Pairs the columns of a row with the records of the model that hold their values.</summary>
internal static class ColumnValues
{
    private static readonly object[] Blanks =
    [
        new Beam { Mark = "", Spans = [] },
        new Section(),
        TorsionBlock.Blank,
    ];

    /// <summary>The columns of a beam's own row, with those of its section.</summary>
    public static IReadOnlyList<ColumnUse> OfBeams { get; } = UsesBy(typeof(Beam), typeof(Section));

    /// <summary>The columns of a segment's row, with those of its section.</summary>
    public static IReadOnlyList<ColumnUse> OfSegments { get; } = UsesBy(typeof(Segment), typeof(Section));

    public static IEnumerable<(ColumnUse Use, object Row)> OfMember(Member member) => member is Beam beam
        ? OfBeams.Select(use => (use, use.RowType == typeof(Section) ? beam.Section : (object)beam))
        : Of((TorsionBlock)member);

    public static IEnumerable<(ColumnUse Use, object Row)> Of<TRow>(TRow row)
        where TRow : class => ColumnsOf<TRow>.All.Select(use => (use, (object)row));

    /// <summary>Whether this is what the model holds where the cell is empty.</summary>
    public static bool IsDefault(ColumnUse use, object value) =>
        Array.Find(Blanks, use.RowType.IsInstanceOfType) is { } blank && value.Equals(use.ValueIn(blank));

    private static ColumnUse[] UsesBy(params Type[] rows) =>
        [.. Field.All.SelectMany(column => column.Uses).Where(use => rows.Contains(use.RowType))];
}
