namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Maps the values from <paramref name="Low"/> to <paramref name="High"/> onto a length of paper.</summary>
internal readonly record struct Scale(double Low, double High, double PaperOfLow, double PaperOfHigh)
{
    public double ToPaper(double value) => PaperOfLow + ((value - Low) / (High - Low) * (PaperOfHigh - PaperOfLow));

    /// <summary>Round values at least so many mm apart: multiples of 1, 2 or 5 times a power of ten.</summary>
    public double[] Ticks(double spacing)
    {
        double least = (High - Low) * spacing / Math.Abs(PaperOfHigh - PaperOfLow);
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * ((least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
        double first = Math.Ceiling((Low / step) - 1e-9);
        int count = (int)(Math.Floor((High / step) + 1e-9) - first) + 1;
        return [.. Enumerable.Range(0, count).Select(i => (first + i) * step)];
    }
}
