namespace BeamReports.Core.Report;

/// <summary>A document: a calculation sheet, the summary or the verification report.</summary>
/// <param name="Title">For the title block, the contents and the file's metadata. It may hold users' text.</param>
internal sealed record Sheet(string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>The basis of design, printed after the blocks. A volume states the whole basis once instead.</summary>
    public IReadOnlyList<Block> Basis { get; init; } = [];

    public Typography Typography { get; init; } = Typography.Usual;
}

/// <summary>One item of a <see cref="Sheet"/>. Content says what; typesetting decides where.</summary>
internal abstract record Block
{
    /// <summary>The width in mm that drawings may fill.</summary>
    public const double PageWidth = 175;
}

/// <summary>Level 0 is the document's title, 1 a section and 2 a subsection. The text holds its own number.</summary>
internal sealed record Heading(int Level, RichText Text) : Block;

internal enum Emphasis
{
    Normal,

    /// <summary>Smaller type.</summary>
    Note,

    /// <summary>Set off by a rule, so that it cannot be missed in black and white.</summary>
    Warning,
}

internal sealed record Paragraph(RichText Text, Emphasis Emphasis = Emphasis.Normal) : Block;

internal sealed record BulletList(IReadOnlyList<RichText> Items, Emphasis Emphasis = Emphasis.Normal) : Block;

internal enum Outcome
{
    Pass,
    Fail,
    Neutral,

    /// <summary>Nothing fails, but the verdict is incomplete.</summary>
    Open,
}

/// <summary>The boxed verdict of the first page.</summary>
internal sealed record VerdictBanner(Outcome Outcome, string Word, RichText Detail) : Block;

/// <summary>A description, a line of mathematics beside it, and its clause at the right margin.</summary>
internal sealed record Step(RichText Description, string Clause, MathRow Line) : Block
{
    /// <summary>For an inequality: the words after it, in bold.</summary>
    public (Outcome Outcome, string Words)? Verdict { get; init; }
}

internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <param name="Weight">Its share of the table's width, relative to the other columns.</param>
internal sealed record Column(RichText Header, double Weight, Align Align = Align.Centre);

internal sealed record TableRow(IReadOnlyList<RichText> Cells, Outcome Outcome = Outcome.Neutral)
{
    /// <summary>A cell as it is printed: a failing row is bold, and one that is too short ends in blanks.</summary>
    public RichText Printed(int column)
    {
        RichText cell = column < Cells.Count ? Cells[column] : "";
        return Outcome == Outcome.Fail ? cell.Bold() : cell;
    }
}

/// <summary>A full-width table that repeats its header on each page and stays with its caption.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<TableRow> Rows, RichText? Caption = null)
    : Block
{
    /// <summary>Null if no column has a header.</summary>
    public TableRow? Header => Columns.Any(column => !column.Header.IsEmpty)
        ? new TableRow([.. Columns.Select(column => column.Header)])
        : null;
}

/// <summary>Drawings side by side, centred, with one caption under them.</summary>
internal sealed record Figure(IReadOnlyList<Drawing> Drawings, RichText Caption) : Block
{
    private const double WidestGap = 6;

    /// <summary>Between neighbouring drawings, in mm.</summary>
    public double Gap
    {
        get
        {
            double spare = PageWidth - Drawings.Sum(drawing => drawing.Width);
            return Math.Clamp(spare / Math.Max(1, Drawings.Count - 1), 0, WidestGap);
        }
    }
}

/// <summary>A chart as data. It becomes a <see cref="Figure"/> when the sheet is composed.</summary>
internal sealed record ChartFigure(Chart Chart, RichText Caption) : Block;

internal sealed record PageBreak : Block;
