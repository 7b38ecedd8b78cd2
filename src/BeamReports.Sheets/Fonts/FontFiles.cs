namespace BeamReports.Sheets.Fonts;

/// <summary>The four faces of Liberation Serif. They are embedded, so that no installed font is needed.</summary>
internal static class FontFiles
{
    public static string Name(bool bold, bool italic) => "LiberationSerif-" + (bold, italic) switch
    {
        (false, false) => "Regular",
        (false, true) => "Italic",
        (true, false) => "Bold",
        (true, true) => "BoldItalic",
    };

    public static byte[] Bytes(bool bold, bool italic) =>
        Resource.Read(typeof(FontFiles).Assembly, Name(bold, italic) + ".ttf");
}
