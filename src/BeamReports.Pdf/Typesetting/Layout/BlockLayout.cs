using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Pages;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Cuts each kind of block into strips.</summary>
internal static class BlockLayout
{
    private const double Width = Block.PageWidth;
    private const double ParagraphSpace = 1.3;
    private const double Indent = 4;

    private static readonly Pen Leader = new(Ink.Black, 0.25, [0.25, 1.25]);

    public static IEnumerable<Strip> Strips(Block block, PageSetup setup) => block switch
    {
        Step step => StepLayout.Strips(step, repeatSign: setup.Language == Language.Russian),
        Heading heading => Strips(heading),
        Paragraph paragraph => Text(paragraph.Text, paragraph.Emphasis, bullet: false),
        BulletList list => list.Items.SelectMany(item => Text(item, list.Emphasis, bullet: true)),
        Table table => new TableLayout(table).Strips(),
        Figure figure => Strips(figure),
        VerdictBanner banner => Strips(banner),
        ContentsLine line => Strips(line),
        TitlePage page => [TitlePageLayout.Strip(page, setup), Strip.PageBreak],
        PageBreak => [Strip.PageBreak],
        _ => throw new NotSupportedException($"A {block.GetType().Name} cannot be set."),
    };

    /// <summary>A strip for each line. Unless all are kept with what follows, the first two and the last two stay together.</summary>
    public static Strip[] Lines(TextBlock text, double indent, double before, double after, bool keepWithNext = false)
    {
        var strips = new Strip[text.Lines.Count];
        for (int i = 0; i < strips.Length; i++)
        {
            int line = i, last = strips.Length - 1;
            strips[i] = new Strip(text.Leading, (canvas, left, top) => text.Draw(canvas, left + indent, top, line, 1))
            {
                SpaceBefore = i == 0 ? before : 0,
                SpaceAfter = i == last ? after : 0,
                KeepWithNext = keepWithNext || (i < last && (i == 0 || i == last - 1)),
            };
        }

        return strips;
    }

    private static Strip[] Strips(Heading heading)
    {
        (double size, double before, double after) = heading.Level switch { 0 => (15, 6, 2.5), 1 => (11.5, 4.2, 1.5), _ => (10, 2.8, 1.2) };
        Strip[] strips = Lines(new TextBlock(heading.Text.Bold(), size, Width), 0, before, after, keepWithNext: true);
        strips[0] = strips[0] with { Heading = heading };
        return strips;
    }

    private static Strip[] Text(RichText text, Emphasis emphasis, bool bullet)
    {
        double size = emphasis == Emphasis.Note ? Style.NoteSize : Style.BodySize;
        double margin = emphasis == Emphasis.Warning ? 3 : 0, indent = margin + (bullet ? Indent : 0), space = bullet ? 0.4 : ParagraphSpace;
        var block = new TextBlock(text, size, Width - indent);
        Strip[] strips = Lines(block, indent, space, space);
        if (bullet)
        {
            strips[0] = Over(strips[0], (canvas, left, top) => TextBox.Of("–", size).Draw(canvas, left + margin + 0.5, top + block.Baseline));
        }
        else if (text.Runs is [.., { Text: [.., ':'] }])
        {
            strips[^1] = strips[^1] with { KeepWithNext = true, SpaceAfter = 0.4 };
        }

        return emphasis != Emphasis.Warning
            ? strips
            : [.. strips.Select(strip => Over(strip, (canvas, left, top) => canvas.Rectangle(null, Ink.Black, left, top - 0.25, 0.9, strip.Height + 0.5)))];
    }

    private static Strip[] Strips(Figure figure)
    {
        const double Between = 6;
        double spare = Width - figure.Drawings.Sum(drawing => drawing.Width);
        double gap = Math.Clamp(spare / Math.Max(1, figure.Drawings.Count - 1), 0, Between);
        Box row = new RowBox([.. figure.Drawings.Select((drawing, i) => new Placed(new DrawingBox(drawing), i == 0 ? 0 : gap))]).Within(Width, Paper.TallestItem);
        var picture = new Strip(row.Height, (canvas, left, top) => row.Draw(canvas, left, top + row.Ascent, Width, Align.Centre)) { SpaceBefore = 2, KeepWithNext = true };
        return [picture, .. Lines(new TextBlock(figure.Caption, Style.NoteSize, Width, Align.Centre), 0, 1, 2.5)];
    }

    private static Strip[] Strips(VerdictBanner banner)
    {
        const double Padding = 2.2, Side = 4;
        var word = TextBlock.Fitted(((RichText)banner.Word).Bold(), 13, 70, 20, Align.Left);
        double indent = word.WidestLine + (2.5 * Side);
        var detail = new TextBlock(banner.Detail, Style.BodySize, Width - indent - Side);
        bool overflows = detail.Height > Paper.TallestItem / 2;
        double height = Math.Max(word.Height, overflows ? 0 : detail.Height) + (2 * Padding);
        void Paint(Canvas canvas, double left, double top)
        {
            canvas.Rectangle(banner.Outcome == Outcome.Pass ? Style.Medium : Style.Thick, Style.Tint(banner.Outcome), left, top, Width, height);
            if (banner.Outcome == Outcome.Fail)
            {
                canvas.Rectangle(null, Ink.Black, left, top, Side / 2, height);
            }

            word.Draw(canvas, left + Side, top + ((height - word.Height) / 2));
            detail.Draw(canvas, left + indent, top + ((height - detail.Height) / 2), 0, overflows ? 0 : detail.Lines.Count);
        }

        return [new Strip(height, Paint) { SpaceBefore = 2, SpaceAfter = 2.5 }, .. overflows ? Text(banner.Detail, Emphasis.Warning, bullet: false) : []];
    }

    private static Strip[] Strips(ContentsLine line)
    {
        const double NumberRoom = 14;
        var text = new TextBlock(line.Text, Style.BodySize, Width - NumberRoom);
        var number = TextBox.Of(FormattableString.Invariant($"{line.Page}"), Style.BodySize);
        Strip[] strips = [.. Lines(text, 0, 0.9, 0.9).Select(strip => strip with { LinkedPage = line.Page })];
        Painter words = strips[^1].Paint;
        strips[^1] = strips[^1] with
        {
            Paint = (canvas, left, top) =>
            {
                // The dots run from the right, so that those of all lines stand in columns.
                double baseline = top + text.Baseline;
                words(canvas, left, top);
                canvas.Line(Leader, left + Width - 9, baseline - 0.12, left + text.Lines[^1].Width + 1.5, baseline - 0.12);
                number.Draw(canvas, left, baseline, Width, Align.Right);
            },
        };
        return strips;
    }

    private static Strip Over(Strip strip, Painter background) => strip with { Paint = background + strip.Paint };
}
