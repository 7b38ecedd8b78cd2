namespace BeamReports.Core.Model;

/// <summary>Where a column stands in the template.</summary>
internal enum Place
{
    /// <summary>In the group that is folded away.</summary>
    Rare,

    Everyday,

    /// <summary>It is no column of the row's own sheet.</summary>
    Nowhere,
}

[Flags]
internal enum BeamKinds
{
    Concrete = 1,
    Steel = 2,
    Elastic = 4,
    All = Concrete | Steel | Elastic,
}

/// <summary>A column as one kind of row has it. Its default is that of the model's own field.</summary>
internal abstract class ColumnUse
{
    /// <summary>Set by the descriptor that holds this use.</summary>
    public Field Field { get; set; } = null!;

    /// <summary>What to type, and what an empty cell means.</summary>
    public required Text Hint { get; init; }

    public Place Place { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Whether the Project sheet may give it for every beam that leaves it empty.</summary>
    public bool IsOnProject { get; init; }

    /// <summary>Whether 0 on a beam's row means that the beam has no such thing.</summary>
    public bool ZeroIsEmpty { get; init; }

    /// <summary>The case of a column of uniform loads.</summary>
    public LoadCase? Case { get; init; }

    /// <summary>Another kind of beam is warned that its value is not used, and does not list it.</summary>
    public BeamKinds UsedBy { get; init; } = BeamKinds.All;

    /// <summary>Whether its default is left out of the list of inputs.</summary>
    public bool IsQuiet { get; init; }

    /// <summary>Whether it bears on this beam, and so is among its listed inputs; null for always.</summary>
    public Func<Beam, bool>? ListedIf { get; init; }

    /// <summary>What is listed for an empty cell whose value follows from others.</summary>
    public Func<Beam, Text?>? IfEmpty { get; init; }

    /// <summary>The record of the model that it fills.</summary>
    public abstract Type RowType { get; }

    public abstract ValueForm Form { get; }

    /// <summary>Its form in one row, which differs from <see cref="Form"/> where the row's type decides.</summary>
    public virtual ValueForm FormIn(object row) => Form;

    /// <returns>Null for an empty cell.</returns>
    public abstract object? ValueIn(object row);

    /// <returns>A copy of the row with this value.</returns>
    public abstract object Put(object row, object value);
}

/// <summary>The uses of all columns by one record of the model, in the order of the columns.</summary>
internal static class ColumnsOf<TRow>
{
    public static IReadOnlyList<ColumnUse> All { get; } =
        [.. Field.All.SelectMany(column => column.Uses).Where(use => use.RowType == typeof(TRow))];
}

/// <summary>A column that fills a field of <typeparamref name="TRow"/> with a <typeparamref name="T"/>.</summary>
internal sealed class On<TRow, T> : ColumnUse
    where TRow : class
    where T : notnull
{
    public required FormOf<T> Holds { get; init; }

    public Func<TRow, FormOf<T>>? HoldsIn { get; init; }

    public required Func<TRow, object?> Get { get; init; }

    public required Func<TRow, T, TRow> Set { get; init; }

    public override Type RowType => typeof(TRow);

    public override ValueForm Form => Holds;

    public override ValueForm FormIn(object row) => HoldsIn?.Invoke((TRow)row) ?? Holds;

    public override object? ValueIn(object row) => Get((TRow)row);

    public override object Put(object row, object value) => Set((TRow)row, (T)value);
}

/// <summary>The mark, which is read before the rest of a row, as it joins the sheets.</summary>
internal sealed class MarkOn<TRow> : ColumnUse
{
    public MarkOn() => Place = Place.Everyday;

    public override Type RowType => typeof(TRow);

    public override ValueForm Form => Forms.FreeText;

    public override object? ValueIn(object row) => null;

    public override object Put(object row, object value) => row;
}
