using BeamReports.Batch;
using BeamReports.Batch.Editing;
using BeamReports.Core;
using Microsoft.AspNetCore.Http;

namespace BeamReports.Cli.Serving;

/// <param name="Number">Rises with every edit and every undoing.</param>
/// <param name="Edits">How many edits lie between the printed workbook and this one.</param>
internal sealed record EditState(Revision Revision, int Number, int Edits);

/// <summary>A job's workbook as it is edited on the page. Its earlier states wait in files, for undoing.</summary>
internal sealed class EditHistory(Revision printed, string folder)
{
    private const int MostUndone = 20;

    private readonly Lock gate = new();

    public EditState Current { get; private set; } = new(printed, 0, 0);

    /// <param name="seen">The number of the state that the edit was made on.</param>
    public void Edit(int seen, Func<Revision, Source> rewrite, CancellationToken cancellation)
    {
        lock (gate)
        {
            RequireCurrent(seen);
            Source edited = rewrite(Current.Revision);
            Revision next = Current.Revision.To(edited, cancellation);
            int edits = Current.Edits + 1;
            File.WriteAllBytes(PathOf(edits), edited.Bytes);
            File.Delete(PathOf(edits - MostUndone - 1));
            Current = new EditState(next, Current.Number + 1, edits);
        }
    }

    public void Undo(int seen, CancellationToken cancellation)
    {
        lock (gate)
        {
            RequireCurrent(seen);
            int edits = Current.Edits - 1;
            if (edits != 0 && !File.Exists(PathOf(edits)))
            {
                throw new Refusal(StatusCodes.Status409Conflict, new Text(
                    "No earlier state of the workbook is kept.", "Более раннее состояние книги не хранится."));
            }

            Revision earlier = edits == 0 ? printed : Stored(edits, cancellation);
            Current = new EditState(earlier, Current.Number + 1, edits);
        }
    }

    private Revision Stored(int edits, CancellationToken cancellation)
    {
        var source = new Source(Current.Revision.Input.Name, File.ReadAllBytes(PathOf(edits)));
        return Current.Revision.To(source, cancellation);
    }

    /// <summary>An edit names its member and its advice by number, which holds only in one state.</summary>
    private void RequireCurrent(int seen)
    {
        if (seen != Current.Number)
        {
            throw new Refusal(StatusCodes.Status409Conflict, new Text(
                "The workbook was edited in another window. Reload the page.",
                "Книгу изменили в другом окне. Обновите страницу."));
        }
    }

    private string PathOf(int edits) => Path.Combine(folder, FormattableString.Invariant($"edit {edits}"));
}
