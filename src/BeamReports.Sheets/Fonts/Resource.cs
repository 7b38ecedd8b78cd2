using System.Reflection;

namespace BeamReports.Sheets.Fonts;

internal static class Resource
{
    public static byte[] Read(Assembly assembly, string name)
    {
        using Stream stream = assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException("An embedded file is missing.", name);
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
