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

    /// <summary>An edit that names no cell goes into its column of the member's own row.</summary>
    public static Source Member(Revision revision, int index, IEnumerable<CellEdit> edits)
    {
        Workbook workbook = revision.Workbook;
        Origin? row = workbook.Entries[index].Member?.Origin ?? workbook.RowsOf(index).ElementAtOrDefault(0)?.Origin;
        return Apply(revision, edits.Select(edit => new RowEdit(Placed(edit, row), row)));
    }

    /// <summary>The column may have been added since the advice was given.</summary>
    private static CellEdit Placed(CellEdit edit, Origin? row) =>
        edit.Cell is null && row?.Columns.Keys.FirstOrDefault(field => field.Name() == edit.Column) is { } column
            ? edit with { Cell = row.Cell(column) }
            : edit;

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
