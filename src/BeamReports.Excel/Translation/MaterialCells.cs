using System.Text.RegularExpressions;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>Finds a beam's material among such columns as "Материал", "Бетон" and "Сталь".</summary>
internal static partial class MaterialCells
{
    /// <summary>It names the kind of material, and leaves the class to another column.</summary>
    [GeneratedRegex(@"^((монолитн|сборн)\w+ )?(ж[/.]?б\.?|железобетон\w*|бетон|сталь\w*|металл\w*|rc|concrete|steel)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    public static partial Regex Generic { get; }

    /// <summary>Such as "В25, А500С".</summary>
    [GeneratedRegex(@"^(?<concrete>.+?)[ ,;/+]+(?:арм\w*\.? )?(?<bars>[^ ,;/+]+)$")]
    private static partial Regex WithBars { get; }

    public static void Translate(FieldRow row)
    {
        SourceRow source = row.Source;
        List<TableColumn> columns = [.. row.Table.Holding(Field.Material).Where(source.IsFilled)];
        foreach (TableColumn steel in source.Filled(Role.Steel))
        {
            if (Catalogues.Rebar(source[steel].Shown).Value is { } rebar)
            {
                BarCells.TakeClass(row, Field.Rebar, steel, rebar);
            }
            else
            {
                columns.Add(steel);
            }
        }

        if (columns.Count == 0)
        {
            return;
        }

        List<TableColumn> named = columns.FindAll(column => !Generic.IsMatch(source[column].Shown));
        TableColumn used = named.FirstOrDefault() ?? columns[0];
        row.Put(Field.Material, used);
        foreach (TableColumn other in named.Skip(1).Where(other => Key(other) != Key(used)))
        {
            RowTranslation.Disagree(row, Field.Material, other, used);
        }

        string text = source[used].Shown;
        if (Catalogues.Material(text).Error is null)
        {
            return;
        }

        if (OldGrades.Replace(text) is { } name)
        {
            row.Put(Field.Material, used, Catalogues.Material(name).Value);
            row.Say(used, Text.Of($"{name}, on the safe side", $"{name}, в запас"));
        }
        else if (WithBars.Match(text) is { Success: true, Groups: var parts }
            && Catalogues.Material(parts["concrete"].Value).Value is ConcreteClass concrete
            && Catalogues.Rebar(parts["bars"].Value).Value is { } bars)
        {
            row.Put(Field.Material, used, concrete);
            BarCells.TakeClass(row, Field.Rebar, used, bars);
        }

        string Key(TableColumn column) => Catalogues.MaterialKey(source[column].Shown);
    }
}
