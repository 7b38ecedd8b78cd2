using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Glyphs;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Painting;

/// <summary>Draws a page as PDF operators, in mm from its top left corner. Character codes are Unicode.</summary>
internal sealed partial class Canvas
{
    private const double PointsPerMm = 1 / TextMetrics.MmPerPoint;

    private readonly ContentBuffer buffer = new();
    private bool inText;
    private (int X, int Y) textOrigin;
    private GraphicsState state;

    public Canvas() => Save();

    public CharacterUse Characters { get; } = new();

    /// <param name="hidden">Found by a search but not painted: for a sign that is drawn as a shape.</param>
    public void Text(StyledText style, ReadOnlySpan<char> text, double x, double baseline, bool hidden = false)
    {
        if (style.Missing is not null)
        {
            Characters.Missing.UnionWith(style.Missing);
        }

        SetFill(Ink.Black);
        MoveText(ContentBuffer.Hundredths(x * PointsPerMm), ContentBuffer.Hundredths(Up(baseline - style.Rise)));
        SetFont(style);
        buffer.Write(hidden ? " 3 Tr("u8 : "("u8);
        foreach (char letter in text)
        {
            // A search for "12 mm" must find a no-break space too.
            char code = letter is '\u00A0' or '\n' ? ' ' : letter;
            Characters.Add(style.Face, code);
            buffer.Code(code);
        }

        buffer.Write(hidden ? ")Tj 0 Tr\n"u8 : ")Tj\n"u8);
    }

    /// <summary>Until <see cref="Restore"/>, (0, 0) lands at (x, y). What is turned reads upward.</summary>
    public void Transform(double x, double y, double scale, bool turned = false)
    {
        Save();
        WritePoint("1 0 0 1 "u8, x, y, "cm "u8);
        buffer.Write(turned ? "0 1 -1 0 0 0 cm "u8 : ""u8);

        // Numbers have two decimals, so a great reduction is made in steps.
        for (; scale < 0.1; scale *= 10)
        {
            buffer.Write(".1 0 0 .1 0 0 cm "u8);
        }

        int hundredths = (int)((scale * 100) + 1e-9);
        buffer.Fixed(hundredths);
        buffer.Write("0 0 "u8);
        buffer.Fixed(hundredths);
        buffer.Write("0 0 cm 1 0 0 1 0 "u8);
        buffer.Number(-Up(0));
        buffer.Write("cm\n"u8);
    }

    public void Restore()
    {
        EndText();
        buffer.Write("Q\n"u8);
        state = default;
    }

    /// <summary>Hands over what has been drawn as a compressed content stream, and starts afresh.</summary>
    public byte[] Flush()
    {
        Restore();
        byte[] content = Flate.Compress(buffer.Written);
        buffer.Clear();
        Save();
        return content;
    }

    /// <summary>The PDF's own y, in points from the bottom.</summary>
    public static double Up(double y) => (Paper.Height - y) * PointsPerMm;

    private void Save()
    {
        EndText();
        buffer.Write("q 1 j\n"u8);
    }

    private void MoveText(int x, int y)
    {
        if (!inText)
        {
            buffer.Write("BT "u8);
            (inText, textOrigin) = (true, (0, 0));
        }

        buffer.Fixed(x - textOrigin.X);
        buffer.Fixed(y - textOrigin.Y);
        buffer.Write("Td"u8);
        textOrigin = (x, y);
    }

    private void SetFont(StyledText style)
    {
        if (state.Face != style.Face || state.Size != style.Size)
        {
            (state.Face, state.Size) = (style.Face, style.Size);
            buffer.Write([(byte)'/', (byte)'F', (byte)('0' + style.Face.Index), (byte)' ']);
            buffer.Number(style.Size);
            buffer.Write("Tf"u8);
        }
    }

    private void EndText()
    {
        buffer.Write(inText ? "ET\n"u8 : ""u8);
        inText = false;
    }

    private void WritePoint(ReadOnlySpan<byte> before, double x, double y, ReadOnlySpan<byte> after)
    {
        buffer.Write(before);
        buffer.Number(x * PointsPerMm);
        buffer.Number(Up(y));
        buffer.Write(after);
    }

    /// <summary>What the stream is known to have set; null where it must be set again.</summary>
    private struct GraphicsState
    {
        public Face? Face;
        public double Size;
        public Ink? Fill;
        public Pen? Pen;
    }
}
