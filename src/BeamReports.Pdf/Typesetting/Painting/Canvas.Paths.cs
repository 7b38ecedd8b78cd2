using BeamReports.Core.Report;

namespace BeamReports.Pdf.Typesetting.Painting;

/// <content>Lines and areas.</content>
internal sealed partial class Canvas
{
    private (bool Stroke, bool Fill) painting;

    public void Line(Pen pen, double x1, double y1, double x2, double y2)
    {
        BeginPath(pen, null, x1, y1);
        LineTo(x2, y2);
        EndPath(close: false);
    }

    public void Rectangle(Pen? pen, Ink? fill, double x, double y, double width, double height)
    {
        BeginPath(pen, fill, x, y);
        LineTo(x + width, y);
        LineTo(x + width, y + height);
        LineTo(x, y + height);
        EndPath(close: true);
    }

    public void BeginPath(Pen? pen, Ink? fill, double x, double y)
    {
        EndText();
        painting = (pen is not null, fill is not null);
        if (pen is not null && pen != state.Pen)
        {
            SetPen(pen);
        }

        if (fill is { } ink)
        {
            SetFill(ink);
        }

        WritePoint(""u8, x, y, "m "u8);
    }

    public void LineTo(double x, double y) => WritePoint(""u8, x, y, "l "u8);

    public void CurveTo(double x1, double y1, double x2, double y2, double x, double y)
    {
        WritePoint(""u8, x1, y1, ""u8);
        WritePoint(""u8, x2, y2, ""u8);
        WritePoint(""u8, x, y, "c "u8);
    }

    public void EndPath(bool close) => buffer.Write(painting switch
    {
        (true, true) => "b\n"u8,
        (false, true) => "f\n"u8,
        (true, false) => close ? "s\n"u8 : "S\n"u8,
        _ => "n\n"u8,
    });

    private void SetPen(Pen pen)
    {
        state.Pen = pen;
        WriteInk(pen.Ink, "RG "u8);
        buffer.Number(pen.Width * PointsPerMm);
        buffer.Write("w["u8);
        foreach (double length in pen.Dashes ?? [])
        {
            buffer.Number(length * PointsPerMm);
        }

        buffer.Write("]0 d\n"u8);
    }

    private void SetFill(Ink ink)
    {
        if (state.Fill != ink)
        {
            state.Fill = ink;
            WriteInk(ink, "rg "u8);
        }
    }

    private void WriteInk(Ink ink, ReadOnlySpan<byte> operation)
    {
        buffer.Number(ink.Red / 255.0);
        buffer.Number(ink.Green / 255.0);
        buffer.Number(ink.Blue / 255.0);
        buffer.Write(operation);
    }
}
