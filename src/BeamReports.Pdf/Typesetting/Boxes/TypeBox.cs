using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>Something measured that stands on a baseline. Sizes are in mm.</summary>
internal abstract class TypeBox
{
    public double Width { get; protected init; }

    public double Ascent { get; protected init; }

    public double Descent { get; protected init; }

    public double Height => Ascent + Descent;

    public abstract void Draw(Canvas canvas, double x, double baseline);

    /// <summary>Draws it within a width that starts at x.</summary>
    public void Draw(Canvas canvas, double x, double baseline, double width, Align align)
    {
        double shareBefore = align switch { Align.Left => 0, Align.Centre => 0.5, _ => 1 };
        Draw(canvas, x + ((width - Width) * shareBefore), baseline);
    }

    /// <summary>Itself if it fits, else a reduced copy.</summary>
    public TypeBox Within(double width, double height)
    {
        bool fits = Width <= width + 1e-6 && Height <= height;
        return fits ? this : new Reduced(this, Math.Min(width / Width, height / Height));
    }

    private sealed class Reduced : TypeBox
    {
        private readonly TypeBox inner;
        private readonly double scale;

        public Reduced(TypeBox inner, double scale)
        {
            (this.inner, this.scale) = (inner, scale);
            (Width, Ascent, Descent) = (inner.Width * scale, inner.Ascent * scale, inner.Descent * scale);
        }

        public override void Draw(Canvas canvas, double x, double baseline)
        {
            canvas.Transform(x, baseline, scale);
            inner.Draw(canvas, 0, 0);
            canvas.Restore();
        }
    }
}
