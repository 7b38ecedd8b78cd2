using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>The words after an inequality. A failure is framed, so that it shows in black and white too.</summary>
internal sealed class VerdictBox : TypeBox
{
    private const double Padding = 0.8;

    private readonly TextBox words;

    private VerdictBox(TextBox words)
    {
        this.words = words;
        (Width, Ascent, Descent) = (words.Width + (3 * Padding), words.Ascent + Padding, words.Descent + Padding);
    }

    public static TypeBox Of(Outcome outcome, string words, double size)
    {
        var text = TextBox.Of(((RichText)words).Bold(), size);
        return outcome == Outcome.Fail ? new VerdictBox(text) : text;
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        canvas.Rectangle(HouseStyle.Medium, HouseStyle.Tint(Outcome.Fail), x, baseline - Ascent, Width, Height);
        words.Draw(canvas, x, baseline, Width, Align.Centre);
    }
}
