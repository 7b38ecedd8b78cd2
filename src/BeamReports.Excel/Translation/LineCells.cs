using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Fills in the case and the type of rows of loads and forces, where headers or units imply them.</summary>
internal static class LineCells
{
    public static void TranslateLoad(FieldRow row)
    {
        TranslateCase(row);
        if (!row.Table.Has(Role.Load))
        {
            if (row.IsFilled(Field.Value))
            {
                Complete(row, new RowLoads(row).Measured(row.ColumnOf(Field.Value)!));
            }

            row.Lines.Add(row);
            return;
        }

        List<RowLoad> loads = new RowLoads(row).Find();
        bool isPlaceOfForce = loads.Exists(load => load.IsForce) && !row.IsFilled(Field.EndX);
        foreach (RowLoad load in loads)
        {
            FieldRow line = row.Copy(field => field != Field.X || load.IsForce || !isPlaceOfForce);
            if (load.IsForce && loads.Exists(other => !other.IsForce))
            {
                line.Remove(Field.EndX);
            }

            PutValue(line, load);
            Complete(line, load);
            row.Lines.Add(line);
        }
    }

    public static void TranslateForces(FieldRow row)
    {
        TranslateCase(row);
        TableColumn mark = row.Table.MarkColumn;
        bool hasPlaces = row.Table.Direct.ContainsKey(Field.X) || row.Table.Has(Role.Station);
        if (!row.Table.Direct.ContainsKey(Field.Case) && !hasPlaces)
        {
            row.Put(Field.Case, mark, LoadBasis.Design);
            row.Notes.ValueGuesses.Add(new Guess(row.Source.Address(mark), new(
                "Forces of no named case → design forces of one section",
                "Усилия без вида нагрузки → расчётные усилия в одном сечении")));
        }
    }

    public static void PutValue(FieldRow line, RowLoad load)
    {
        line.Put(Field.Value, load.Column);
        if (load.Pair is var (column, factor))
        {
            line.Put(Field.LoadFactor, column, factor);
        }
        else if (line.Source.IsFilled(load.Column.FactorColumn))
        {
            line.Put(Field.LoadFactor, load.Column.FactorColumn!);
        }
    }

    private static void TranslateCase(FieldRow row)
    {
        string text = row[Field.Case].Shown;
        bool isKnown = text.Length == 0 || KnownWords.Cases.Read(text).Error is null;
        if (!isKnown && LoadHeadings.CaseIn(text) is { } found)
        {
            TableColumn column = row.ColumnOf(Field.Case)!;
            row.Put(Field.Case, column, found);
            row.Say(column, found.Keyword());
        }
    }

    /// <summary>An empty cell under Case or Type stays an error: only a table without them implies them.</summary>
    private static void Complete(FieldRow line, RowLoad load)
    {
        TableColumn column = load.Column;
        if (load.Heading.Case is { } named)
        {
            line.Put(Field.Case, column, named);
        }
        else if (!line.Table.Direct.ContainsKey(Field.Case) && !line.Lost.Contains(Field.Case))
        {
            line.Put(Field.Case, column, LoadCase.Permanent);
            line.Notes.UndividedLoad = line.Source.Address(column);
            line.Notes.ValueGuesses.Add(new Guess(line.Source.Address(column), new(
                "A load of no named case → permanent", "Нагрузка без указания вида → постоянная")));
        }

        bool isTold = load.PerLength is <= 0 || (load.PerLength is null && column.Heading.Words.Unit is null
            && (load.IsForce || column.Heading.Words.Has(Notion.Distributed) || !line.IsFilled(Field.X))
            && column.IsGuessed);
        if (!line.Table.Direct.ContainsKey(Field.Type) && isTold)
        {
            line.Put(Field.Type, column, load.IsForce ? LoadType.Force : LoadType.Distributed);
        }
    }
}
