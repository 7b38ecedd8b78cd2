using BeamReports.Excel.Editing;
using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Formats;

namespace BeamReports.Excel;

/// <summary>An edit of a cell, or of a column that the table lacks and that is then added to it.</summary>
/// <param name="Row">The row that the edit is for. It is needed only where the edit names no cell.</param>
internal sealed record RowEdit(CellEdit Edit, Origin? Row = null)
{
    /// <summary>Whether the cell is given a colour.</summary>
    public bool IsMarked { get; init; }
}

/// <summary>Types values into the cells of a user's workbook, and keeps all else.</summary>
internal static class WorkbookEditor
{
    /// <summary>The extension that an edited copy of this file must have: Excel goes by it.</summary>
    public static string ExtensionOf(byte[] bytes) =>
        FileFormats.IsXlsx(bytes) && PackageEditor.HasMacros(bytes) ? ".xlsm" : ".xlsx";

    /// <summary>
    /// A plain number becomes a number, an empty value clears its cell, and all else is text, never a formula.
    /// An xls or CSV file becomes an xlsx with the same addresses.
    /// </summary>
    /// <param name="language">That of the headers of added columns.</param>
    /// <exception cref="RefusedFileException">The file cannot be read, or has no such cell.</exception>
    public static byte[] Apply(byte[] bytes, string fileName, IEnumerable<RowEdit> edits, Language language)
    {
        Grid[] grids = [.. FileFormats.Open(bytes, fileName).Grids.Select(grid => SlippedRows.Noted(grid, language))];
        var places = new EditPlaces(grids, language);
        foreach (RowEdit edit in edits)
        {
            places.Add(edit.Edit, edit.Row, edit.IsMarked);
        }

        byte[] package = FileFormats.IsXlsx(bytes) ? bytes : GridWorkbook.Write(grids, language);
        return PackageEditor.Apply(package, places.Changes());
    }
}
