using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel;
using BeamReports.Excel.Files;

namespace BeamReports.Batch.Editing;

/// <summary>Types values into a revision's file. A CSV or an xls file comes back as an xlsx.</summary>
internal static class Rewriting
{
    public static Source Cell(Revision revision, CellRef cell, string value) =>
        Apply(revision, [new RowEdit(new CellEdit(Text.Same(""), cell, value))]);

    /// <summary>An edit that names no row is for the member's own.</summary>
    public static Source Member(Revision revision, int index, IEnumerable<CellEdit> edits)
    {
        Origin[] rows = [.. revision.Workbook.RowsOf(index).Select(row => row.Origin)];
        return Apply(revision, edits.Select(edit => Placed(edit, rows, revision.Workbook.Language)));
    }

    /// <summary>The row is looked up anew: its column may have been added since the advice was given.</summary>
    private static RowEdit Placed(CellEdit edit, Origin[] rows, Language language)
    {
        Origin row = edit.Row is { } given
            ? rows.FirstOrDefault(each => (each.Sheet, each.Row) == (given.Sheet, given.Row), given)
            : rows[0];
        CellRef? cell = edit.Cell ?? (row.Columns.ContainsKey(edit.Field) ? row.Cell(edit.Field) : null);
        return new RowEdit(edit with { Cell = cell, Value = edit.Shown.In(language) }, row);
    }

    private static Source Apply(Revision revision, IEnumerable<RowEdit> edits)
    {
        (string name, byte[] bytes) = revision.Input;
        try
        {
            byte[] edited = WorkbookEditor.Apply(bytes, name, edits, revision.Workbook.Language);
            return new Source(Path.ChangeExtension(name, WorkbookEditor.ExtensionOf(bytes)), edited);
        }
        catch (RefusedFileException refusal)
        {
            throw new BatchException(refusal.Problem.Message, refusal);
        }
    }
}
