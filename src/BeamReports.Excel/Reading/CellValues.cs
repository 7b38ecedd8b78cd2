using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;
using BeamReports.Excel.Translation;

namespace BeamReports.Excel.Reading;

/// <summary>Reads a cell in the form that its column's descriptor states.</summary>
internal static partial class CellValues
{
    [GeneratedRegex("^(через|с шагом|шаг|every|@) ?(?=[0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Every { get; }

    /// <summary>The forms that have a notation of their own. Any other holds a number or one of its words.</summary>
    private static readonly Dictionary<ValueForm, Func<FieldRow, Field, object?>> Notations = new()
    {
        [Forms.FreeText] = (row, field) => row[field].IsDash && field != Field.Note ? null : row.Text(field),
        [Forms.Spans] = (row, _) => SchemeCells.Spans(row),
        [Forms.Limit] = Limit,
        [Forms.CrackLimits] = (row, field) => row.Quantity(field, CrackLimits),
        [Forms.Bars] = (row, field) => row.Word(field, BarNotation.ReadBars),
        [Forms.Stirrups] = (row, field) => row.Word(field, BarNotation.ReadStirrups),
        [Forms.Material] = (row, field) => row.Word(field, Catalogues.Material),
        [Forms.Concrete] = (row, field) => row.Word(field, Catalogues.Concrete),
        [Forms.Rebar] = (row, field) => row.Word(field, Catalogues.Rebar),
        [Forms.StirrupRebar] = (row, field) => row.Word(field, Catalogues.Rebar),
        [Forms.Profile] = (row, field) => IsBox(row[field]) ? HollowShape.Box : row.Word(field, Catalogues.Profile),
        [Forms.YesNo] = (row, field) => row.Word(field, KnownWords.YesNo.Read),
        [Forms.Ends] = (row, field) => row.Word(field, SchemeNames.ReadEnd),
        [Forms.Methods] = (row, field) => row.Word(field, KnownWords.Methods.Read),
        [Forms.Cases] = (row, field) => row.Word(field, KnownWords.Cases.Read),
        [Forms.ForceCases] = (row, field) => row.Word(field, ForceCase),
        [Forms.LoadTypes] = (row, field) => row.Word(field, KnownWords.LoadTypes.Read),
        [Forms.JointTypes] = (row, field) => row.Word(field, KnownWords.JointTypes.Read),
        [Forms.Shapes] = (row, field) => row.Word(field, KnownWords.Shapes.Read),
    };

    /// <returns>Null for an empty cell, and for one whose fault the row has been told.</returns>
    public static object? Read(FieldRow row, Field field, ValueForm form)
    {
        if (Notations.TryGetValue(form, out Func<FieldRow, Field, object?>? read))
        {
            return read(row, field);
        }

        if (form.Range is not { } range || IsWord(row[field], form))
        {
            return row.Word(field, text => Word(text, form));
        }

        if (form == Forms.Bracing || form == Forms.Stiffeners)
        {
            double? spacing = row.Quantity(field, (column, cell) => column.Number(WithoutEvery(cell), range.Unit));
            return spacing is null ? null : form.OfNumber(spacing.Value);
        }

        return row.Number(field, range.Unit) is { } number ? form.OfNumber(number) : null;
    }

    public static Parsed<object> Word(string text, ValueForm form)
    {
        if (Find(text, form) is { } word)
        {
            return new Parsed<object>(word.Value, null);
        }

        Text words = Text.Join(", ", form.Words.Select(known => known.Keyword));
        Text expected = form.Range is null
            ? Text.Of($"one of: {words}", $"одно из: {words}")
            : Text.Of($"a number or one of: {words}", $"число или одно из: {words}");
        return new Parsed<object>(null, Complaints.Expected(text, expected));
    }

    private static CellWord? Find(string text, ValueForm form)
    {
        string key = Spelling.Key(text);
        bool IsTyped(string known) => Spelling.Key(known) == key;
        return key.Length == 0 ? null : form.Words.FirstOrDefault(word => Spellings(word).Any(IsTyped));
    }

    private static string[] Spellings(CellWord word) =>
        [word.Keyword.English, word.Keyword.Russian, .. word.Synonyms.Split('|')];

    private static bool IsWord(Cell cell, ValueForm form)
    {
        if (form.Words.Count == 0 || cell.IsEmpty)
        {
            return false;
        }

        return !cell.Shown.Any(char.IsAsciiDigit) || Find(cell.Shown, form) is not null;
    }

    private static Cell WithoutEvery(Cell cell) =>
        cell.Kind == CellKind.Text ? Cell.OfText(Every.Replace(cell.Shown, "")) : cell;

    private static bool IsBox(Cell cell) =>
        cell is { Kind: CellKind.Text, StartsWithDigit: false }
        && KnownWords.Shapes.Read(cell.Shown).Value == HollowShape.Box;

    public static Parsed<object> ForceCase(string text)
    {
        object? found = KnownWords.Cases.Read(text).Value;
        return found is null ? Word(text, Forms.ForceCases) : new Parsed<object>(found, null);
    }

    private static DeflectionLimit? Limit(FieldRow row, Field field)
    {
        DeflectionLimit? limit = row.Quantity(field, (column, cell) => column.Limit(cell));
        if (limit?.Divisor is { } divisor && !row[field].Shown.AsSpan().ContainsAny('/', ':'))
        {
            row.Warn(field, Text.Of(
                $"the bare number is read as a share of the span, l/{divisor}. A length needs its unit.",
                $"число прочитано как доля пролёта, l/{divisor}. Длина задаётся с единицей."));
        }

        return limit;
    }

    /// <summary>One number alone is refused: taken for the wrong one of the two, it would loosen a limit.</summary>
    private static Parsed<CrackLimits> CrackLimits(Quantities column, Cell cell)
    {
        double?[] widths = [.. cell.Shown.Split(['/', ';'], StringSplitOptions.TrimEntries).Select(Millimetres)];
        return widths is [{ } longTerm, { } shortTerm]
            ? new CrackLimits(longTerm, shortTerm)
            : Complaints.Expected(cell.Shown, new Text(
                "the long-term and the short-term limit in mm, such as 0.2/0.3",
                "пределы продолжительного и непродолжительного раскрытия в мм, например 0,2/0,3"));

        double? Millimetres(string text) =>
            column.Notation.Read(text) is { Error: null, Value: (var number, "" or "mm" or "мм") } ? number : null;
    }
}
