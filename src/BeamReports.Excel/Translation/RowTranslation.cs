using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Puts a row of the engineer's own table into the documented columns. No filled cell goes unsaid.</summary>
internal static class RowTranslation
{
    private static readonly Field[] MayBeAsked =
        [Field.Section, Field.Height, Field.BottomBars, Field.TopBars, Field.Stirrups];

    public static Text AskedMessage { get; } = new(
        "the cell holds a question mark. Run “beamreports design” to have the value chosen, or type it.",
        "в ячейке знак вопроса. Запустите «beamreports design», чтобы подобрать значение, или впишите его.");

    public static FieldRow Of(SourceRow source)
    {
        var row = new FieldRow(source, new RowNotes());
        SheetLayout layout = source.Table.Layout;
        CopyFields(row);
        TellColumns(row);
        TellAppearance(row);
        if (layout == SheetLayout.Beams)
        {
            TakeQuestions(row);
            MaterialCells.Translate(row);
            new SchemeCells(row).Translate();
        }

        if (layout == SheetLayout.Beams || layout == SheetLayout.Segments)
        {
            SectionCells.Translate(row);
            BarCells.Translate(row);
            StirrupCells.Translate(row);
            BarCells.TakeClassesOfHeaders(row);
        }

        if (layout == SheetLayout.Beams)
        {
            new BeamLoadCells(row).Translate();
        }
        else if (layout == SheetLayout.Loads)
        {
            LineCells.TranslateLoad(row);
        }
        else if (layout == SheetLayout.Forces)
        {
            LineCells.TranslateForces(row);
        }

        return row;
    }

    /// <summary>Two cells give one value, and differ. The first is used.</summary>
    public static void Disagree(FieldRow row, Field field, TableColumn unused, TableColumn used)
    {
        Text first = Spelling.Quote(used.Heading.Title);
        Text second = Spelling.Quote(unused.Heading.Title);
        row.Open(unused, InputFaults.Named(field, Text.Of(
            $"{first} and {second} disagree, and the first is used. Make them agree, or clear one.",
            $"{first} и {second} противоречат друг другу; принято первое. Согласуйте их или очистите одно.")));
    }

    private static void CopyFields(FieldRow row)
    {
        SourceRow source = row.Source;
        foreach ((Field field, TableColumn column) in row.Table.Direct)
        {
            if (!source[column].IsEmpty)
            {
                row.Put(field, column);
            }
        }

        foreach (TableColumn spare in row.Table.Spare.Where(source.IsFilled))
        {
            Field field = spare.Field!;
            if (!row.IsFilled(field))
            {
                row.Put(field, spare);
            }
            else if (!field.IsAnyOf(Field.Material, Field.Stirrups, Field.Section) && !IsSame(spare, field))
            {
                Disagree(row, field, spare, row.ColumnOf(field)!);
            }
        }

        bool IsSame(TableColumn spare, Field field) =>
            Spelling.Fold(source[spare].Shown) == Spelling.Fold(row[field].Shown)
            && spare.Units?[0].Scale == row.ColumnOf(field)!.Units?[0].Scale;
    }

    private static void TellColumns(FieldRow row)
    {
        SourceRow source = row.Source;
        foreach (TableColumn column in row.Table.All.Where(source.IsFilled))
        {
            if (column.Fault is not null)
            {
                row.Notes.Problems.Add(column.Told!);
                row.Lost.Add(column.Meant ?? Field.Value);
            }
            else if (column.IsUnknown && !FeedsLoad(source, column))
            {
                row.Open(column, ColumnReadings.NotRead(column));
            }
            else if (column.Doubt is { } doubt)
            {
                row.Open(column, doubt);
            }
            else if (column.Role == Role.WeakAxis && source.NumberIn(column) != 0)
            {
                Text name = Spelling.Quote(column.Heading.Title);
                row.Open(column, Text.Of(
                    $"{name} is not 0, and bending about the weak axis is not checked.",
                    $"{name} не равно 0, а изгиб из плоскости не проверяется."));
            }
        }
    }

    /// <summary>What a formula has made a load of is in that load already.</summary>
    private static bool FeedsLoad(SourceRow source, TableColumn column) =>
        source.Table.All.Exists(load => load.IsLoad && source.Feeds(column, load));

    private static void TellAppearance(FieldRow row)
    {
        SourceRow source = row.Source;
        TableColumn mark = row.Table.MarkColumn;
        if (row.Table.View.IsRowHidden(source.Number))
        {
            Warn(mark, new(
                "The row is hidden or filtered out. It was read all the same.",
                "Строка скрыта или отфильтрована. Она всё равно прочитана."));
        }

        if (row.Table.All.Find(column => source[column].IsStruck && column.Role != Role.Harmless) is { } struck)
        {
            Warn(struck, new(
                "The row has struck-out cells. They were read all the same: delete what no longer holds.",
                "В строке есть зачёркнутые ячейки. Они всё равно прочитаны: удалите то, что не действует."));
        }

        if (CellFaults.OfCsvRow(row.Table, source.Number) is { } slip)
        {
            row.Notes.Problems.Add(slip with { Cell = source.Address(mark) });
        }

        void Warn(TableColumn column, Text message) =>
            row.Notes.Problems.Add(new Problem(Severity.Warning, message, source.Address(column)));
    }

    /// <summary>A question mark before a number is what Windows-1251 has made of Ø.</summary>
    private static void TakeQuestions(FieldRow row)
    {
        foreach (Field field in MayBeAsked)
        {
            if (row[field] is not { Kind: CellKind.Text, Text: ['?', .. var rest] })
            {
                continue;
            }

            TableColumn column = row.ColumnOf(field)!;
            string series = rest.Trim();
            if (!field.IsAnyOf(Field.Section, Field.Height) && Catalogues.Rebar(series).Value is { } rebar)
            {
                BarCells.TakeClass(row, field == Field.Stirrups ? Field.StirrupRebar : Field.Rebar, column, rebar);
            }
            else if (series.Length == 0 || (field == Field.Section && IsSeries(series)))
            {
                series = series.ToUpperInvariant();
            }
            else
            {
                continue;
            }

            row.Notes.Asked.Add(new AskedCell(field, row.Source.Address(column), series));
            row.Lost.Add(field);
            row.Remove(field);
        }

        static bool IsSeries(string text) => text.Length <= 3 && !text.TrimStart('2').Any(char.IsDigit);
    }
}
