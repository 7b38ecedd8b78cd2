using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Batch.Corrections;

/// <summary>A change of the program that gives some workbooks another result than earlier versions did.</summary>
public sealed class Correction
{
    private readonly Reach[] reaches;

    internal Correction(string version, Text subject, Text reason, params Reach[] reaches) =>
        (Version, Subject, Reason, this.reaches) = (version, subject, reason, reaches);

    /// <summary>Every correction and added check so far. CHANGELOG.md states the same.</summary>
    public static IReadOnlyList<Correction> All { get; } =
    [
        .. LoadCorrections.All,
        .. ConcreteCorrections.All,
        .. Additions.All,
        .. ReadingCorrections.All,
    ];

    /// <summary>The first version that has it.</summary>
    public string Version { get; }

    /// <summary>What it affects.</summary>
    public Text Subject { get; }

    /// <summary>Why it was made.</summary>
    public Text Reason { get; }

    /// <summary>Those made after a version. None explains the results of a version that cannot be told.</summary>
    internal static Correction[] Since(string version) => Parse(version) is { } stored
        ? [.. All.Where(correction => Parse(correction.Version) > stored)]
        : [];

    internal bool Explains(Recheck member, Difference difference) =>
        reaches.Any(reach => reach.Covers(difference) && reach.Members(member));

    private static Version? Parse(string version) =>
        System.Version.TryParse(version, out Version? parsed) ? parsed : null;
}
