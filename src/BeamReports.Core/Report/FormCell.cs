namespace BeamReports.Core.Report;

/// <summary>What a renderer puts into a cell, because only it knows the pages.</summary>
internal enum Filling
{
    /// <summary>The cell's own text.</summary>
    Fixed,
    PageNumber,
    PageCount,

    /// <summary>"Page 3 of 7".</summary>
    PageOfPages,

    /// <summary>The title of the part of a volume that the page belongs to.</summary>
    PartTitle,
}

/// <summary>A fixed place on the page, in mm, whose text wraps and shrinks to fit it.</summary>
internal sealed record FormCell(double Left, double Top, double Width, double Height)
{
    /// <summary>At each side of the text.</summary>
    public const double Padding = 0.5;

    public RichText Text { get; init; } = "";

    /// <summary>The largest type size, in points.</summary>
    public double Size { get; init; } = 8.5;

    public Align Align { get; init; } = Align.Centre;

    /// <summary>False turns the text to read from the bottom up.</summary>
    public bool Upright { get; init; } = true;

    public Filling Filling { get; init; }

    /// <summary>The room along and across the lines of text.</summary>
    public (double Along, double Across) Room =>
        Upright ? (Width - (2 * Padding), Height - Padding) : (Height - (2 * Padding), Width - Padding);

    public FormCell Holding(RichText text, double size, Align align = Align.Centre) =>
        this with { Text = text, Size = size, Align = align };

    public FormCell Holding(Filling filling, double size, Align align = Align.Centre) =>
        this with { Filling = filling, Size = size, Align = align };
}
