namespace BeamReports.Core.Checks.Sizing;

/// <summary>Neighbouring choices of a list, with both ends.</summary>
internal readonly record struct IndexRange(int First, int Last)
{
    public bool IsSingle => First == Last;

    /// <summary>Its two parts. Solutions lie mostly near the start of a list, so the part there is shorter.</summary>
    public IndexRange[] Halves()
    {
        int middle = First + ((Last - First) / (First == 0 ? 4 : 2));
        return [new(First, middle), new(middle + 1, Last)];
    }
}
