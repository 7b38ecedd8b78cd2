using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>A sheet or a table that is not read.</summary>
/// <param name="Table">Its first table, if it has one.</param>
internal sealed partial record UnreadPart(SheetView View, IEnumerable<GridRow> Rows, TableArea? Table)
{
    public int Left { get; init; } = 1;

    public int Right { get; init; } = int.MaxValue;

    /// <summary>A mark inside a sentence has both letters and digits.</summary>
    [GeneratedRegex(@"\b\p{L}+[-‐-―. ]?[0-9]+(?:[-.][0-9]+)*\p{L}?")]
    private static partial Regex MarkLike { get; }

    public static UnreadPart Of(TableArea area) =>
        new(area.View, area.Rows, area) { Left = area.Left, Right = area.Right };

    /// <summary>The members that a text names, whole or among its words.</summary>
    public static IEnumerable<Draft> NamedIn(string text, MarkIndex<Draft> marks)
    {
        IEnumerable<string> words = MarkLike.Matches(text).Select(word => word.Value);

        // B25 is a class of concrete far more often than another spelling of Б-25.
        return words.Prepend(text).Where(word => marks.Similar(word).Any())
            .SelectMany(word => Catalogues.Material(word).Error is null ? marks.Find(word) : marks.Similar(word))
            .Distinct();
    }

    /// <summary>Leaves each member whose mark stands here incomplete, at the first such cell.</summary>
    public void Tell(MarkIndex<Draft> marks)
    {
        Text sheet = Spelling.Quote(View.Source.Name);
        Text message = Text.Of(
            $"The mark stands in a table of {sheet} that is not read. {Advice}",
            $"Марка встречается в непрочитанной таблице листа {sheet}. {Advice}");
        HashSet<Draft> told = [];
        foreach (Cell cell in Rows.SelectMany(row => row.Cells.ToArray()).Where(MayBeMark))
        {
            foreach (Draft draft in NamedIn(cell.Shown, marks).Where(told.Add))
            {
                draft.Unread.Add(new UnreadInput(View.Address(cell), message));
            }
        }

        foreach (Draft draft in NamedIn(View.Source.Name, marks).Where(draft => IsWholeSheet && told.Add(draft)))
        {
            draft.Unread.Add(new UnreadInput(View.Address(View.Grid.Rows[0].Cells[0]), message));
        }
    }

    private static Text Advice => new(
        "Move what bears on the beam to the sheets that are read, or start the sheet's name with #.",
        "Перенесите то, что влияет на расчёт, на читаемые листы или начните имя листа со знака #.");

    private bool IsWholeSheet => ReferenceEquals(Rows, View.Grid.Rows);

    /// <summary>A bare number is a mark only under a header that says so.</summary>
    private bool MayBeMark(Cell cell) => Left <= cell.Column && cell.Column <= Right && (cell.Kind == CellKind.Text
        || Array.Find(Table?.Headings ?? [], heading => heading.Column == cell.Column)?.Meaning?.Field == Field.Mark);
}
