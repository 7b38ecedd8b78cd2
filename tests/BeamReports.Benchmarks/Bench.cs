namespace BeamReports.Benchmarks;

/// <summary>Runs the program on generated workbooks, and prints times and ratios as Markdown.</summary>
/// <param name="program">The executable to measure.</param>
internal sealed class Bench(string program, string folder)
{
    private readonly List<string> ratios = [];
    private readonly Dictionary<(Mix, int), string> inputs = [];
    private int outputs;

    public string Folder => folder;

    public string LastOutput => Path.Combine(folder, $"out-{outputs}");

    public static Measured Show(string name, int runs, Func<Measured> run)
    {
        var measured = Measured.Median(runs, run);
        Console.WriteLine($"| {name} | {measured.Seconds:F2} | {measured.Megabytes:F0} |");
        return measured;
    }

    public string Input(Mix mix, int beams)
    {
        if (!inputs.TryGetValue((mix, beams), out string? path))
        {
            inputs[(mix, beams)] = path = Building.Write(folder, mix, beams);
        }

        return path;
    }

    public Measured Check(string what, Mix mix, int beams, int runs, params string[] options)
    {
        string input = Input(mix, beams);
        string flags = options.Length == 0 ? "" : $", `{string.Join(' ', options)}`";
        return Show($"{beams:N0} {what}{flags}", runs, () =>
        {
            outputs++;
            return Measured.Run(program, ["check", input, "-o", LastOutput, "--quiet", .. options]);
        });
    }

    public Measured Design(int beams, int runs)
    {
        string input = Input(Mix.ToDesign, beams);
        return Show($"{beams:N0} mixed beams, `design`", runs, () =>
        {
            outputs++;
            return Measured.Run(program, "design", input, "-o", LastOutput + ".xlsx");
        });
    }

    /// <summary>Seconds from Ctrl+C, given in the midst of a long member, to the end of the process.</summary>
    public double SecondsToStop()
    {
        outputs++;
        string[] arguments = ["check", Input(Mix.FiftySpansNdm, 40), "-o", LastOutput, "--quiet"];
        return Measured.SecondsToStop(program, arguments, after: TimeSpan.FromSeconds(2));
    }

    public void AtMost(string name, double value, double limit) =>
        Ratio(name, value, $"≤ {limit:#,0.#}", value <= limit);

    public void AtLeast(string name, double value, double limit) =>
        Ratio(name, value, $"≥ {limit:0.#}", value >= limit);

    public void PrintRatios()
    {
        Console.WriteLine("\n| Measure | Result | Limit |\n|---|---|---|");
        ratios.ForEach(Console.WriteLine);
    }

    private void Ratio(string name, double value, string limit, bool isMet)
    {
        string shown = value.ToString(value < 100 ? "F2" : "N0", null);
        ratios.Add($"| {name} | {shown} | {limit}{(isMet ? "" : ", **missed**")} |");
    }
}
