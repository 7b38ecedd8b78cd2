using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Makes the spans and the ends of such columns as L1, L2, "Консоль" and "Схема".</summary>
internal sealed class SchemeCells(FieldRow row)
{
    /// <summary>How far a beam may reach beyond its spans, by the bearings at both ends, in mm.</summary>
    private const double MostBeyondSpans = 600;

    private const double LeastShareOfSpans = 0.85;

    private static readonly Role[] Parts =
    [
        Role.NumberedSpan, Role.SpanCount, Role.Scheme, Role.Kind, Role.LeftOverhang, Role.RightOverhang, Role.Length,
        Role.ClearSpan,
    ];

    private readonly SourceRow source = row.Source;
    private List<double> spans = [];
    private TableColumn? spanColumn;

    /// <summary>Reads the cell of Spans.</summary>
    public static double[]? Spans(FieldRow row)
    {
        double[]? spans = row.Quantity(Field.Spans, (column, cell) => column.Spans(cell));
        if (spans is [double span] && row[Field.Spans].Source == CellSource.SumOfNumbers)
        {
            Text sum = Unit.M.Show(span);
            row.Warn(Field.Spans, Text.Of(
                $"the cell is a formula that adds up to one span of {sum}. Type several spans without the = sign.",
                $"в ячейке формула, которая даёт один пролёт {sum}. Несколько пролётов записываются без знака =."));
        }

        return spans;
    }

    /// <summary>Null for an end that is not given, or not understood.</summary>
    public static EndCondition? EndOf(FieldRow row, Field end) => row.Settled(end) as EndCondition?
        ?? (row.IsFilled(end) ? SchemeNames.ReadEnd(row[end].Shown).Value : null);

    public void Translate()
    {
        if (!Array.Exists(Parts, row.Table.Has))
        {
            return;
        }

        ReadSpans();
        RepeatSpan();
        (TableColumn Column, NamedScheme Scheme)[] schemes = [.. Schemes()];
        foreach ((TableColumn column, NamedScheme scheme) in schemes)
        {
            SetEnds(column, scheme);
        }

        int between = spans.Count;
        AddOverhang(Role.LeftOverhang, Field.LeftEnd, Field.RightEnd);
        AddOverhang(Role.RightOverhang, Field.RightEnd, Field.LeftEnd);
        row.Remove(Field.Spans);
        if (spans.Count == 0 || row.Lost.Contains(Field.Spans))
        {
            return;
        }

        row.Put(Field.Spans, spanColumn!, spans.ToArray());
        CompareLength();
        foreach ((TableColumn column, NamedScheme scheme) in schemes)
        {
            CompareScheme(column, scheme, Math.Max(1, between));
        }
    }

    private EndCondition? End(Field field) => EndOf(row, field);

    private void ReadSpans()
    {
        spanColumn = row.ColumnOf(Field.Spans);
        spans = [.. Spans(row) ?? []];
        List<double> numbered = [];
        TableColumn[] columns = [.. source.Filled(Role.NumberedSpan).OrderBy(column => column.Meaning!.Index)];
        foreach (TableColumn column in columns)
        {
            if (row.Number(Field.Spans, column, Unit.M) is { } span and not 0)
            {
                numbered.Add(span);
            }
        }

        bool isWhole = spans is [var whole] && Math.Abs(whole - numbered.Sum()) < 1;
        if (numbered.Count > 0 && (spans.Count == 0 || isWhole))
        {
            spans = numbered;
            spanColumn = columns[0];
        }
        else if (numbered.Count > 0 && !numbered.SequenceEqual(spans))
        {
            RowTranslation.Disagree(row, Field.Spans, columns[0], spanColumn!);
        }

        if (source.Filled(Role.ClearSpan).FirstOrDefault() is { } clear)
        {
            ReadClearSpan(clear);
        }
    }

    private void ReadClearSpan(TableColumn column)
    {
        if (row.Number(Field.Spans, column, Unit.M) is not { } clear)
        {
            return;
        }

        if (spans.Count > 0)
        {
            if (clear > spans.Max())
            {
                RowTranslation.Disagree(row, Field.Spans, column, spanColumn!);
            }
        }
        else if (row.ColumnOf(Field.Bearing) is { } bearing && source.NumberIn(bearing, Unit.Mm).Value is { } length)
        {
            spans = [clear + length];
            spanColumn = column;
            Text span = Unit.M.Show(clear + length);
            row.Say(column, Text.Of($"a span of {span}, with one bearing", $"пролёт {span}, с длиной опирания"));
        }
        else
        {
            row.Error(Field.Spans, column, new(
                "a clear span is shorter than the span. Give the span between the supports' centres, or Bearing.",
                "пролёт в свету короче расчётного. Задайте пролёт по центрам опор или «Длину опирания»."));
        }
    }

