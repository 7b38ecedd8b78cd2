using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>A column that cannot be read and must not be dropped: each row with a value in it is in error.</summary>
/// <param name="Meant">The column that it probably is.</param>
internal sealed record FaultyColumn(Cell Heading, Field? Meant, Text Reason);

/// <summary>What each column under one header is.</summary>
internal sealed partial class Table
{
    private readonly Dictionary<Field, int> columns = [];
    private readonly Dictionary<Field, Measure[]?> units = [];

    /// <param name="earlier">The table above it on the same sheet.</param>
    public Table(HeaderRow header, SheetLayout layout, Notation notation, Table? earlier)
    {
        (Header, Layout, Notation) = (header, layout, notation);
        var stated = new HeaderUnits(header);
        FirstDataIndex = stated.FirstDataIndex;
        foreach (Heading heading in header.Headings.OrderBy(heading => heading.Match is null))
        {
            if (heading.Match?.Field is { } field && layout.Has(field))
            {
                AddKnown(heading, field, stated.Of(heading, field));
            }
            else if (!heading.Cell.Shown.StartsWith('#') && heading.Match?.Field != Field.Note)
            {
                AddUnknown(heading);
            }
        }

        // A header that is repeated at a page break often comes without its row of units.
        if (earlier is not null && !stated.HasUnitRow && earlier.Header.Headings.Select(heading => heading.Cell.Shown).SequenceEqual(header.Headings.Select(heading => heading.Cell.Shown)))
        {
            (units, Faulty) = (earlier.units, earlier.Faulty);
        }
    }

    public HeaderRow Header { get; }

    public Grid Grid => Header.Grid;

    public SheetLayout Layout { get; }

    public Notation Notation { get; }

    public int FirstDataIndex { get; }

    public Dictionary<Field, int> Columns => columns;

    public List<FaultyColumn> Faulty { get; } = [];

    public List<Cell> Ignored { get; } = [];

    /// <summary>For keys, in which Cyrillic letters have turned into their Latin look-alikes.</summary>
    [GeneratedRegex(@"^[QGPF][0-9N]?$|LOAD|^LIVE|^DEAD|SNOW|^WIND$|IMPOSED|PERMANENT|LONGTERM|SHORTTERM|^UDL|^FORCE|HAГPYЗ|ПOCTOЯH|ДЛИTEЛ|BPEMEHH|ПOЛEЗH|CHEГ|BETPOB|^CИЛA")]
    private static partial Regex LoadName { get; }

    [GeneratedRegex("^(UNITS?$|EДИЗM|EДИHИЦ|PAЗMEPHOCTЬ)")]
    private static partial Regex UnitsName { get; }

    public Quantities Quantities(Field field) => new(Notation, units.GetValueOrDefault(field));

    private void AddKnown(Heading heading, Field field, Parsed<Measure[]> unit)
    {
        if (field == Field.Note && columns.ContainsKey(field))
        {
            Ignored.Add(heading.Cell);
        }
        else if (columns.TryGetValue(field, out int first))
        {
            string other = Grid.Address(Header.Number, first).Address;
            Faulty.Add(new FaultyColumn(heading.Cell, field, InputFaults.Named(field, Text.Of(
                $"the sheet already has this column, at {other}. Keep one of them.", $"такой столбец на листе уже есть ({other}). Оставьте один из них."))));
        }
        else if (unit.Error is not null)
        {
            Faulty.Add(new FaultyColumn(heading.Cell, field, InputFaults.Named(field, unit.Error)));
        }
        else
        {
            (columns[field], units[field]) = (heading.Cell.Column, unit.Value);
        }
    }

    private void AddUnknown(Heading heading)
    {
        string text = heading.Cell.Shown;
        Field? meant = heading.Match is null ? HeaderNames.Guess(text, Layout, columns.ContainsKey) : null;
        if (Doubt(heading, meant) is { } doubt)
        {
            Faulty.Add(new FaultyColumn(heading.Cell, meant, Text.Of(
                $"The column {Spelling.Quote(text)} is not read. {doubt} To have it skipped, start its header with #.",
                $"Столбец {Spelling.Quote(text)} не прочитан. {doubt} Чтобы он пропускался, начните его заголовок со знака #.")));
        }
        else
        {
            Ignored.Add(heading.Cell);
        }
    }

    /// <summary>Why an unknown column may bear on the verdict.</summary>
    private Text? Doubt(Heading heading, Field? meant)
    {
        string text = heading.Cell.Shown, key = Spelling.Key(text.Split(',', '(', '[')[0]);
        bool isLoad = LoadName.IsMatch(key) || HeaderUnits.UnitAtEnd(text) is [{ Force: 1, Length: -1 }] || heading.Match?.Field.IsAnyOf(Field.LoadFactor, Field.Value) == true;
        bool holdsUnits = !Layout.HoldsMembers && UnitsName.IsMatch(key);
        bool isTornUnit = Grid.Csv?.Separator == ',' && key.Length > 1 && Measure.Parse(text) is not null;
        return heading switch
        {
            _ when meant is { } field => Text.Of($"Did you mean “{field.Name()}”?", $"Возможно, имелось в виду «{field.Name()}»."),
            { Cell.Kind: CellKind.Error or CellKind.Formula } => new("Its header is a formula without a value.", "Его заголовок — формула без значения."),
            _ when holdsUnits || isTornUnit => new("A unit is written in the value's cell, or in its header in brackets.", "Единица пишется в ячейке значения или в его заголовке в скобках."),
            _ when isLoad && Layout == SheetLayout.Beams => new(
                "It looks like a load: uniform loads go in Permanent, Long-term and Short-term, all others on the Loads sheet.",
                "Он похож на нагрузку: равномерные задаются в столбцах «Постоянная», «Длительная» и «Кратковременная», остальные — на листе «Нагрузки»."),
            { Match: not null } when !Layout.HoldsMembers => new("It cannot be given on this sheet.", "На этом листе он не задаётся."),
            _ => null,
        };
    }
}
