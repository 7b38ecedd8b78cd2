using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <param name="Doubt">Why its rows can be neither used nor dropped.</param>
internal sealed record FoundTable(SheetLayout Layout, HeaderRow Header, Text? Doubt = null);

/// <summary>Tells what each sheet holds: by its name, or else by its headers.</summary>
internal sealed class SheetFinder
{
    public SheetFinder(IReadOnlyList<Grid> grids)
    {
        List<FoundTable> unnamed = [];
        foreach (Grid grid in grids.Where(grid => grid.Rows.Count > 0))
        {
            // The sheet of a CSV file is named after the file, which says nothing of what it holds.
            SheetLayout? named = grid.Csv is null ? SheetLayout.All.FirstOrDefault(layout => layout.IsNamed(grid.Name)) : null;
            HeaderRow? header = HeaderRow.Find(grid);
            if (named is not null)
            {
                AddNamed(grid, named, header);
            }
            else if (header is not null && LayoutOf(header) is { } layout)
            {
                unnamed.Add(new FoundTable(layout, header));
            }
            else if (grid.Csv is null && SheetLayout.IsNamed(grid.Name, ProjectItem.SheetName, "Объект|Штамп"))
            {
                Project ??= grid;
            }
            else if (SheetLayout.All.FirstOrDefault(layout => IsCloseName(grid.Name, layout)) is { } close && header?.Has(Field.Mark) == true)
            {
                unnamed.Add(new FoundTable(close, header));
            }
        }

        SheetLayout[] taken = [.. Tables.Select(table => table.Layout)];
        foreach (FoundTable table in unnamed.OrderBy(table => table.Header.Grid.IsHidden))
        {
            AddUnnamed(table, taken.Contains(table.Layout));
        }

        foreach (FoundTable table in Tables.Where(table => table.Header.Grid.IsHidden && table.Doubt is null))
        {
            Report(Severity.Warning, table.Header.Grid, new("The sheet is hidden. It was read all the same.", "Лист скрыт. Он всё равно прочитан."));
        }
    }

    public List<FoundTable> Tables { get; } = [];

    public Grid? Project { get; }

    public List<Problem> Problems { get; } = [];

    /// <summary>Errors that leave no beam sure of its loads, joints or segments.</summary>
    public List<Problem> ProblemsOfEveryBeam { get; } = [];

    /// <summary>That of most headers of the sheets of members; null if they do not tell.</summary>
    public Language? Language => Tables.OrderBy(table => !table.Layout.HoldsMembers).Take(1).SelectMany(table => table.Header.Headings)
        .Select(heading => heading.Match?.Language).OfType<Language>().CountBy(language => language)
        .OrderByDescending(votes => votes.Value).Select(votes => (Language?)votes.Key).FirstOrDefault();

    private static bool IsCloseName(string name, SheetLayout layout) => new[] { layout.Name.English, layout.Name.Russian }
        .Select(Spelling.Key).Any(known => Spelling.IsClose(Spelling.Key(name), known) || (!layout.HoldsMembers && Spelling.Key(name).StartsWith(known, StringComparison.Ordinal)));

    private static SheetLayout? LayoutOf(HeaderRow header) => header switch
    {
        _ when !header.Has(Field.Mark) && header.Known < 4 => null,
        _ when header.Has(Field.CrackSpacing) || (header.Has(Field.Torque) && header.Has(Field.Shape)) => SheetLayout.Torsion,
        _ when header.Has(Field.Spans) && (header.Known >= 3 || header.Grid.Csv is not null) => SheetLayout.Beams,

        // Engineers keep a table of floor loads, with a case and a value but no mark, beside their beams.
        _ when !header.Has(Field.Mark) && !header.Has(Field.X) => null,
        _ when header.Has(Field.Case) && (header.Has(Field.Value) || header.Has(Field.X)) => SheetLayout.Loads,
        _ when header.Has(Field.Type) && header.Has(Field.X) => SheetLayout.Joints,
        _ when header.Has(Field.X) && header.Has(Field.EndX) => SheetLayout.Segments,
        _ => header.Known >= 5 && header.Has(Field.Mark) && (header.Has(Field.Permanent) || header.Has(Field.ElasticModulus)) ? SheetLayout.Beams : null,
    };

    private void AddNamed(Grid grid, SheetLayout layout, HeaderRow? header)
    {
        if (header is not null && (layout.HoldsMembers || header.Has(Field.Mark)))
        {
            Tables.Add(new FoundTable(layout, header));
            return;
        }

        Text names = Text.Join(", ", layout.Everyday.Take(4).Select(column => column.Field.Name()));
        Report(Severity.Error, grid, Text.Of(
            $"The sheet has no row of headers such as {names}. Add it, or rename the sheet if it is not meant to be read.",
            $"На листе нет строки заголовков вида {names}. Добавьте её или переименуйте лист, если его не нужно читать."));
        ProblemsOfEveryBeam.AddRange(layout.HoldsMembers ? [] : [Problems[^1]]);
    }

    private void AddUnnamed(FoundTable table, bool hasNamedOne)
    {
        (Grid grid, Text name) = (table.Header.Grid, table.Layout.Name);
        bool hasOther = Tables.Exists(other => other.Layout == table.Layout);
        if (table.Layout.HoldsMembers && (hasNamedOne || (hasOther && grid.IsHidden)))
        {
            Report(Severity.Warning, grid, Text.Of(
                $"The sheet looks like “{name}” but is not read, as the workbook has another such sheet. Move its rows there to have them checked.",
                $"Лист похож на «{name}», но не прочитан: в книге есть другой такой лист. Чтобы проверить эти строки, перенесите их туда."));
        }
        else if (!table.Layout.HoldsMembers && hasOther)
        {
            Tables.Add(table with
            {
                Doubt = Text.Of(
                    $"This is a second sheet like “{name}”: it may add to the first or be a copy of it. Join them, or remove one.",
                    $"Это второй лист вида «{name}»: он может дополнять первый, а может быть его копией. Объедините их или удалите лишний."),
            });
        }
        else
        {
            Tables.Add(table);
            if (!table.Layout.HoldsMembers)
            {
                Report(Severity.Warning, grid, Text.Of($"The sheet is read as “{name}”, going by its headers.", $"Лист прочитан как «{name}», по его заголовкам."));
            }
        }
    }

    private void Report(Severity severity, Grid grid, Text message) =>
        Problems.Add(new Problem(severity, message, grid.Address(grid.Rows[0].Number, grid.Rows[0].Cells[0].Column)));
}
