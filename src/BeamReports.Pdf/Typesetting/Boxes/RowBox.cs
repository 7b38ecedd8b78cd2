using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>A box in a row, with the space before it and its height over the baseline.</summary>
internal readonly record struct Placed(TypeBox Box, double Before = 0, double Rise = 0);

/// <summary>Boxes side by side.</summary>
internal sealed class RowBox : TypeBox
{
    private readonly Placed[] items;

    public RowBox(Placed[] items, double after = 0)
    {
        this.items = items;
        Width = after;
        foreach ((TypeBox box, double before, double rise) in items)
        {
            Width += before + box.Width;
            Ascent = Math.Max(Ascent, box.Ascent + rise);
            Descent = Math.Max(Descent, box.Descent - rise);
        }
    }

    public override void Draw(Canvas canvas, double x, double baseline)
    {
        foreach ((TypeBox box, double before, double rise) in items)
        {
            box.Draw(canvas, x + before, baseline - rise);
            x += before + box.Width;
        }
    }
}
