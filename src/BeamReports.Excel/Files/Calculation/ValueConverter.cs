using System.Globalization;
using ClosedXML.Excel;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>Turns ClosedXML's values into the cells of a grid.</summary>
internal sealed class ValueConverter
{
    private static readonly Dictionary<string, XLError> Errors = Enum.GetValues<XLError>()
        .ToDictionary(error => ((XLCellValue)error).ToString(CultureInfo.InvariantCulture));

    private readonly Dictionary<string, NumberFormat> formats = [];

    /// <summary>Errors that are newer than the file format count as #VALUE!, as they do in older programs.</summary>
    public static XLError ErrorNamed(string name) => Errors.GetValueOrDefault(name, XLError.IncompatibleValue);

    public Cell Of(XLCellValue value, string formatCode) => value.Type switch
    {
        XLDataType.Blank => default,
        XLDataType.Boolean => Cell.OfBoolean(value.GetBoolean()),
        XLDataType.Text => Cell.OfText(value.GetText()),
        XLDataType.Error => new Cell(CellKind.Error, 0, value.ToString(CultureInfo.InvariantCulture)),
        _ => Format(formatCode).Apply(value.GetUnifiedNumber()),
    };

    private NumberFormat Format(string code)
    {
        if (!formats.TryGetValue(code, out NumberFormat? format))
        {
            format = new NumberFormat(code);
            formats[code] = format;
        }

        return format;
    }
}
