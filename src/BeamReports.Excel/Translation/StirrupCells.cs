using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Reads stirrups as drawings write them, or from columns of their legs, diameter and spacing.</summary>
internal static class StirrupCells
{
    private const int UsualLegs = 2;

    public static void Translate(FieldRow row)
    {
        SourceRow source = row.Source;
        Field field = Field.Stirrups;
        TableColumn[] sets =
            [.. row.Table.Holding(field).Concat(row.Table[Role.StirrupDiameter]).Where(source.IsFilled)];
        TableColumn[] spacings = [.. source.Filled(Role.StirrupSpacing)];
        TableColumn[] legs = [.. source.Filled(Role.StirrupLegs)];
        bool hasParts = spacings.Length + legs.Length > 0;
        bool isPlain =
            sets is [var only] && only.Field == field && BarNotation.ReadStirrups(source[only].Shown).Error is null;
        if (row.Lost.Contains(field) || (!hasParts && (isPlain || sets.Length == 0)))
        {
            return;
        }

        row.Remove(field);
        if (sets.Length == 0)
        {
            row.Error(field, spacings.Concat(legs).First(), new("there is no diameter.", "не задан диаметр."));
            return;
        }

        double[] pitches = [.. spacings.SelectMany(column => Spacings(row, column))];
        int? count = legs.Min(column => BarCells.Count(row, field, column));
        Stirrups[] found = [.. sets.Select(column => Read(row, column, count, pitches)).OfType<Stirrups>()];
        if (found.Length < sets.Length)
        {
            return;
        }

        Stirrups weakest = found.MinBy(stirrups => stirrups.Legs == 0 ? 0 : stirrups.Area / stirrups.Spacing)!;
        TableColumn used = sets[Array.IndexOf(found, weakest)];
        row.Put(field, used, weakest);
        if (found.Distinct().Count() > 1)
        {
            row.Say(used, new(
                "the weaker stirrups, over the whole length, as no zones are given",
                "более слабые хомуты по всей длине, так как участки не заданы"));
        }
    }

    private static double[] Spacings(FieldRow row, TableColumn column)
    {
        if (!row.Source[column].IsNumber && column.Units is null or [{ Scale: 1 }]
            && BarCallout.SpacingsIn(row.Source[column].Shown) is { } several)
        {
            return several;
        }

        return row.Number(Field.Stirrups, column, Unit.Mm) is { } spacing ? [spacing] : [];
    }

    private static Stirrups? Read(FieldRow row, TableColumn column, int? legs, double[] pitches)
    {
        Field field = Field.Stirrups;
        bool isNumber = row.Source[column].IsNumber && pitches.Length > 0;
        BarCallout? drawn = isNumber ? BarCells.OfNumber(row, field, column) : row.Word(field, column, Parse);
        if (drawn is null || row.Lost.Contains(field))
        {
            return null;
        }

        if (drawn.Groups is not [{ Diameter: not 0 } bar] || legs == 0)
        {
            return Stirrups.None;
        }

        double[] spacings = [.. drawn.Spacings.Concat(pitches).Distinct()];
        if (spacings.Length == 0)
        {
            row.Error(field, column, BarNotation.ExpectedStirrups(row.Source[column].Shown));
            return null;
        }

        BarCells.TakeClasses(row, Field.StirrupRebar, column, drawn);
        int[] counts = [.. new[] { bar.Count, legs ?? 0 }.Where(count => count > 0).Distinct()];
        var stirrups = new Stirrups(counts.DefaultIfEmpty(UsualLegs).Min(), bar.Diameter, spacings.Max());
        Text shown = Forms.Stirrups.Show(stirrups);
        if (counts.Length != 1)
        {
            row.Say(column, Text.Of($"{shown}: the number of legs is assumed", $"{shown}: число ветвей принято"));
        }

        if (spacings.Length > 1)
        {
            row.Say(column, Text.Of(
                $"{shown}: the wider spacing, as no zones are given", $"{shown}: больший шаг, так как участков нет"));
        }

        return stirrups;
    }

    private static Parsed<BarCallout> Parse(string text)
    {
        if (BarNotation.ReadStirrups(text).Value is { } plain)
        {
            return new BarCallout { Groups = [new BarGroup(plain.Legs, plain.Diameter)], Spacings = [plain.Spacing] };
        }

        return BarCallout.OfStirrups(text) is { } drawn ? drawn : BarNotation.ExpectedStirrups(text);
    }
}
