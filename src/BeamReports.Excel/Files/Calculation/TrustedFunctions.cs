namespace BeamReports.Excel.Files.Calculation;

/// <summary>
/// The functions that ClosedXML is trusted to compute as spreadsheets do. Left out are those that depend on the
/// locale or the clock, and those that choose their cells as they run, such as INDIRECT and OFFSET.
/// </summary>
internal static class TrustedFunctions
{
    private static readonly HashSet<string> OfValues =
    [
        "ABS", "SIGN", "SQRT", "POWER", "EXP", "LN", "LOG", "PI", "MOD",
        "ROUND", "ROUNDUP", "ROUNDDOWN", "INT", "TRUNC", "CEILING", "FLOOR", "MROUND",
        "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN", "RADIANS", "DEGREES",
        "IF", "IFERROR", "NOT", "TRUE", "FALSE", "NA", "ISBLANK", "ISNUMBER", "ISTEXT", "ISERROR", "ISNA",
        "CONCATENATE", "LEFT", "RIGHT", "MID", "LEN", "TRIM", "UPPER", "LOWER", "FIND", "ROW", "COLUMN",
    ];

    private static readonly HashSet<string> OfRanges =
        ["SUM", "SUMSQ", "SUMPRODUCT", "PRODUCT", "MIN", "MAX", "AVERAGE", "COUNT", "COUNTA", "AND", "OR", "ROWS"];

    /// <summary>Whether the argument, counted from 0, may be a range. Null if the function is not trusted.</summary>
    public static bool? TakesRange(string function, int argument) => function switch
    {
        "VLOOKUP" or "HLOOKUP" or "MATCH" => argument == 1,
        "INDEX" => argument == 0,
        "SUMIF" or "COUNTIF" or "COUNTIFS" => argument % 2 == 0,
        "SUMIFS" => argument == 0 || argument % 2 == 1,
        "SUBTOTAL" => argument > 0,
        _ when OfRanges.Contains(function) => true,
        _ when OfValues.Contains(function) => false,
        _ => null,
    };
}
