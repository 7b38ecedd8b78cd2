namespace BeamReports.Batch.Output;

/// <summary>
/// Decides what becomes of the files already in a folder. Only a file that is exactly as an earlier run wrote it is
/// deleted; any other that is in the way is kept under another name, and the input is never touched.
/// </summary>
internal sealed class SwapPlan(string folder, string input)
{
    private readonly string realInput = RealPath.Of(input);
    private readonly HashSet<string> seen = new(RealPath.Comparer);
    private string[] originals = [];

    public List<string> Leaving { get; } = [];

    public List<string> Arriving { get; } = [];

    /// <summary>Files among those leaving, and where their content goes.</summary>
    public List<(string From, string To)> Kept { get; } = [];

    /// <summary>The new list of the user's originals in the folder, if it has grown.</summary>
    public string[]? Originals { get; private set; }

    /// <summary>The file last looked at, to name in an error.</summary>
    public string Current { get; private set; } = "";

    /// <summary>An output whose place the input has. Then the plan must not be carried out.</summary>
    public string? InputInTheWay { get; private set; }

    public void Make(IReadOnlyDictionary<string, string> fresh)
    {
        Dictionary<string, string> earlier = Checksums.Read(folder) ?? [];
        string list = Path.Combine(folder, Layout.Originals);
        originals = File.Exists(list) ? File.ReadAllLines(list) : [];
        bool hadRecord = earlier.Count > 0;
        Array.ForEach(originals, path => earlier.Remove(path));

        // The list of sums leaves first and arrives last, so a half-swapped folder never has one.
        Displace(Layout.Sums, isOurs: hadRecord);
        IEnumerable<string> stale = earlier.Keys.Except(fresh.Keys).Order(StringComparer.Ordinal);
        foreach (string path in stale.Concat(fresh.Keys.Order(StringComparer.Ordinal)))
        {
            Decide(path, earlier.GetValueOrDefault(path), fresh.GetValueOrDefault(path));
        }

        Arriving.AddRange([.. Kept.Select(file => file.To), Layout.Sums]);
    }

    private void Decide(string path, string? earlierSum, string? freshSum)
    {
        Current = path;
        string full = Path.Combine(folder, path);
        string? presentSum = File.Exists(full) && !seen.Contains(path) ? Checksums.OfFile(full) : null;
        bool isOurs = presentSum is not null && presentSum == earlierSum;
        if (presentSum is not null && IsInput(full))
        {
            if (freshSum is not null && !path.StartsWith(Layout.Inputs + "/", StringComparison.Ordinal))
            {
                InputInTheWay = path;
            }
            else if (!isOurs && !originals.Contains(path))
            {
                Originals = [.. originals, path];
            }
        }
        else if (presentSum is null || presentSum != freshSum)
        {
            Displace(path, isOurs);
            if (freshSum is not null)
            {
                Arriving.Add(path);
            }
        }
    }

    private bool IsInput(string path) => RealPath.Comparer.Equals(RealPath.Of(path), realInput);

    private void Displace(string path, bool isOurs)
    {
        if (File.Exists(Path.Combine(folder, path)) && seen.Add(path))
        {
            Leaving.Add(path);
            if (!isOurs)
            {
                Kept.Add((path, FreePlace(path)));
            }
        }
    }

    private string FreePlace(string path)
    {
        string extension = Path.GetExtension(path);
        string stem = $"{Layout.Kept}/{path[..^extension.Length]}";
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => (number == 1 ? stem : FileNames.Numbered(stem, number)) + extension)
            .First(place => !Path.Exists(Path.Combine(folder, place)) && seen.Add(place));
    }
}
