using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>A table, and the kind of rows that it holds.</summary>
internal sealed record FoundTable(SheetLayout Layout, TableArea Area)
{
    /// <summary>Why its rows can be neither used nor dropped.</summary>
    public Text? Doubt { get; init; }

    /// <summary>Neither its sheet's name nor documented headers say what it is, so it must not stop a check.</summary>
    public bool IsGuessed { get; init; }

    public Grid Grid => Area.View.Source;
}

/// <summary>Tells what each sheet holds: by its name, or else by its headers.</summary>
internal sealed class SheetFinder
{
    private readonly List<FoundTable> unnamed = [];

    public SheetFinder(IReadOnlyList<Grid> grids)
    {
        foreach (Grid grid in grids.Where(grid => grid.Rows.Count > 0 && !IsSkipped(grid)))
        {
            Sort(grid);
        }

        SheetLayout[] named = [.. Tables.Select(table => table.Layout)];
        foreach (FoundTable table in unnamed.OrderBy(table => (table.Grid.IsHidden, table.IsGuessed)))
        {
            if (table.Layout.HoldsMembers)
            {
                AddMembers(table, named.Contains(table.Layout));
            }
            else
            {
                AddLines(table);
            }
        }

        if (!Tables.Exists(table => table.Layout.HoldsMembers))
        {
            AddLikeliest();
        }

        List<Grid> inOrder = [.. grids];
        Tables = [.. Tables.OrderBy(table => (inOrder.IndexOf(table.Grid), table.Area.Header.Number))];
        foreach (Grid grid in Tables.Where(table => table.Doubt is null).Select(table => table.Grid).Distinct())
        {
            if (grid.IsHidden)
            {
                Text hidden = new("The sheet is hidden. It was read all the same.", "Лист скрыт, но прочитан.");
                Warn(Corner(grid), hidden);
            }
        }
    }

    public List<FoundTable> Tables { get; } = [];

    /// <summary>The sheets and tables that are not read. A mark on one of them leaves its beam incomplete.</summary>
    public List<UnreadPart> Unread { get; } = [];

    public Grid? Project { get; private set; }

    public List<Problem> Problems { get; } = [];

    /// <summary>Errors that leave no beam sure of its loads, joints or segments.</summary>
    public List<Problem> ProblemsOfEveryBeam { get; } = [];

    /// <summary>That of most headers of the first table of members; null if they do not tell.</summary>
    public Language? Language => Tables.OrderBy(table => !table.Layout.HoldsMembers).Take(1)
        .SelectMany(table => table.Area.Headings).Select(LanguageOf).OfType<Language>().CountBy(language => language)
        .OrderByDescending(votes => votes.Value).Select(votes => (Language?)votes.Key).FirstOrDefault();

    private static Language? LanguageOf(ColumnHeading heading)
    {
        bool isRussian = heading.Name.Length > 3 && Spelling.HasCyrillic(heading.Name);
        return heading.Match is { } match ? match.Language : isRussian ? Core.Language.Russian : null;
    }

    /// <summary>The template of version 0.1.0 had no # in the name of its sheet of help.</summary>
    private static bool IsSkipped(Grid grid) =>
        grid.Name.StartsWith('#') || grid[1, 1].Shown is "How to fill in the workbook" or "Как заполнять книгу";

    private static CellRef Corner(Grid grid) => grid.Address(grid.Rows[0].Number, grid.Rows[0].Cells[0].Column);

    private static IEnumerable<string> MarksOf(FoundTable table)
    {
        ColumnHeading? mark = Array.Find(table.Area.Headings, heading => heading.Meaning?.Field == Field.Mark)
            ?? table.Area.Headings.Where(heading => heading.NamesRow).MinBy(heading => heading.Meaning!.Role);
        return table.Area.Rows.Where(row => mark is not null && row.Cells.Length > 2)
            .Select(row => Spelling.Fold(row[mark!.Column].Shown)).Where(text => text.Length > 0);
    }

    private void Sort(Grid grid)
    {
        // The sheet of a CSV file is named after the file, which says nothing of what it holds.
        string name = grid.Csv is null ? grid.Name : "";
        SheetLayout? named = SheetLayout.All.FirstOrDefault(layout => layout.IsNamed(name));
        List<TableArea> areas = TableFinder.Find(grid);
        if (named is not null)
        {
            AddNamed(grid, named, areas);
            return;
        }

        FoundTable?[] found = [.. areas.Select(TableKinds.ByHeaders)];
        if (Array.Exists(found, table => table is not null))
        {
            unnamed.AddRange(found.OfType<FoundTable>());
            Unread.AddRange(areas.Where((_, i) => found[i] is null).Select(UnreadPart.Of));
        }
        else if (Project is null && SheetLayout.IsNamed(name, ProjectItem.SheetName, "Объект|Штамп"))
        {
            Project = grid;
        }
        else if (TableKinds.ByCloseName(name) is { } close && areas is [var area, ..] && area.Names(Field.Mark))
        {
            unnamed.Add(new FoundTable(close, area));
        }
        else
        {
            Unread.Add(new UnreadPart(new SheetView(grid), grid.Rows, areas.FirstOrDefault()));
        }
    }

