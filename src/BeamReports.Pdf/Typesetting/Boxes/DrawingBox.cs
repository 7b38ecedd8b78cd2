using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>A <see cref="Drawing"/>, centred on the baseline.</summary>
internal sealed class DrawingBox : TypeBox
{
    // How far a quarter circle's control points lie from its ends, in radii.
    private const double Kappa = 0.5522847498;

    private readonly Drawing drawing;

    public DrawingBox(Drawing drawing)
    {
        this.drawing = drawing;
        (Width, Ascent, Descent) = (drawing.Width, drawing.Height / 2, drawing.Height / 2);
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        double y = baseline - Ascent;
        foreach (Shape shape in drawing.Shapes)
        {
            switch (shape)
            {
                case Polyline line:
                    Draw(canvas, line, x, y);
                    break;
                case Circle circle:
                    Draw(canvas, circle, x + circle.Centre.X, y + circle.Centre.Y);
                    break;
                case Label label:
                    Draw(canvas, label, x + label.Anchor.X, y + label.Anchor.Y);
                    break;
                default:
                    throw new NotSupportedException($"A {shape.GetType().Name} cannot be drawn.");
            }
        }
    }

    private static void Draw(Canvas canvas, Polyline line, double x, double y)
    {
        IReadOnlyList<Point> points = line.Points;
        if (points.Count < 2)
        {
            return;
        }

        canvas.BeginPath(line.Pen, line.Fill, x + points[0].X, y + points[0].Y);
        for (int i = 1; i < points.Count; i++)
        {
            canvas.LineTo(x + points[i].X, y + points[i].Y);
        }

        canvas.EndPath(line.Closed);
    }

    private static void Draw(Canvas canvas, Circle circle, double x, double y)
    {
        double r = circle.Radius, k = Kappa * r;
        canvas.BeginPath(circle.Pen, circle.Fill, x + r, y);
        canvas.CurveTo(x + r, y + k, x + k, y + r, x, y + r);
        canvas.CurveTo(x - k, y + r, x - r, y + k, x - r, y);
        canvas.CurveTo(x - r, y - k, x - k, y - r, x, y - r);
        canvas.CurveTo(x + k, y - r, x + r, y - k, x + r, y);
        canvas.EndPath(close: true);
    }

    private static void Draw(Canvas canvas, Label label, double x, double y)
    {
        var text = TextBox.Of(label.Text, label.Size);
        if (label.Upright)
        {
            text.Draw(canvas, x, y, 0, label.Align);
            return;
        }

        canvas.Transform(x, y, 1, turned: true);
        text.Draw(canvas, 0, 0, 0, label.Align);
        canvas.Restore();
    }
}
