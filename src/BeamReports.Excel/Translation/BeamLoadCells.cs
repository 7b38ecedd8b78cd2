using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Puts the loads of a beam's own row into its uniform loads, and makes lines of the others.</summary>
internal sealed class BeamLoadCells(FieldRow row)
{
    private readonly SourceRow source = row.Source;

    public void Translate()
    {
        if (!row.Table.Has(Role.Load))
        {
            OpenStrayExtent();
            return;
        }

        List<RowLoad> loads = new RowLoads(row).Find();
        RowLoad? partial = PartialOf(loads);
        foreach (RowLoad load in loads)
        {
            if (load.IsForce)
            {
                AddForce(load);
            }
            else
            {
                AddSpread(load, isPartial: load == partial);
            }

            if (load.Heading.IncludesOwnWeight && !row.IsFilled(Field.SelfWeight))
            {
                row.Put(Field.SelfWeight, load.Column, false);
                row.Say(load.Column, new("includes the beam's own weight", "включает собственный вес балки"));
            }
        }
    }

    private double[]? Spans() => row.Settled(Field.Spans) as double[] ?? source.SpansIn(row.ColumnOf(Field.Spans));

    private IEnumerable<TableColumn> Extent() => source.Filled(Role.From).Concat(source.Filled(Role.To));

    private void OpenStrayExtent()
    {
        foreach (TableColumn column in Extent())
        {
            Text name = Spelling.Quote(column.Heading.Title);
            row.Open(column, Text.Of(
                $"It is not clear which load {name} bounds, so it is not read. Move that load to the Loads sheet.",
                $"Неясно, к какой нагрузке относится {name}; ячейка не прочитана. Задайте её на листе «Нагрузки»."));
        }
    }

    /// <summary>"От" and "до" bound a load only where the row has no other distributed one.</summary>
    private RowLoad? PartialOf(List<RowLoad> loads)
    {
        if (loads.FindAll(load => !load.IsForce) is [var only])
        {
            return Extent().Any() ? only : null;
        }

        OpenStrayExtent();
        return null;
    }

    private void AddSpread(RowLoad load, bool isPartial)
    {
        Field? field = LoadColumns.FieldOf(load.Heading.Case ?? LoadCase.Permanent);
        bool hasFactor = load.Pair is not null || source.IsFilled(load.Column.FactorColumn);
        if (load.Heading.Case is null)
        {
            row.Notes.UndividedLoad = source.Address(load.Column);
        }

        if (load.Column.Meaning!.Index > 0 && Spans() is [_, _, ..])
        {
            Text name = Spelling.Quote(load.Column.Heading.Title);
            row.Open(load.Column, Text.Of(
                $"{name} may be the load of one span, and is taken over all. Give it on Loads, with x and x end.",
                $"{name} может относиться к одному пролёту, а принята на всех. Задайте её на листе «Нагрузки»."));
        }

        if (field is not null && !row.Has(field) && !hasFactor && !isPartial)
        {
            row.Put(field, load.Column);
            return;
        }

        FieldRow line = AddLine(load, LoadType.Distributed);
        foreach (TableColumn bound in isPartial ? Extent() : [])
        {
            line.Put(bound.Role == Role.From ? Field.X : Field.EndX, bound);
        }
    }

    private void AddForce(RowLoad load)
    {
        TableColumn? place = load.Column.PlaceColumn;
        if (place is null || !source.IsFilled(place))
        {
            if (PlaceOf(load) is { } x)
            {
                AddLine(load, LoadType.Force).Put(Field.X, load.Column, x);
            }
        }
        else if (source[place].Shown.Contains(';', StringComparison.Ordinal))
        {
            foreach (double x in row.Quantity(Field.X, place, Places) ?? [])
            {
                AddLine(load, LoadType.Force).Put(Field.X, place, x);
            }
        }
        else
        {
            AddLine(load, LoadType.Force).Put(Field.X, place);
        }
    }

    /// <summary>Equal forces may share a cell of distances: "2; 4".</summary>
    private static Parsed<double[]> Places(Quantities numbers, Cell cell) =>
        numbers.Spans(Cell.OfText(cell.Shown.Replace(';', '+')));

    /// <summary>Where a force with no distance stands, if the header or the scheme leaves no doubt.</summary>
    private double? PlaceOf(RowLoad load)
    {
        double[]? spans = Spans();
        bool isLeftFree = SchemeCells.EndOf(row, Field.LeftEnd) == EndCondition.Free;
        bool isRightFree = SchemeCells.EndOf(row, Field.RightEnd) == EndCondition.Free;
        ForcePlace place = load.Heading.Place;
        bool isAtTip = place == ForcePlace.Tip || (place == ForcePlace.Unstated && spans is [_]);
        if (spans is not null && isAtTip && isLeftFree != isRightFree)
        {
            row.Say(load.Column, new("a force at the free end", "сила на свободном конце"));
            return isLeftFree ? 0 : spans.Sum();
        }

        if (spans is [var span] && place == ForcePlace.Middle)
        {
            row.Say(load.Column, new("a force at midspan", "сила в середине пролёта"));
            return span / 2;
        }

        row.Error(Field.X, load.Column, new(
            "the force has no place. Give its distance from the left end in a column “x” after it.",
            "не задано положение силы. Укажите расстояние от левого конца в столбце «x» после неё."));
        return null;
    }

    private FieldRow AddLine(RowLoad load, LoadType type)
    {
        FieldRow line = row.Copy(_ => false);
        line.Put(Field.Case, load.Column, load.Heading.Case ?? LoadCase.Permanent);
        line.Put(Field.Type, load.Column, type);
        LineCells.PutValue(line, load);
        row.Lines.Add(line);
        return line;
    }
}
