using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel;

namespace BeamReports.Batch.Designing;

/// <summary>Puts an answer into the cells of its beam as the user would type it there.</summary>
internal sealed class AnswerCells(Answer answer, Workbook workbook, Language language)
{
    private readonly IReadOnlyList<InputRow> rows = workbook.RowsOf(answer.Question.Index);

    public IEnumerable<RowEdit> Edits() =>
        answer.Told.IsSolved ? answer.Told.Edits.Select(Filled) : answer.Question.Asked.Select(Kept);

    /// <summary>A class that was typed beside the question mark stays beside the bars.</summary>
    private static string WithClass(string value, AskedCell? asked) =>
        asked is { Series.Length: > 0 } && value.Contains('Ø', StringComparison.Ordinal)
            ? $"{value} {asked.Series}"
            : value;

    /// <summary>A question mark that a ditto, a merge or a formula took from another beam becomes its own.</summary>
    private RowEdit Kept(AskedCell asked) =>
        new(new CellEdit(asked.Field.Name(), asked.Cell, CellAt(asked.Cell)?.Value ?? "?"));

    /// <summary>A length is a bare number in the unit of its column, so that the user's formulas can use it.</summary>
    private RowEdit Filled(CellEdit edit)
    {
        AskedCell? asked = answer.Question.Asked.FirstOrDefault(asked => IsFor(asked, edit));
        CellRef? cell = asked?.Cell ?? edit.Cell;
        CellEdit typed = edit with { Cell = cell, Value = WithClass(edit.Shown.In(language), asked) };
        if (edit.Millimetres is { } length)
        {
            double scale = cell is null ? 1 : CellAt(cell)?.Scale ?? 1;
            typed = typed with
            {
                Column = Text.Of($"{edit.Column}, {Unit.Mm.Symbol}"),
                Value = (length / scale).ToString("G12", CultureInfo.InvariantCulture),
            };
        }

        return new RowEdit(typed, edit.Row) { IsMarked = true };
    }

    private bool IsFor(AskedCell asked, CellEdit edit) =>
        asked.Field == edit.Field && ReferenceEquals(edit.Row, answer.Question.Beam.Origin);

    private InputCell? CellAt(CellRef place) =>
        rows.SelectMany(row => row.Cells).FirstOrDefault(cell => cell.Cell == place);
}
