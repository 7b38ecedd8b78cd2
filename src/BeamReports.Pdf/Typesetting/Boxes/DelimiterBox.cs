using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>A parenthesis or a bar drawn to the height of what it encloses.</summary>
internal sealed class DelimiterBox : TypeBox
{
    private readonly StyledText sign;

    private DelimiterBox(string sign, double size, double ascent, double descent)
    {
        this.sign = new StyledText(new TextRun(sign), size);
        (Ascent, Descent) = (ascent, descent);
        Width = sign == "|" ? 0.3 * this.sign.Em : Math.Min((0.28 * this.sign.Em) + (0.1 * Height), 0.8 * this.sign.Em);
    }

    /// <param name="sign">One of ( ) |.</param>
    public static TypeBox Around(TypeBox inner, string sign, double size)
    {
        double em = size * TextMetrics.MmPerPoint;
        return inner.Height <= 1.2 * em && sign != "|"
            ? TextBox.Of(sign, size)
            : new DelimiterBox(sign, size, inner.Ascent + (0.06 * em), inner.Descent + (0.02 * em));
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        double em = sign.Em, top = baseline - Ascent, bottom = baseline + Descent;
        canvas.Text(sign, sign.Text, x, baseline, hidden: true);
        if (sign.Text == "|")
        {
            canvas.Line(new Pen(Ink.Black, FractionBox.Rule * em), x + (Width / 2), top, x + (Width / 2), bottom);
            return;
        }

        // A crescent of two curves from tip to tip. A curve goes three quarters of the way to its control points.
        double At(double distance) => sign.Text == "(" ? x + Width - distance : x + distance;
        double tip = At(0.08 * em), bulge = (Width - (0.18 * em)) / 0.75, shoulder = 0.24 * Height;
        double outer = At((0.08 * em) + bulge), inner = At(bulge - (0.01 * em));
        canvas.BeginPath(new Pen(Ink.Black, 0.02 * em), Ink.Black, tip, top);
        canvas.CurveTo(outer, top + shoulder, outer, bottom - shoulder, tip, bottom);
        canvas.CurveTo(inner, bottom - shoulder, inner, top + shoulder, tip, top);
        canvas.EndPath(close: true);
    }
}
