using System.Globalization;

namespace BeamReports.Excel.Files;

internal enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>Its text is what its format shows after it, or else the unsaved formula that gave it.</summary>
    Number,
    Percent,

    /// <summary>Its number counts days from 30 December 1899.</summary>
    Date,

    /// <summary>Such as #DIV/0!.</summary>
    Error,

    /// <summary>A formula whose value is not known.</summary>
    Formula,
    TooLong,
}

/// <summary>What a reader of the value should know about where it comes from.</summary>
internal enum CellSource : byte
{
    Plain,
    OtherWorkbook,

    /// <summary>Such as =6+6 or =3*6, which in a cell of spans were likely meant as text.</summary>
    SumOfNumbers,

    /// <summary>A part of its text is struck out, and was left out.</summary>
    PartlyStruck,

    /// <summary>Its formula gives another value than the file has saved.</summary>
    Recomputed,
}

/// <summary>
/// A cell as the file holds it. Row and column count from 1. Raised digits stand in its text as ⁰ to ⁹.
/// </summary>
internal readonly record struct Cell(CellKind Kind, double Number = 0, string? Text = null)
{
    private const int DaysToYear10000 = 2_958_466;

    public int Row { get; init; }

    public short Column { get; init; }

    public CellSource Source { get; init; }

    /// <summary>All that it shows is struck out.</summary>
    public bool IsStruck { get; init; }

    /// <summary>The words that the number format shows beside the number, such as a unit.</summary>
    public string? FormatWords => Kind == CellKind.Number && Text is not ['=', ..] ? Text : null;

    public bool IsEmpty => Kind == CellKind.Empty;

    public bool IsNumber => Kind is CellKind.Number or CellKind.Percent;

    public bool StartsWithDigit => IsNumber || (Kind == CellKind.Text && char.IsAsciiDigit(Text![0]));

    /// <summary>A dash is how a table on paper says "empty".</summary>
    public bool IsDash => Kind == CellKind.Text && Text!.Length <= 3 && Text.All(Spelling.IsDash);

    public DateOnly? Date => Kind == CellKind.Date && Number is >= 1 and < DaysToYear10000
        ? DateOnly.FromDateTime(DateTime.FromOADate(Math.Floor(Number)))
        : null;

    /// <summary>The content as text, the same under any locale.</summary>
    public string Shown => Date?.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture)
        ?? (IsNumber || Kind == CellKind.Date ? Number.ToString("G15", CultureInfo.InvariantCulture) : Text ?? "");

    /// <summary>What to tell of a value that is not simply what the cell shows.</summary>
    public Text? Caution => Source switch
    {
        CellSource.OtherWorkbook => new Text(
            "the value comes from another workbook, as it was when this one was last saved.",
            "значение взято из другой книги по состоянию на последнее сохранение этой."),
        CellSource.PartlyStruck => Core.Text.Of(
            $"a part of the text is struck out, so the cell is read as {Spelling.Quote(Shown)}.",
            $"часть текста зачёркнута, поэтому ячейка прочитана как {Spelling.Quote(Shown)}."),
        CellSource.Recomputed => Core.Text.Of(
            $"the formula's saved value is out of date; it was computed anew, as {Spelling.Quote(Shown)}.",
            $"сохранённое значение формулы устарело; она вычислена заново: {Spelling.Quote(Shown)}."),
        _ => null,
    };

    public static Cell OfText(string text)
    {
        if (text.Length > Limits.CellText)
        {
            return new Cell(CellKind.TooLong, 0, Spelling.Clean(text[..Spelling.LongestQuote]) + "…");
        }

        string clean = Spelling.Clean(text);
        if (clean.Length == 0)
        {
            return default;
        }

        return new Cell(clean[0] == '#' && IsErrorName(clean) ? CellKind.Error : CellKind.Text, 0, clean);
    }

    public static Cell OfBoolean(bool value) => OfText(value ? "TRUE" : "FALSE");

    /// <summary>A CSV file, or a paste of values, holds Excel's errors as text.</summary>
    private static bool IsErrorName(string text) => text
        is "#DIV/0!" or "#N/A" or "#NAME?" or "#NULL!" or "#NUM!" or "#REF!" or "#VALUE!"
        or "#ДЕЛ/0!" or "#Н/Д" or "#ИМЯ?" or "#ПУСТО!" or "#ЧИСЛО!" or "#ССЫЛКА!" or "#ЗНАЧ!";
}
