using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>A root sign drawn to the height of what it covers.</summary>
internal sealed class RadicalBox : TypeBox
{
    private readonly TypeBox radicand;
    private readonly TypeBox? degree;
    private readonly StyledText sign;
    private readonly double signWidth;
    private readonly double indent;

    public RadicalBox(TypeBox radicand, TypeBox? degree, double size)
    {
        (this.radicand, this.degree) = (radicand, degree);
        sign = new StyledText(new TextRun("√"), size);
        signWidth = (0.55 * sign.Em) + (0.08 * radicand.Height);
        indent = degree is null ? 0 : Math.Max(0, degree.Width - (0.45 * signWidth));
        Width = indent + signWidth + radicand.Width + (0.25 * sign.Em);
        Ascent = radicand.Ascent + (0.2 * sign.Em);
        Descent = radicand.Descent;
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        double em = sign.Em, left = x + indent, top = baseline - Ascent + (0.03 * em), bottom = baseline + Descent;
        double hook = bottom - Math.Min(0.5 * Height, 0.9 * em);
        degree?.Draw(canvas, left + (0.45 * signWidth) - degree.Width, hook - (0.14 * em));
        canvas.Text(sign, sign.Text, left, baseline, hidden: true);

        canvas.BeginPath(new Pen(Ink.Black, FractionBox.Rule * em), null, left + (0.04 * signWidth), hook + (0.1 * em));
        canvas.LineTo(left + (0.22 * signWidth), hook);
        canvas.LineTo(left + (0.52 * signWidth), bottom);
        canvas.LineTo(left + signWidth, top);
        canvas.LineTo(x + Width - (0.05 * em), top);
        canvas.EndPath(close: false);

        var downStroke = new Pen(Ink.Black, 1.7 * FractionBox.Rule * em);
        (double from, double to) = (left + (0.21 * signWidth), left + (0.49 * signWidth));
        canvas.Line(downStroke, from, hook + (0.02 * em), to, bottom - (0.06 * em));
        radicand.Draw(canvas, left + signWidth + (0.1 * em), baseline);
    }
}
