using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>What each column under one header is.</summary>
internal sealed class SheetTable
{
    private readonly ILookup<Role?, TableColumn> byRole;
    private readonly Dictionary<TableColumn, Text> guesses = [];

    /// <param name="earlier">The table above it on the same sheet.</param>
    public SheetTable(TableArea area, SheetLayout layout, Notation notation, SheetTable? earlier)
    {
        Area = area;
        Layout = layout;
        Notation = notation;
        Title = new TitleStatements(area, earlier?.Title);
        All = [.. Headings(area, earlier).Select(heading => ColumnMeanings.Of(heading, layout))];
        new Neighbours(All, area, layout).Settle();
        All.ForEach(column => Title.ApplyTo(column, area));
        GatherLoads();
        foreach (TableColumn column in All.FindAll(each => each.Field is not null).OrderBy(each => each.IsGuessed))
        {
            Place(column, column.Field!);
        }

        foreach (TableColumn column in All.Where(column => column.IsUnknown))
        {
            ColumnMeanings.Doubt(column, layout, IsFound, View.Source);
        }

        byRole = All.ToLookup(column => column.Role);
        Numbers = Direct.ToDictionary(pair => pair.Key, pair => pair.Value.Number);
        Guessed = All.FindAll(column => column is { IsGuessed: true, Role: not (null or Role.Harmless) }
            && column.Field != Field.Note);
        HasFrameHeaders = All.Exists(column => column.IsGuessed && column.Field is { } field
            && HeaderNames.IsForce(field) && Spelling.Key(column.Heading.Name) is [_, 'Y' or 'Z' or 'K' or 'X', ..]);
    }

    public TableArea Area { get; }

    public SheetView View => Area.View;

    public SheetLayout Layout { get; }

    public Notation Notation { get; }

    public TitleStatements Title { get; }

    /// <summary>From left to right, with those that have values and no header.</summary>
    public List<TableColumn> All { get; }

    /// <summary>The columns that are read under another header than a documented one.</summary>
    public List<TableColumn> Guessed { get; }

    /// <summary>Version 0.1.0 passed it over, so a line of it that cannot be read must not stop a check.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>The first column of each documented kind.</summary>
    public Dictionary<Field, TableColumn> Direct { get; } = [];

    /// <summary>The first column, in a table that has no marks.</summary>
    public TableColumn MarkColumn => Direct.GetValueOrDefault(Field.Mark) ?? All[0];

    public IReadOnlyDictionary<Field, int> Numbers { get; }

    /// <summary>Further columns of a documented kind, such as "Сталь" beside "Бетон".</summary>
    public List<TableColumn> Spare { get; } = [];

    /// <summary>Whether a column gives a part of a value, or several, so that rows need more than copying.</summary>
    public bool Has(Role role) => byRole.Contains(role);

    /// <summary>It has the headers of a frame program, such as My and Qz, whose sign of N is not known.</summary>
    public bool HasFrameHeaders { get; }

    public IEnumerable<TableColumn> this[Role role] => byRole[role];

    /// <summary>The columns of one documented kind.</summary>
    public IEnumerable<TableColumn> Holding(Field field) =>
        byRole[Role.Documented].Where(column => column.Field == field);

    /// <summary>One text serves every row.</summary>
    public Text GuessOf(TableColumn column) =>
        guesses.TryGetValue(column, out Text? guess) ? guess : guesses[column] = ColumnReadings.Guess(column);

    private static IEnumerable<ColumnHeading> Headings(TableArea area, SheetTable? earlier)
    {
        ColumnHeading[] headings = area.Headings;

        // A header that is repeated at a page break often comes without its row of units.
        ColumnHeading[] above =
            [.. (earlier?.All ?? []).Select(column => column.Heading).Where(heading => heading.Name.Length > 0)];
        bool isRepeated = above.Select(first => first.Name).SequenceEqual(headings.Select(own => own.Name));
        if (isRepeated && !area.Header.HasUnitRow)
        {
            headings = [.. headings.Zip(above, (own, first) => own.Groups.Count > 0 || own.Above.Length > 0
                ? own
                : new ColumnHeading(own.Cell, [.. first.Groups], first.UnitBelow) { Above = first.Above })];
        }

        HashSet<int> headless = [];
        foreach (GridRow row in area.Rows.Where(row => row.Cells.Length > 1))
        {
            foreach (Cell cell in row.Cells)
            {
                headless.Add(cell.Column);
            }
        }

        headless.ExceptWith(headings.Select(heading => heading.Column));
        IEnumerable<ColumnHeading> blanks = headless.Where(column => area.Left <= column && column <= area.Right)
            .Select(column => new ColumnHeading(new Cell { Row = area.Header.Number, Column = (short)column }, [], ""));
        return headings.Concat(blanks).OrderBy(heading => heading.Column);
    }

    private bool IsFound(Field field) => All.Exists(column => column.Field == field
        || (column.Role == Role.Load && field.IsLoad && column.Meaning!.Load!.Case == field.Uses[0].Case));

    /// <summary>Where a load needs more than its own cell, all are read together, lest one count twice.</summary>
    private void GatherLoads()
    {
        List<TableColumn> named = All.FindAll(column => column.Field?.IsLoad == true && column.Field != Field.EndValue);
        bool isRepeated = named.DistinctBy(column => column.Field).Count() < named.Count
            && named.DistinctBy(column => (column.Field, column.Units?[0].Length ?? -1)).Count() == named.Count;
        bool hasParts = All.Exists(column => column.Role is Role.Load or Role.LoadFactor or Role.From or Role.To);
        foreach (TableColumn column in named.Where(_ => (hasParts || isRepeated) && Layout != SheetLayout.Joints))
        {
            column.Meaning = new Meaning(Role.Load) { Load = column.Meaning!.Load ?? new LoadHeading(null) };
        }
    }

    private void Place(TableColumn column, Field field)
    {
        if (Direct.TryAdd(field, column))
        {
            return;
        }

        TableColumn first = Direct[field];
        bool isCopy = !column.IsGuessed && !field.IsLenient && !field.IsAnyOf(Field.Material, Field.Section, Field.Note)
            && column.Heading.Groups.SequenceEqual(first.Heading.Groups);
        if (field == Field.Note)
        {
            column.Meaning = Role.Harmless;
        }
        else if (isCopy)
        {
            string other = View.Address(first.Heading.Cell).Address;
            ColumnMeanings.SetFault(column, Text.Of(
                $"the sheet already has this column, at {other}. Keep one of them.",
                $"такой столбец на листе уже есть ({other}). Оставьте один из них."));
        }
        else
        {
            Spare.Add(column);
        }
    }
}