    private void AddNamed(Grid grid, SheetLayout layout, List<TableArea> areas)
    {
        int before = Tables.Count;
        foreach (TableArea area in areas)
        {
            FoundTable? byHeaders = TableKinds.ByHeaders(area);
            bool isAlone = areas.Count == 1 && (layout.HoldsMembers || area.HasMark);
            bool isOwn = byHeaders is null ? area.Names(Field.Mark) && (area.IsDocumented || area == areas[0])
                : byHeaders.Layout == layout;
            if (isAlone || isOwn)
            {
                Tables.Add(new FoundTable(layout, area));
            }
            else if (byHeaders is not null)
            {
                unnamed.Add(byHeaders);
            }
            else
            {
                Unread.Add(UnreadPart.Of(area));
            }
        }

        if (Tables.Count == before && !unnamed.Exists(table => table.Grid == grid))
        {
            ReportNoHeader(grid, layout);
        }
    }

    private void ReportNoHeader(Grid grid, SheetLayout layout)
    {
        if (layout == SheetLayout.Forces)
        {
            // Version 0.1.0 passed such a sheet over.
            Unread.Add(new UnreadPart(new SheetView(grid), grid.Rows, null));
            return;
        }

        Text names = Text.Join(", ", layout.Everyday.Take(4).Select(column => column.Field.Name()));
        Text message = Text.Of(
            $"The sheet has no row of headers such as {names}. Add it, or start the sheet's name with # to skip it.",
            $"На листе нет строки заголовков вида {names}. Добавьте её или начните имя листа с #, чтобы пропустить.");
        Problems.Add(new Problem(Severity.Error, message, Corner(grid)));
        ProblemsOfEveryBeam.AddRange(layout.HoldsMembers ? [] : [Problems[^1]]);
    }

    /// <summary>A table that repeats the marks of a surer one is a copy of it, or a list made from it.</summary>
    private void AddMembers(FoundTable table, bool hasNamedOne)
    {
        List<FoundTable> others = Tables.FindAll(other => other.Layout == table.Layout);
        bool isLesser = hasNamedOne || (table.IsGuessed && others.Exists(other => !other.IsGuessed));
        bool isCopy = isLesser && others.SelectMany(MarksOf).Intersect(MarksOf(table)).Any();
        bool isScant = table.IsGuessed && !TableKinds.DescribesBeams(table.Area);
        if (others.Count > 0 && (isCopy || isScant || (table.Grid.IsHidden && !others[0].Grid.IsHidden)))
        {
            Unread.Add(UnreadPart.Of(table.Area));
            Warn(table.Area.Corner, Text.Of(
                $"The table is not read: “{table.Layout.Name}” stands elsewhere. Move its rows there to check them.",
                $"Таблица не прочитана: «{table.Layout.Name}» уже есть. Для проверки перенесите её строки туда."));
        }
        else
        {
            Tables.Add(table);
        }
    }

    /// <summary>Read as beams, the table that comes closest tells what it lacks.</summary>
    private void AddLikeliest()
    {
        UnreadPart? likeliest = Unread.Where(part => part.Table is { HasMark: true } area && area.Rows.Any())
            .MaxBy(part => part.Table!.Headings.Count(heading => heading.IsSubstantive));
        if (likeliest is not null)
        {
            Unread.Remove(likeliest);
            Tables.Add(new FoundTable(SheetLayout.Beams, likeliest.Table!) { IsGuessed = true });
        }
    }

    private void AddLines(FoundTable table)
    {
        Text name = table.Layout.Name;
        if (!Tables.Exists(other => other.Layout == table.Layout && other.Grid != table.Grid))
        {
            Tables.Add(table);
            Warn(table.Area.Corner, Text.Of(
                $"The table is read as “{name}”, going by its headers.",
                $"Таблица прочитана как «{name}», по её заголовкам."));
        }
        else if (table.IsGuessed)
        {
            Unread.Add(UnreadPart.Of(table.Area));
        }
        else
        {
            Text doubt = Text.Of(
                $"This is a second sheet like “{name}”: it may add to the first or copy it. Join them, or remove one.",
                $"Это второй лист вида «{name}»: он может дополнять первый или повторять его. Оставьте один.");
            Tables.Add(table with { Doubt = doubt });
        }
    }

    private void Warn(CellRef cell, Text message) => Problems.Add(new Problem(Severity.Warning, message, cell));
}
