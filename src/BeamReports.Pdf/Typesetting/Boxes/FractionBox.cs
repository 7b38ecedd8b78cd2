using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>A stacked fraction, whose bar lies on the axis of + and =.</summary>
internal sealed class FractionBox : TypeBox
{
    /// <summary>The height of the middle of +, − and = over the baseline, in ems.</summary>
    public const double Axis = 0.332;

    /// <summary>The thickness of a bar, in ems.</summary>
    public const double Rule = 0.048;

    private readonly TypeBox numerator;
    private readonly TypeBox denominator;
    private readonly double em;
    private readonly double rise;
    private readonly double drop;

    public FractionBox(TypeBox numerator, TypeBox denominator, double em)
    {
        (this.numerator, this.denominator, this.em) = (numerator, denominator, em);

        // The least rise and drop leave room for a subscript and an exponent, so that fractions in a line stand level.
        rise = (Axis * em) + Math.Max(0.36 * em, numerator.Descent + (0.07 * em));
        drop = Math.Max(0.92 * em, denominator.Ascent + (0.1 * em)) - (Axis * em);
        Width = Math.Max(numerator.Width, denominator.Width) + (0.4 * em);
        Ascent = rise + numerator.Ascent;
        Descent = drop + denominator.Descent;
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        numerator.Draw(canvas, x, baseline - rise, Width, Align.Centre);
        double y = baseline - (Axis * em), bearing = 0.08 * em;
        canvas.Line(new Pen(Ink.Black, Rule * em), x + bearing, y, x + Width - bearing, y);
        denominator.Draw(canvas, x, baseline + drop, Width, Align.Centre);
    }
}
