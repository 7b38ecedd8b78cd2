using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Reads a section that is written as 300х500, as a profile with its kind apart, or as a word.</summary>
internal static partial class SectionCells
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(@"^(прямоуг\w*\.?|rect\w*\.?)$", AnyCase)]
    private static partial Regex Rectangle { get; }

    [GeneratedRegex(@"^(тавр\w*\.?|[тt](-?(обр\w*\.?|beam|section))?|tee)$", AnyCase)]
    private static partial Regex Tee { get; }

    [GeneratedRegex(@"^(?!.*(двутавр|beam)).*(швеллер|channel)", AnyCase)]
    private static partial Regex OfChannels { get; }

    /// <summary>What a member is called or how it is made, which changes nothing in its check.</summary>
    [GeneratedRegex(@"^((главн|второстеп|вспомог|монолитн|сборн|прокатн|стальн|железобетонн|балк|ригел|прогон|перемычк"
        + @"|перекрыти|покрыти|настил|main|primary|secondary|floor|roof|beam|girder|joist|lintel|purlin)\w*\.? ?)+$",
        AnyCase)]
    private static partial Regex MemberName { get; }

    public static void Translate(FieldRow row)
    {
        SourceRow source = row.Source;
        foreach (TableColumn column in source.Filled(Role.Sizes))
        {
            ReadSizesColumn(row, column);
        }

        List<TableColumn> kinds = [.. source.Filled(Role.Kind)];
        TableColumn? named = row.IsFilled(Field.Section) ? row.ColumnOf(Field.Section) : null;
        if (named is not null)
        {
            kinds.AddRange(row.Table.Holding(Field.Section).Where(other => other != named && source.IsFilled(other)));
            ReadSection(row, named, kinds);
        }

        foreach (TableColumn column in kinds)
        {
            ReadKind(row, column);
        }
    }

    private static void ReadSizesColumn(FieldRow row, TableColumn column)
    {
        Field[] fields = column.Meaning!.Sizes;
        string text = row.Source[column].Shown;
        if (SizeList.Of(text) is { } sizes && sizes.Sizes.Length == fields.Length)
        {
            PutSizes(row, column, sizes, fields);
        }
        else if (row.Table.Layout.HoldsMembers && !row.IsFilled(Field.Section) && IsProfile(row.Source[column]))
        {
            row.Put(Field.Section, column);
        }
        else
        {
            Text example = Text.Same(fields.Length == 2 ? "300x500" : "6000x300x500");
            Text expected = Text.Of($"sizes such as {example}", $"размеры вида {example}");
            row.Word<object>(fields[0], column, found => new(null, Complaints.Expected(found, expected)));
            row.Lost.AddRange(fields);
        }

        static bool IsProfile(Cell cell) => !cell.IsNumber && ProfileNames.Find(cell.Shown, out _) is not null;
    }

    /// <param name="kinds">The one that turns out to be the profile's kind is taken out.</param>
    private static void ReadSection(FieldRow row, TableColumn column, List<TableColumn> kinds)
    {
        string text = row.Source[column].Shown;
        if (SizeList.Of(text) is { Sizes.Length: 2 } sizes && kinds.TrueForAll(kind => WithKind(kind) is null))
        {
            row.Remove(Field.Section);
            PutSizes(row, column, sizes, [Field.Width, Field.Height]);
            bool isTurned = sizes.HeightIndex == 0;
            row.Say(column, Text.Same(isTurned ? "h × b" : "b × h"));
            return;
        }

        if (Rectangle.IsMatch(text) || Tee.IsMatch(text))
        {
            row.Remove(Field.Section);
            kinds.Add(column);
            return;
        }

        if (kinds.Find(kind => WithKind(kind) is not null) is { } family)
        {
            kinds.Remove(family);
            text = WithKind(family)!;
        }
        else if (OfChannels.IsMatch(column.Heading.Name) && char.IsAsciiDigit(text[0]) && !text.Contains('['))
        {
            text = "[" + text;
        }

        RolledProfile? profile = ProfileNames.Find(text, out bool isSeriesAssumed);
        if (profile is null && text != row.Source[column].Shown)
        {
            row.Error(Field.Section, Catalogues.Profile(text).Error!);
            row.Remove(Field.Section);
        }
        else if (profile is not null && (isSeriesAssumed || text != row.Source[column].Shown))
        {
            row.Put(Field.Section, column, profile);
            Text name = Text.Of($"{profile.Kind} {profile.Name}");
            row.Say(column, isSeriesAssumed ? Text.Of($"{name}, on the safe side", $"{name}, в запас") : name);
        }

        // The kind may stand on either side of the number, or repeat what the profile's own cell says.
        string? WithKind(TableColumn kind)
        {
            string word = row.Source[kind].Shown;
            string own = row.Source[column].Shown;
            string bare = ProfileNames.Find(own, out _)?.Name ?? own;
            string[] orders = word.Any(char.IsLetter) ? [$"{word} {own}", $"{own} {word}", $"{word} {bare}"] : [];
            return Array.Find(orders, both => ProfileNames.Find(both, out _) is not null);
        }
    }

    private static void ReadKind(FieldRow row, TableColumn column)
    {
        string text = row.Source[column].Shown;
        bool hasFlange = row.IsFilled(Field.TopFlangeWidth) || row.IsFilled(Field.BottomFlangeWidth);
        if (KnownWords.Shapes.Read(text).Value == HollowShape.Box && !row.IsFilled(Field.Section))
        {
            row.Put(Field.Section, column);
        }
        else if (SizeList.Of(text) is { Sizes.Length: 2 } sizes && !row.IsFilled(Field.Section))
        {
            PutSizes(row, column, sizes, [Field.Width, Field.Height]);
        }
        else if (!(hasFlange ? Tee : Rectangle).IsMatch(text) && !IsIdle(text))
        {
            Text found = Spelling.Quote(text);
            Text name = Spelling.Quote(column.Heading.Title);
            row.Open(column, Text.Of(
                $"{found} in {name} is not understood, or the section's other cells do not bear it out.",
                $"{found} в столбце {name} не распознано или не согласуется с остальными данными сечения."));
        }

        static bool IsIdle(string text) =>
            MemberName.IsMatch(text) || MaterialCells.Generic.IsMatch(text) || SchemeNames.Find(text) is not null;
    }

    private static void PutSizes(FieldRow row, TableColumn column, SizeList sizes, Field[] fields)
    {
        int height = Array.IndexOf(fields, Field.Height);
        bool isTurned = fields.Length == 2 && height >= 0 && sizes.HeightIndex == 1 - height;
        Parsed<double[]> Parse(Quantities numbers, Cell cell)
        {
            Parsed<double?>[] read = [.. sizes.Sizes.Select(size => numbers.Number(Cell.OfText(size), Unit.Mm))];
            Text? error = Array.Find(read, size => size.Error is not null).Error;
            return error is null ? read.Select(size => size.Value!.Value).ToArray() : error;
        }

        if (row.Quantity(fields[0], column, Parse) is not { } values)
        {
            row.Lost.AddRange(fields);
            return;
        }

        foreach ((Field field, double size) in (isTurned ? Enumerable.Reverse(fields) : fields).Zip(values))
        {
            if (!row.IsFilled(field))
            {
                row.Put(field, column, field == Field.Spans ? new[] { size } : size);
            }
            else if (field != Field.Spans && row.Source.NumberIn(row.ColumnOf(field)!, Unit.Mm).Value != size)
            {
                RowTranslation.Disagree(row, field, column, row.ColumnOf(field)!);
            }
        }
    }
}
