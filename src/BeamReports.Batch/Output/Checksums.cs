using System.Security.Cryptography;
using System.Text;

namespace BeamReports.Batch.Output;

/// <summary>SHA-256 sums, and the list of them in the format of sha256sum.</summary>
internal static class Checksums
{
    private const int Digits = 64;

    public static string Of(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    public static string OfFile(string path)
    {
        const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;
        using FileStream stream = Patience.Get(() => new FileStream(path, FileMode.Open, FileAccess.Read, WithAnyone));
        return Of(stream);
    }

    public static byte[] Format(IEnumerable<KeyValuePair<string, string>> sumsByPath)
    {
        IEnumerable<string> lines = sumsByPath
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .Select(file => $"{file.Value}  {file.Key}\n");
        return Encoding.UTF8.GetBytes(string.Concat(lines));
    }

    /// <summary>The sums by path; null if the folder has no list that this program could have written.</summary>
    public static Dictionary<string, string>? Read(string folder)
    {
        string list = Path.Combine(folder, Layout.Sums);
        if (!File.Exists(list))
        {
            return null;
        }

        Dictionary<string, string> sums = [];
        foreach (string line in Patience.Get(() => File.ReadAllLines(list)))
        {
            string path = line.Length > Digits + 2 && line.AsSpan(Digits, 2) is "  " ? line[(Digits + 2)..] : "";
            if (!Layout.IsOutput(path) || !sums.TryAdd(path, line[..Digits]))
            {
                return null;
            }
        }

        return sums.ContainsKey(Layout.Results) ? sums : null;
    }
}
