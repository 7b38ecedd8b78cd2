namespace BeamReports.Core.Verification;

/// <summary>A published figure beside the program's own, both in <paramref name="Unit"/>.</summary>
/// <param name="Tolerance">The share by which they may differ; it covers the rounding in the source.</param>
internal sealed record Comparison(
    Text Source, Text Quantity, double Published, double Computed, double Tolerance, Unit Unit)
{
    /// <summary>Where the source is wrong or approximate: an independent value, to be met instead.</summary>
    public double? Corrected { get; init; }

    /// <summary>Why the source's figure is not the one to meet.</summary>
    public Text? Remark { get; init; }

    public double Difference => (Computed / (Corrected ?? Published)) - 1;

    /// <summary>False for a NaN too.</summary>
    public bool Agrees => Math.Abs(Difference) <= Tolerance;

    public Comparison Instead(double corrected, Text remark) => this with { Corrected = corrected, Remark = remark };
}
