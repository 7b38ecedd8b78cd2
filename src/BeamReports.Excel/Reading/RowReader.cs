using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>A load's value as it stands in its cell, before any width or factor.</summary>
/// <param name="Value">In MPa where it is an area load.</param>
/// <param name="HasUnit">Whether the cell or its header says which of the two it is.</param>
internal sealed record TypedLoad(ColumnUse Use, double Value, bool IsAreaLoad, bool HasUnit);

/// <summary>
/// Fills records of the model from a row, by the columns' descriptors. What cannot be read keeps its default.
/// </summary>
/// <param name="zeroMayBeEmpty">True on a beam's own row. On a segment's, 0 overrides the beam's value.</param>
internal sealed class RowReader(FieldRow row, bool zeroMayBeEmpty = false)
{
    /// <summary>The loads among the cells. <see cref="LoadConverter"/> puts them into the model.</summary>
    public List<TypedLoad> Loads { get; } = [];

    public TRow Fill<TRow>(TRow blank)
        where TRow : class
    {
        object filled = blank;
        foreach (ColumnUse use in ColumnsOf<TRow>.All)
        {
            if (use.Field != Field.Mark && use.Place != Place.Nowhere && Read(use, filled) is { } value)
            {
                filled = use.Put(filled, value);
            }
        }

        return (TRow)filled;
    }

    /// <summary>An error for each required cell that is empty.</summary>
    public void Require<TRow>() =>
        row.Require([.. ColumnsOf<TRow>.All.Where(use => use.IsRequired).Select(use => use.Field)]);

    private object? Read(ColumnUse use, object filled)
    {
        Field field = use.Field;
        if (!row.Has(field))
        {
            return null;
        }

        if (use.Form == Forms.ByType && (!row.Origin.IsFilled(Field.Type) || row.Lost.Contains(Field.Type)))
        {
            // With no type there is no unit, and the cell is only searched for faults.
            return row.Quantity(field, (column, cell) =>
                new Parsed<double?>(null, cell.IsNumber ? null : column.Notation.Read(cell.Shown).Error));
        }

        ValueForm form = use.FormIn(filled);
        if (form == Forms.YesNo && row[field].IsDash && ColumnValues.IsDefault(use, true))
        {
            row.Error(field, new(
                "a dash may mean “no” or the default, which is “yes”. Write one of them.",
                "прочерк может означать и «нет», и принятое по умолчанию «да». Напишите «да» или «нет»."));
        }

        object? value = row.Settled(field);
        value ??= form == Forms.LineLoad ? ReadLineLoad(use) : CellValues.Read(row, field, form);
        if (value is null || (value is 0.0 && use.ZeroIsEmpty && zeroMayBeEmpty))
        {
            return null;
        }

        // The validator would make it the beam's error; here it can still be set aside as not read.
        if (field.IsLenient && Plausibility.FaultOf(field, form, value) is { } fault)
        {
            row.Error(field, fault);
            return null;
        }

        if (field.IsLoad && form != Forms.LineLoad)
        {
            Loads.Add(new TypedLoad(use, (double)value, IsAreaLoad: false, HasUnit: true));
        }

        return value;
    }

    private double? ReadLineLoad(ColumnUse use)
    {
        TypedLoad? load = row.Quantity(use.Field, (column, cell) =>
        {
            Parsed<double?> line = column.Number(cell, Unit.KNPerM);
            Parsed<double?> area = column.Number(cell, Unit.KNPerM2);
            return (line.Value, area.Value) switch
            {
                ({ } value, _) => new TypedLoad(use, value, IsAreaLoad: false, HasUnit: area.Value is null),
                (_, { } value) => new TypedLoad(use, value, IsAreaLoad: true, HasUnit: true),
                _ => new Parsed<TypedLoad>(null, line.Error),
            };
        });
        if (load is not null)
        {
            Loads.Add(load);
        }

        return load?.Value;
    }
}