    private void RepeatSpan()
    {
        TableColumn? column = source.Filled(Role.SpanCount).FirstOrDefault();
        if (row.Number(Field.Spans, column, Unit.None) is not { } count || count == spans.Count || spans.Count == 0)
        {
            return;
        }

        if (spans is [var span] && double.IsInteger(count) && count is >= 1 and <= Limits.Spans)
        {
            spans = [.. Enumerable.Repeat(span, (int)count)];
        }
        else
        {
            RowTranslation.Disagree(row, Field.Spans, column!, spanColumn!);
        }
    }

    /// <summary>A column of kinds may name a section instead, and is then the section's to read.</summary>
    private IEnumerable<(TableColumn, NamedScheme)> Schemes()
    {
        foreach (TableColumn column in source.Filled(Role.Scheme).Concat(source.Filled(Role.Kind)))
        {
            string text = source[column].Shown;
            if (SchemeNames.Find(text) is { } scheme)
            {
                yield return (column, scheme);
            }
            else if (column.Role == Role.Scheme)
            {
                row.Error(Field.LeftEnd, column, Complaints.Expected(text, new Text(
                    "a scheme such as “simply supported”, “cantilever”, “continuous” or “fixed - pinned”",
                    "схема вида «шарнирная», «консоль», «неразрезная» или «заделка - шарнир»")));
            }
        }
    }

    private void SetEnds(TableColumn column, NamedScheme scheme)
    {
        if (scheme is not { Left: { } left, Right: { } right })
        {
            return;
        }

        SetEnd(Field.LeftEnd, column, left);
        SetEnd(Field.RightEnd, column, right);
        row.Say(column, Text.Join(" – ", [left.Keyword(), right.Keyword()]));
    }

    private void SetEnd(Field field, TableColumn column, EndCondition end)
    {
        if (!row.IsFilled(field))
        {
            row.Put(field, column, end);
        }
        else if (End(field) != end)
        {
            RowTranslation.Disagree(row, field, column, row.ColumnOf(field)!);
        }
    }

    private void AddOverhang(Role role, Field end, Field otherEnd)
    {
        foreach (TableColumn column in source.Filled(role))
        {
            bool isDenied = KnownWords.YesNo.Read(source[column].Shown).Value == false;
            if (isDenied || row.Number(Field.Spans, column, Unit.M) is not { } reach || reach == 0)
            {
                continue;
            }

            int outermost = end == Field.LeftEnd ? 0 : spans.Count - 1;
            if (spans.Count == 0)
            {
                spans = [reach];
                spanColumn = column;
                SetEnd(otherEnd, column, EndCondition.Fixed);
                SetEnd(end, column, EndCondition.Free);
                row.Say(column, new("a cantilever, as there is no span", "консоль с заделкой, так как пролёта нет"));
            }
            else if (End(end) is null or EndCondition.Pinned)
            {
                spans.Insert(end == Field.LeftEnd ? 0 : spans.Count, reach);
                row.Put(end, column, EndCondition.Free);
            }
            else if (End(end) != EndCondition.Free || Math.Abs(spans[outermost] - reach) >= 1)
            {
                RowTranslation.Disagree(row, end, column, row.ColumnOf(end)!);
            }
        }
    }

    private void CompareLength()
    {
        foreach (TableColumn column in source.Filled(Role.Length))
        {
            double sum = spans.Sum();
            double? length = row.Number(Field.Spans, column, Unit.M);
            if (length < LeastShareOfSpans * sum || length > sum + MostBeyondSpans)
            {
                RowTranslation.Disagree(row, Field.Spans, column, spanColumn!);
            }
        }
    }

    /// <param name="given">The count of spans before the overhangs in columns of their own were added.</param>
    private void CompareScheme(TableColumn column, NamedScheme scheme, int given)
    {
        int freeEnds = new[] { Field.LeftEnd, Field.RightEnd }.Count(end => End(end) == EndCondition.Free);
        int between = Math.Min(given, Math.Max(1, spans.Count - freeEnds));
        if (between < scheme.LeastSpans || between > scheme.MostSpans || (scheme.HasOverhang && freeEnds == 0))
        {
            RowTranslation.Disagree(row, Field.Spans, column, spanColumn!);
        }
    }
}
