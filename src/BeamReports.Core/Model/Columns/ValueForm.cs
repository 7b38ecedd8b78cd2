namespace BeamReports.Core.Model;

/// <summary>The unit of a number, and the bounds, in that unit, within which it is plausible.</summary>
internal sealed record NumberRange(Unit Unit, double Least, double Most)
{
    /// <summary>Null where concrete may be as small as steel.</summary>
    public double? LeastOfConcrete { get; init; }
}

/// <summary>A word that a cell may hold.</summary>
/// <param name="Synonyms">Its other spellings, parted by bars.</param>
internal sealed record CellWord(object Value, Text Keyword, string Synonyms = "");

/// <summary>What a cell holds: numbers in a range, one of some words, or either. The usual ones are in Forms.</summary>
internal abstract class ValueForm
{
    /// <summary>Inputs are listed as typed, not rounded.</summary>
    public const int Digits = 10;

    /// <summary>Null where it holds no numbers, or where their unit depends on the row.</summary>
    public NumberRange? Range { get; init; }

    /// <summary>The words that the template offers.</summary>
    public IReadOnlyList<CellWord> Words { get; init; } = [];

    /// <summary>Units of other dimensions than its own that may be written.</summary>
    public IReadOnlyList<Unit> OtherUnits { get; init; } = [];

    /// <summary>Whether a bare number is not in the unit of <see cref="Range"/>.</summary>
    public bool NeedsUnit { get; init; }

    /// <summary>Whether Excel would spoil it in a General cell: 1-2 and 1/25 become dates, and +6+6 is 12.</summary>
    public bool IsTypedAsText { get; init; }

    public Unit BareUnit => Range is null || NeedsUnit ? Unit.None : Range.Unit;

    public IEnumerable<Unit> Units =>
        Range is null || Range.Unit == Unit.None ? OtherUnits : OtherUnits.Prepend(Range.Unit);

    /// <summary>The value that a number typed alone stands for.</summary>
    public abstract object OfNumber(double number);

    /// <summary>The numbers of a value that <see cref="Range"/> bounds.</summary>
    public abstract IEnumerable<double> NumbersIn(object value);

    /// <summary>What else is wrong with a value; null if nothing is.</summary>
    public abstract Text? FaultOf(object value);

    public abstract Text Show(object value);
}

/// <summary>The form of the values of one type.</summary>
internal sealed class FormOf<T> : ValueForm
    where T : notnull
{
    /// <summary>Null where the number is the value itself.</summary>
    public Func<double, T>? FromNumber { get; init; }

    /// <summary>Null where the value is the number itself.</summary>
    public Func<T, IEnumerable<double>>? Numbers { get; init; }

    public Func<T, Text?>? Fault { get; init; }

    /// <summary>Writes a value that is not one of the words; null writes its number with the unit.</summary>
    public Func<T, Text>? Writer { get; init; }

    public override object OfNumber(double number) => FromNumber is null ? number : FromNumber(number);

    public override IEnumerable<double> NumbersIn(object value) =>
        Numbers?.Invoke((T)value) ?? (value is double number ? [number] : []);

    public override Text? FaultOf(object value) => value is Enum && !Enum.IsDefined(value.GetType(), value)
        ? new("the value is not one of those that are known.", "значение не входит в число известных.")
        : Fault?.Invoke((T)value);

    public override Text Show(object value) =>
        Words.FirstOrDefault(word => word.Value.Equals(value))?.Keyword
        ?? Writer?.Invoke((T)value)
        ?? Range!.Unit.Show(NumbersIn(value).First(), Digits);
}
