using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Formats;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests.Files;

/// <summary>Opens files as grids, and builds sheets from XML as scripts write it.</summary>
internal static class Grids
{
    private static readonly byte[] Empty = new XLWorkbook().With("Sheet").Bytes();

    public static IReadOnlyList<Grid> Open(this byte[] bytes) => FileFormats.Open(bytes, "beams").Grids;

    public static Cell At(this Grid grid, string address)
    {
        (int row, int column) = Area.Place(address);
        return grid[row, column];
    }

    /// <param name="cells">Elements of cells, each with its address.</param>
    /// <param name="calculation">Attributes of the workbook's calcPr.</param>
    public static byte[] WithCells(string cells, string calculation = "") => Empty.Repack(xml => xml
        .Replace("<x:sheetData />", $"<x:sheetData><x:row>{cells}</x:row></x:sheetData>")
        .Replace("<x:calcPr ", $"<x:calcPr {calculation} "));

    public static string Formula(string address, string text, string saved = "") =>
        $"<c r=\"{address}\"><f>{text}</f><v>{saved}</v></c>";

    public static string Number(string address, int value) => $"<c r=\"{address}\"><v>{value}</v></c>";

    public static string Inline(string address, string runs) =>
        $"<c r=\"{address}\" t=\"inlineStr\"><is>{runs}</is></c>";
}
