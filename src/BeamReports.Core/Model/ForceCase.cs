namespace BeamReports.Core.Model;

/// <summary>The rows of forces of one load case, from left to right. Rows at one x keep their order.</summary>
internal sealed record ForceCase(LoadCase Case, IReadOnlyList<ForceRow> Rows)
{
    /// <summary>Whether it has M but cannot show any load between its only two stations.</summary>
    public bool HidesSpanLoad =>
        Rows is [{ Shear: null }, { Shear: null }] && Rows.Any(row => row.Moment is not null);

    public static IEnumerable<ForceCase> AllOf(Beam beam) => beam.Forces
        .Where(row => !row.IsDesign)
        .GroupBy(row => row.Case!.Value)
        .OrderBy(rows => rows.Key)
        .Select(rows => new ForceCase(rows.Key, InOrder(rows)));

    /// <summary>The runs of stations between jumps.</summary>
    public List<List<ForceRow>> Runs()
    {
        List<List<ForceRow>> runs = [[Rows[0]]];
        foreach (ForceRow row in Rows.Skip(1))
        {
            if (row.X - runs[^1][^1].X <= Beam.SamePoint)
            {
                runs.Add([]);
            }

            runs[^1].Add(row);
        }

        return runs;
    }

    /// <summary>A table that runs from right to left has the right side of each jump first.</summary>
    private static ForceRow[] InOrder(IEnumerable<ForceRow> rows)
    {
        ForceRow[] given = [.. rows];
        bool descends = given.Zip(given.Skip(1)).All(pair => pair.First.X >= pair.Second.X);
        return [.. (descends ? Enumerable.Reverse(given) : given).OrderBy(row => row.X)];
    }
}
