namespace BeamReports.Pdf.Typesetting;

/// <param name="MissingCharacters">
/// What the font lacks and was printed as something else: each character itself, or U+XXXX where it cannot be shown.
/// </param>
internal sealed record PdfFile(byte[] Bytes, int Pages, IReadOnlyList<string> MissingCharacters);
