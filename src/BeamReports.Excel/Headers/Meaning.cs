namespace BeamReports.Excel.Headers;

/// <summary>What a column of a schedule gives, where that is not simply one documented column.</summary>
internal enum Role
{
    Documented,
    Harmless,

    // Each stands for the mark where no better column does, in this order, and is harmless otherwise.
    Position,
    Name,
    Drawing,
    Ordinal,

    /// <summary>Heads the names of a table that has a beam in each column.</summary>
    Parameter,
    Length,
    ClearSpan,
    NumberedSpan,
    SpanCount,
    Scheme,
    LeftOverhang,
    RightOverhang,
    Sizes,
    Kind,
    Steel,
    BottomCount,
    BottomDiameter,
    BottomArea,
    TopCount,
    TopDiameter,
    TopArea,
    StirrupLegs,
    StirrupDiameter,
    StirrupSpacing,
    Load,
    LoadFactor,
    Distance,
    From,
    To,
    Units,

    /// <summary>A frame program's moment or shear about the weak axis, which no check takes.</summary>
    WeakAxis,

    /// <summary>A frame program's number of a section along its element.</summary>
    Station,

    // Bare words that the columns beside them give a meaning.
    Count,
    Diameter,
    Spacing,
    Class,
    LetterA,
}

/// <summary>Where on the beam a header itself puts a force.</summary>
internal enum ForcePlace
{
    Unstated,
    Middle,
    Tip,
}

/// <summary>What a header says of its load.</summary>
/// <param name="Case">Null where none is named.</param>
internal sealed record LoadHeading(LoadCase? Case, LoadBasis? Basis = null)
{
    public bool IsForce { get; init; }

    public bool IsTotal { get; init; }

    public bool IncludesOwnWeight { get; init; }

    public ForcePlace Place { get; init; }

    /// <summary>Tells apart the loads of one case, such as those of a wall and of a floor.</summary>
    public string Source { get; init; } = "";
}

/// <summary>What a header was taken to mean.</summary>
internal sealed record Meaning(Role Role, Field? Field = null)
{
    /// <summary>Of a load, or of the load that a factor is for.</summary>
    public LoadHeading? Load { get; init; }

    /// <summary>The number in L2 or P2; 0 if there is none.</summary>
    public int Index { get; init; }

    /// <summary>The columns that the numbers of a cell such as 300х500 go to, in order.</summary>
    public Field[] Sizes { get; init; } = [];

    public bool NamesRow =>
        Field == Core.Model.Field.Mark || Role is Role.Position or Role.Name or Role.Drawing or Role.Ordinal;

    public static implicit operator Meaning(Field field) => new(Role.Documented, field);

    public static implicit operator Meaning(Role role) => new(role);
}
