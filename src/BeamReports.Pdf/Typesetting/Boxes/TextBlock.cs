using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>Text wrapped to a width, at an even leading.</summary>
internal sealed class TextBlock
{
    private readonly Align align;

    public TextBlock(RichText text, double size, double width, Align align = Align.Left)
    {
        (Width, this.align) = (width, align);
        StyledText[] runs = StyledText.Of(text, size);
        Lines = WordWrap.Lines(runs, width).ConvertAll(line => new TextBox(runs, line.From, line.To));
        Leading = TextMetrics.Leading(size);
        Baseline = 0.9 * size * TextMetrics.MmPerPoint;
    }

    public List<TextBox> Lines { get; }

    /// <summary>That it was wrapped to.</summary>
    public double Width { get; }

    public double Leading { get; }

    /// <summary>How far below the top of a line its baseline lies.</summary>
    public double Baseline { get; }

    public double Height => Lines.Count * Leading;

    public double WidestLine => Lines.Count == 1 ? Lines[0].Width : Lines.Max(line => line.Width);

    /// <summary>The text in the largest size that fits a cell. What fits in none ends in an ellipsis.</summary>
    public static TextBlock Fitted(RichText text, double size, double width, double height, Align align)
    {
        size = WordWrap.SizeToFit(text, size, width, height);
        var block = new TextBlock(text, size, width, align);
        if (block.Height > height)
        {
            int kept = Math.Max(0, (int)(height / block.Leading) - 1);
            block.Lines.RemoveRange(kept, block.Lines.Count - kept);
            block.Lines.Add(TextBox.Of("…", size));
        }

        return block;
    }

    /// <summary>Draws a cell's text in the middle of its height.</summary>
    public static void Write(Canvas canvas, FormCell cell)
    {
        if (cell.Text.IsEmpty)
        {
            return;
        }

        TextBlock block = Fitted(cell.Text, cell.Size, cell.Room.Along, cell.Room.Across, cell.Align);
        if (cell.Upright)
        {
            block.Draw(canvas, cell.Left + FormCell.Padding, cell.Top + ((cell.Height - block.Height) / 2));
            return;
        }

        canvas.Transform(cell.Left, cell.Top + cell.Height, 1, turned: true);
        block.Draw(canvas, FormCell.Padding, (cell.Width - block.Height) / 2);
        canvas.Restore();
    }

    public void Draw(Canvas canvas, double x, double top) => Draw(canvas, x, top, 0, Lines.Count);

    /// <summary>Draws those of so many lines from the first that exist.</summary>
    public void Draw(Canvas canvas, double x, double top, int first, int count)
    {
        for (int i = first; i < first + count && i < Lines.Count; i++)
        {
            Lines[i].Draw(canvas, x, top + Baseline + ((i - first) * Leading), Width, align);
        }
    }
}
