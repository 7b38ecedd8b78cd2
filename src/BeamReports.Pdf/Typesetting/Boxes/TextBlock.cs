using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Boxes;

/// <summary>Text wrapped to a width, at an even leading.</summary>
internal sealed class TextBlock
{
    private const double SmallestSize = 4.5;
    private const double ReadableSize = 5.5;

    private readonly double width;
    private readonly Align align;

    public TextBlock(RichText text, double size, double width, Align align = Align.Left)
        : this(StyledText.Of(text, size), size, width, align)
    {
    }

    public TextBlock(StyledText[] runs, double size, double width, Align align)
    {
        (this.width, this.align) = (width, align);
        Lines = WordWrap.Lines(runs, width);
        Leading = LeadingOf(size);
        Baseline = 0.9 * size * TextMetrics.MmPerPoint;
    }

    public List<TextBox> Lines { get; }

    public double Leading { get; }

    /// <summary>How far below the top of a line its baseline lies.</summary>
    public double Baseline { get; }

    public double Height => Lines.Count * Leading;

    public double WidestLine => Lines.Count == 1 ? Lines[0].Width : Lines.Max(line => line.Width);

    public static double LeadingOf(double size) => 1.2 * size * TextMetrics.MmPerPoint;

    /// <summary>The text in the largest size that fits a cell. What does not fit even in the smallest ends in an ellipsis.</summary>
    public static TextBlock Fitted(RichText text, double size, double width, double height, Align align)
    {
        for (; ; size -= 0.5)
        {
            StyledText[] runs = StyledText.Of(text, size);
            var block = new TextBlock(runs, size, width, align);
            double word = WordWrap.Measure(runs).Word;

            // A word is cut only if it could not be read at a size that keeps it whole.
            if (block.Height <= height && (word <= width || word * ReadableSize / size > width))
            {
                return block;
            }

            if (size <= SmallestSize)
            {
                int kept = Math.Max(0, (int)(height / block.Leading) - 1);
                block.Lines.RemoveRange(kept, block.Lines.Count - kept);
                block.Lines.Add(TextBox.Of("…", size));
                return block;
            }
        }
    }

    public void Draw(Canvas canvas, double x, double top) => Draw(canvas, x, top, 0, Lines.Count);

    /// <summary>Draws those of so many lines from the first that exist.</summary>
    public void Draw(Canvas canvas, double x, double top, int first, int count)
    {
        for (int i = first; i < first + count && i < Lines.Count; i++)
        {
            Lines[i].Draw(canvas, x, top + Baseline + ((i - first) * Leading), width, align);
        }
    }
}
