using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Settles which one of a table's columns holds the marks of its members.</summary>
internal sealed class MarkChoice(List<TableColumn> columns, TableArea area, SheetLayout layout)
{
    public void Settle()
    {
        TableColumn? mark = Choose();
        foreach (TableColumn column in columns.Where(column => column != mark))
        {
            bool isRepeated = column.Field == Field.Mark && column.Heading.Name == mark?.Heading.Name;
            if (!isRepeated && column.Meaning is { NamesRow: true } or { Role: Role.Parameter })
            {
                column.Meaning = Role.Harmless;
            }
        }

        if (mark is not null && mark.Field != Field.Mark)
        {
            mark.Guess(Field.Mark);
        }

        mark?.IsLenient = false;
    }

    private TableColumn? Choose()
    {
        List<TableColumn> marks = columns.FindAll(column => column.Field == Field.Mark);
        List<TableColumn> others = columns.FindAll(column => column.Meaning is { NamesRow: true, Field: null });

        // "Поз." names the beam where "Марка" is that of its steel.
        bool hasAnother = marks.Count > 1 || others.Exists(column => column.Role == Role.Position);
        bool hasMaterial = columns.Exists(column => column.Field == Field.Material);
        if (hasAnother && !hasMaterial && layout.HoldsMembers && marks.FindLast(HoldsSteel) is { } grade)
        {
            grade.Guess(Field.Material);
            marks.Remove(grade);
        }

        IEnumerable<TableColumn> candidates = marks.OrderBy(column => column.Heading.Match?.IsSynonym != false)
            .ThenBy(column => column.Heading.Words.All.Count == 1 && column.Heading.Words.Has(Notion.Element))
            .Concat(others.Where(column => area.Sample(column.Number).Length > 0).OrderBy(column => column.Role));
        TableColumn? mark = marks.Count == 1 ? marks[0] : candidates.FirstOrDefault();
        mark ??= columns.Find(column => column.Role == Role.Parameter) ?? columns.Find(IsCornerOfMarks);
        return mark ?? columns.Find(column => column.Role == Role.Kind && column.Heading.Words.Has(Notion.Element));
    }

    private bool HoldsSteel(TableColumn column) =>
        area.AllValues(column.Number, cell => Catalogues.Material(cell.Shown).Value is SteelGrade);

    private bool IsCornerOfMarks(TableColumn column) =>
        column.IsUnknown
        && column.Heading.Name.Length == 0
        && column.Number < area.Headings[0].Column + 2
        && area.AllValues(column.Number, cell => cell.Kind == CellKind.Text);
}
