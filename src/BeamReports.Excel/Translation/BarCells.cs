using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Reads bars as drawings write them, or from columns of their number, diameter and area.</summary>
internal static class BarCells
{
    /// <summary>Tables of areas are rounded.</summary>
    private const double AreaTolerance = 0.02;

    private static readonly Measure SquareCentimetre = Measure.Parse("cm2")!;

    public static void Translate(FieldRow row)
    {
        Translate(row, Field.BottomBars, Role.BottomCount, Role.BottomDiameter, Role.BottomArea);
        Translate(row, Field.TopBars, Role.TopCount, Role.TopDiameter, Role.TopArea);
    }

    public static void TakeClassesOfHeaders(FieldRow row)
    {
        foreach (TableColumn column in row.Table.Guessed.Where(row.Source.IsFilled))
        {
            if (column.Heading.Words.Rebar is { } rebar)
            {
                bool isOfStirrups = column.Field == Field.Stirrups
                    || column.Role is Role.StirrupLegs or Role.StirrupDiameter or Role.StirrupSpacing;
                TakeClass(row, isOfStirrups ? Field.StirrupRebar : Field.Rebar, column, rebar);
            }
        }
    }

    /// <summary>A beam has one class of longitudinal bars and one of stirrups, so a second leaves it open.</summary>
    public static void TakeClass(FieldRow row, Field field, TableColumn column, RebarClass found)
    {
        if (!row.IsFilled(field))
        {
            row.Put(field, column, found);
            return;
        }

        RebarClass? used = row.Settled(field) as RebarClass ?? Catalogues.Rebar(row[field].Shown).Value;
        if (used is not null && used != found)
        {
            row.Open(column, OtherClass(field, found, used));
        }
    }

    public static Text OtherClass(Field field, RebarClass found, RebarClass used) => InputFaults.Named(field, Text.Of(
        $"these bars are {found.Name}, but a beam has one class, and {used.Name} is used. Give them all the weaker.",
        $"здесь класс {found.Name}, но у балки он один, и принят {used.Name}. Укажите для всех более слабый."));

    public static void TakeClasses(FieldRow row, Field field, TableColumn column, BarCallout drawn)
    {
        foreach (Parsed<RebarClass> rebar in drawn.Classes.Select(Catalogues.Rebar))
        {
            if (rebar.Error is null)
            {
                TakeClass(row, field, column, rebar.Value!);
            }
            else
            {
                row.Error(field, column, rebar.Error);
            }
        }
    }

    /// <summary>A number of bars or of legs.</summary>
    public static int? Count(FieldRow row, Field field, TableColumn? column) => row.Word(field, column, text =>
        int.TryParse(text.Split(' ', 'ш')[0], provider: null, out int count) && count is >= 0 and < 1000
            && text.Count(char.IsDigit) == count.ToString(provider: null).Length
            ? new Parsed<int?>(count, null)
            : Complaints.Expected(text, new Text("a whole number", "целое число")));

    /// <summary>A diameter in a column of its own, in that column's unit.</summary>
    public static BarCallout OfNumber(FieldRow row, Field field, TableColumn column) =>
        new() { Groups = row.Number(field, column, Unit.Mm) is { } size ? [new BarGroup(0, size)] : [] };

    private static void Translate(FieldRow row, Field field, Role countRole, Role diameterRole, Role areaRole)
    {
        SourceRow source = row.Source;
        TableColumn? whole = row.IsFilled(field) ? row.ColumnOf(field) : null;
        TableColumn[] counts = [.. source.Filled(countRole)];
        TableColumn[] diameters = [.. source.Filled(diameterRole)];
        TableColumn? area = source.Filled(areaRole).FirstOrDefault();
        bool hasParts = counts.Length + diameters.Length > 0 || area is not null;
        if (!hasParts && (whole is null || BarNotation.ReadBars(source[whole].Shown).Error is null))
        {
            return;
        }

        if (whole is not null && source[whole].IsNumber && (counts.Length, diameters.Length) == (0, 1))
        {
            counts = [whole];
            whole = null;
        }

        foreach (TableColumn unused in counts.Skip(1).Concat(diameters.Skip(whole is null ? 1 : 0)))
        {
            RowTranslation.Disagree(row, field, unused, whole ?? diameters.FirstOrDefault() ?? counts[0]);
        }

        row.Remove(field);
        TableColumn? column = whole ?? diameters.FirstOrDefault();
        if (column is null)
        {
            TableColumn given = area ?? counts[0];
            if (source.NumberIn(given) != 0)
            {
                row.Error(field, given, new(
                    "there is no diameter, which the width of cracks needs. Write the bars, such as 3Ø20.",
                    "не задан диаметр, а он нужен для ширины трещин. Запишите стержни, например 3Ø20."));
            }
        }
        else if (Read(row, field, column, counts.FirstOrDefault(), area) is { } bars)
        {
            row.Put(field, column, bars);
        }
    }

    private static Bars? Read(FieldRow row, Field field, TableColumn column, TableColumn? counted, TableColumn? area)
    {
        bool isDiameter = column.Field != field && row.Source[column].IsNumber;
        BarCallout? drawn = isDiameter ? OfNumber(row, field, column) : row.Word(field, column, Parse);
        int? count = Count(row, field, counted);
        if (drawn is null || row.Lost.Contains(field))
        {
            return null;
        }

        TakeClasses(row, Field.Rebar, column, drawn);
        double? given = row.Quantity(field, area, (numbers, cell) =>
            (numbers with { HeaderUnits = numbers.HeaderUnits ?? [SquareCentimetre] }).Number(cell, Unit.Mm2));
        if (drawn.Groups is [] or [{ Diameter: 0 }] || count == 0)
        {
            return Bars.None;
        }

        if (drawn.Groups is [{ Count: 0 } bar] && (count ?? CountIn(given, bar.Diameter)) is int found and > 0)
        {
            drawn = drawn with { Groups = [bar with { Count = found }] };
        }

        var bars = new Bars(drawn.Groups);
        if (bars.Groups.Any(group => group.Count == 0))
        {
            row.Error(field, column, BarNotation.ExpectedBars(row.Source[column].Shown));
            return null;
        }

        if (count is { } stated && stated != bars.Groups.Sum(group => group.Count))
        {
            RowTranslation.Disagree(row, field, counted!, column);
        }
        else if (given is { } size && Math.Abs(size - bars.Area) > AreaTolerance * bars.Area)
        {
            RowTranslation.Disagree(row, field, area!, column);
        }

        return bars;
    }

    private static int? CountIn(double? area, double diameter) =>
        area is > 0 and < 1e6 ? (int)((1 + AreaTolerance) * area.Value / Bars.Of(1, diameter).Area) : null;

    private static Parsed<BarCallout> Parse(string text)
    {
        if (BarNotation.ReadBars(text).Value is { } bars)
        {
            return new BarCallout { Groups = [.. bars.Groups] };
        }

        return BarCallout.OfBars(text) is { } drawn ? drawn : BarNotation.ExpectedBars(text);
    }
}
