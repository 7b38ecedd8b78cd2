using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>A fixed place on the page, whose text wraps and shrinks to fit it.</summary>
internal readonly record struct Cell(double Left, double Top, double Width, double Height)
{
    private const double Padding = 0.5;

    public void Write(Canvas canvas, RichText text, double size, Align align = Align.Centre)
    {
        var block = TextBlock.Fitted(text, size, Width - (2 * Padding), Height - Padding, align);
        block.Draw(canvas, Left + Padding, Top + ((Height - block.Height) / 2));
    }
}
