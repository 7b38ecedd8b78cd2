using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>One line of text: the part of some runs between two cursors.</summary>
internal sealed class TextBox : TypeBox
{
    // The height of digits and capitals, and the depth of a comma, in ems.
    private const double InkAscent = 0.68;
    private const double InkDescent = 0.18;

    private readonly StyledText[] runs;
    private readonly Cursor from;
    private readonly Cursor to;

    public TextBox(StyledText[] runs, Cursor from, Cursor to)
    {
        (this.runs, this.from, this.to) = (runs, from, to);
        for (int i = from.Run; i <= to.Run && i < runs.Length; i++)
        {
            StyledText run = runs[i];
            ReadOnlySpan<char> letters = Letters(i);
            Width += Advance(i, letters);
            Ascent = Math.Max(Ascent, run.Rise + (InkAscent * run.Em));
            Descent = Math.Max(Descent, (InkDescent * run.Em) - run.Rise);
        }
    }

    /// <summary>How far the first and the last letter lean out of the box.</summary>
    public (double Left, double Right) Overhang
    {
        get
        {
            if (runs.Length == 0 || runs[0].Text.Length == 0 || runs[^1].Text.Length == 0)
            {
                return (0, 0);
            }

            (StyledText first, StyledText last) = (runs[0], runs[^1]);
            double left = first.Face.Overhang(first.Text[0]).Left * first.Em;
            return (left, last.Face.Overhang(last.Text[^1]).Right * last.Em);
        }
    }

    public static TextBox Of(RichText text, double size) => Whole(StyledText.Of(text, size));

    public static TextBox Of(string text, double size) => Whole([new StyledText(new TextRun(text), size)]);

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        for (int i = from.Run; i <= to.Run && i < runs.Length; i++)
        {
            ReadOnlySpan<char> letters = Letters(i);
            if (!letters.IsEmpty)
            {
                canvas.Text(runs[i], letters, x, baseline);
                x += Advance(i, letters);
            }
        }
    }

    private static TextBox Whole(StyledText[] runs) => new(runs, default, new Cursor(runs.Length, 0));

    private double Advance(int run, ReadOnlySpan<char> letters)
    {
        Face face = runs[run].Face;
        int lineFeeds = letters.Count('\n');
        double ems = face.Width(letters) + (lineFeeds == 0 ? 0 : lineFeeds * (face.Width(' ') - face.Width('\n')));
        double correction = run < to.Run && !letters.IsEmpty ? TextMetrics.ItalicCorrection(runs, run) : 0;
        return (ems * runs[run].Em) + correction;
    }

    private ReadOnlySpan<char> Letters(int run)
    {
        int start = run == from.Run ? from.Letter : 0;
        int end = run == to.Run ? to.Letter : runs[run].Text.Length;
        return runs[run].Text.AsSpan(start..end);
    }
}
