using System.Globalization;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Files;

internal enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>Its text is what the number format shows after it, which may be a unit, or else the unsaved formula that gave it.</summary>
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

/// <summary>What a reader of the value should know about the formula behind it.</summary>
internal enum CellSource : byte
{
    Plain,
    OtherWorkbook,

    /// <summary>Such as =6+6.</summary>
    SumOfNumbers,
}

/// <summary>A cell as the file holds it. Row and column count from 1.</summary>
internal readonly record struct Cell(CellKind Kind, double Number = 0, string? Text = null)
{
    public int Row { get; init; }

    public short Column { get; init; }

    public CellSource Source { get; init; }

    public bool IsEmpty => Kind == CellKind.Empty;

    public bool IsNumber => Kind is CellKind.Number or CellKind.Percent;

    public bool StartsWithDigit => IsNumber || (Kind == CellKind.Text && char.IsAsciiDigit(Text![0]));

    /// <summary>A dash is how a table on paper says "empty".</summary>
    public bool IsDash => Kind == CellKind.Text && Text!.Length <= 3 && Text.All(Spelling.IsDash);

    public DateOnly? Date => Kind == CellKind.Date && Number is >= 1 and < 2_958_466 ? DateOnly.FromDateTime(DateTime.FromOADate(Math.Floor(Number))) : null;

    /// <summary>The content as text, the same under any locale.</summary>
    public string Shown => Date?.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture)
        ?? (IsNumber || Kind == CellKind.Date ? Number.ToString("G15", CultureInfo.InvariantCulture) : Text ?? "");

    public static Cell OfText(string text) =>
        text.Length > Limits.CellText ? new Cell(CellKind.TooLong, 0, Spelling.Clean(text[..Spelling.LongestQuote]) + "…")
        : Spelling.Clean(text) is not { Length: > 0 } clean ? default
        : new Cell(clean[0] == '#' && IsErrorName(clean) ? CellKind.Error : CellKind.Text, 0, clean);

    public static Cell OfBoolean(bool value) => OfText(value ? "TRUE" : "FALSE");

    /// <summary>A CSV file, or a paste of values, holds Excel's errors as text.</summary>
    private static bool IsErrorName(string text) => text is "#DIV/0!" or "#N/A" or "#NAME?" or "#NULL!" or "#NUM!" or "#REF!" or "#VALUE!"
        or "#ДЕЛ/0!" or "#Н/Д" or "#ИМЯ?" or "#ПУСТО!" or "#ЧИСЛО!" or "#ССЫЛКА!" or "#ЗНАЧ!";
}
