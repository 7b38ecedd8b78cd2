namespace BeamReports.Core.Validation;

/// <summary>The largest input that is accepted. The manual states these figures.</summary>
internal static class Limits
{
    public const int Members = 50_000;
    public const int Spans = 50;

    /// <summary>Of loads, of joints and of segments, each.</summary>
    public const int LinesPerBeam = 1000;

    /// <summary>Of a whole beam, in mm.</summary>
    public const double Length = 500_000;

    public const int CellText = 1000;
    public const int Cells = 6_000_000;
    public const int FileMegabytes = 100;
    public const int UnpackedMegabytes = 250;
    public const int Problems = 500_000;
}
