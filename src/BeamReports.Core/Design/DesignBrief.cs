namespace BeamReports.Core.Design;

/// <summary>The cells of a beam's own row that <see cref="Designer"/> can choose.</summary>
[Flags]
public enum DesignCells
{
    None = 0,

    /// <summary>The rolled profile of a steel beam.</summary>
    Section = 1,
    Height = 2,
    BottomBars = 4,
    TopBars = 8,
    Stirrups = 16,
}

/// <summary>What to choose for a beam.</summary>
public sealed record DesignBrief(DesignCells Cells)
{
    /// <summary>The series that a profile keeps to, such as "Б", "Ш" or "П". Null is any I-beam.</summary>
    public string? Series { get; init; }
}
