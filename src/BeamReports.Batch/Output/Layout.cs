using System.Globalization;

namespace BeamReports.Batch.Output;

/// <summary>The paths in an output folder, with forward slashes.</summary>
internal static class Layout
{
    public const string Summary = "summary.pdf";
    public const string Table = "results.xlsx";
    public const string Results = "results.json";
    public const string Sums = "SHA256SUMS";
    public const string Sheets = "beams";
    public const string Inputs = "input";

    /// <summary>Receives a file that was in the way and is not as the program wrote it.</summary>
    public const string Kept = "kept";

    /// <summary>Holds a run's files until all are written.</summary>
    public const string Work = ".beamreports-work";

    /// <summary>Lists workbooks that stand in <see cref="Inputs"/> as the user's originals, not as copies.</summary>
    public const string Originals = ".beamreports-originals";

    public static string Sheet(string name) => $"{Sheets}/{name}.pdf";

    public static string Input(string name) => $"{Inputs}/{name}";

    /// <summary>Numbers are padded so that the volumes sort in order.</summary>
    public static string Volume(int number, int count)
    {
        int digits = count.ToString(CultureInfo.InvariantCulture).Length;
        string padded = number.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0');
        return count == 1 ? "volume.pdf" : $"volume-{padded}.pdf";
    }

    /// <summary>The Word document that stands beside a PDF.</summary>
    public static string InWord(string pdf) => Path.ChangeExtension(pdf, ".docx");

    public static bool IsSheet(string path) => path.StartsWith(Sheets + "/", StringComparison.Ordinal);

    public static bool IsVolume(string path) =>
        path.StartsWith("volume", StringComparison.Ordinal) && IsDocument(path) && IsName(path);

    public static bool IsPdf(string path) => path.EndsWith(".pdf", StringComparison.Ordinal);

    public static bool IsWord(string path) => path.EndsWith(".docx", StringComparison.Ordinal);

    /// <summary>Whether a run could have written this path. No other in a folder's records is ever opened.</summary>
    public static bool IsOutput(string path) => path.Split('/') switch
    {
        [Summary or Table or Results] => true,
        [_] => IsVolume(path),
        [Sheets, var name] => IsName(name) && IsDocument(name),
        [Inputs, var name] => IsName(name),
        _ => false,
    };

    /// <summary>Every file under a folder, hidden ones too. Links to folders are not entered.</summary>
    public static IEnumerable<string> FilesUnder(string folder, string prefix = "") =>
        new DirectoryInfo(folder).EnumerateFileSystemInfos()
            .SelectMany(item => item is DirectoryInfo { LinkTarget: null }
                ? FilesUnder(item.FullName, $"{prefix}{item.Name}/")
                : [prefix + item.Name]);

    private static bool IsDocument(string path) => IsPdf(path) || IsWord(path);

    private static bool IsName(string name) =>
        name.Trim('.', ' ').Length > 0 && name.AsSpan().IndexOfAny("/\\:\0") < 0;
}
