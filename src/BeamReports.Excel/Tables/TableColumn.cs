using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>One column of a table, and what it is read as.</summary>
internal sealed class TableColumn(ColumnHeading heading)
{
    public ColumnHeading Heading => heading;

    public int Number => heading.Column;

    /// <summary>Null for a column that is not read.</summary>
    public Meaning? Meaning { get; set; }

    public Role? Role => Meaning?.Role;

    public Field? Field => Meaning?.Field;

    /// <summary>Its header is not a documented one, or something else than its header gave it a unit.</summary>
    public bool IsGuessed { get; set; }

    public Measure[]? Units { get; set; }

    /// <summary>The unit as it was typed; null if there is none.</summary>
    public Text? WrittenUnit { get; set; }

    /// <summary>The column that gives the unit row by row.</summary>
    public TableColumn? UnitColumn { get; set; }

    /// <summary>Of a load: the column of its γf.</summary>
    public TableColumn? FactorColumn { get; set; }

    /// <summary>Of a force: the column of its distance from the left end.</summary>
    public TableColumn? PlaceColumn { get; set; }

    /// <summary>Why it can be neither read nor dropped. Each row with a value in it is in error.</summary>
    public Text? Fault { get; set; }

    /// <summary>The column that a faulty one probably is.</summary>
    public Field? Meant { get; set; }

    /// <summary>Why its values, though read, leave a verdict incomplete.</summary>
    public Text? Doubt { get; set; }

    /// <summary>The rows of data that have a value in it.</summary>
    public int FilledRows { get; set; }

    /// <summary>Its fault as it is told, once for all its rows.</summary>
    public Problem? Told { get; set; }

    public bool IsLoad => Meaning is { Role: Headers.Role.Load } or { Field.IsLoad: true };

    public bool IsForce => Meaning?.Load is { IsForce: true };

    public bool IsUnknown => Meaning is null && Fault is null;

    /// <summary>Version 0.1.0 ignored it, so a value that cannot be understood must not stop the check.</summary>
    public bool IsLenient { get; set; }

    public void Guess(Meaning? meaning)
    {
        Meaning = meaning;
        IsGuessed = true;
    }
}
