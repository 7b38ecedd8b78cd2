using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Cuts each kind of block into strips.</summary>
internal sealed class BlockLayout(Typography type, Language language)
{
    private const double Width = Block.PageWidth;
    private const double BulletIndent = 4;
    private const double WarningIndent = 3;

    private static readonly Pen Leader = new(Ink.Black, 0.25, [0.25, 1.25]);

    public IEnumerable<PageStrip> Strips(Block block) => block switch
    {
        Step step => new StepLayout(step, type, repeatSign: language == Language.Russian).Strips(),
        Heading heading => Strips(heading),
        Paragraph paragraph => Text(paragraph.Text, paragraph.Emphasis, bullet: false),
        BulletList list => list.Items.SelectMany(item => Text(item, list.Emphasis, bullet: true)),
        Table table => new TableLayout(table, type).Strips(),
        Figure figure => Strips(figure),
        VerdictBanner banner => Strips(banner),
        ContentsLine line => Strips(line),
        TitlePage page => [TitlePageLayout.Strip(page, type), PageStrip.PageBreak],
        PageBreak => [PageStrip.PageBreak],
        _ => throw new NotSupportedException($"A {block.GetType().Name} cannot be set."),
    };

    private static void PaintBannerFrame(Canvas canvas, Outcome outcome, double left, double top, double height)
    {
        canvas.Rectangle(HouseStyle.Edge(outcome), HouseStyle.Tint(outcome), left, top, Width, height);
        if (outcome == Outcome.Fail)
        {
            canvas.Rectangle(null, Ink.Black, left, top, 2, height);
        }
    }

    private static PageStrip WithWarningRule(PageStrip strip) => strip.Over(
        (canvas, left, top) => canvas.Rectangle(null, Ink.Black, left, top - 0.25, 0.9, strip.Height + 0.5));

    private PageStrip[] Strips(Heading heading)
    {
        (double size, double before, double after) = type.OfHeading(heading.Level);
        var text = new TextBlock(heading.Text.Bold(), size, Width);
        PageStrip[] strips = PageStrip.Lines(text, 0, before, after, keepWithNext: true);
        strips[0] = strips[0] with { Heading = heading };
        return strips;
    }

    private PageStrip[] Text(RichText text, Emphasis emphasis, bool bullet)
    {
        double size = type.SizeOf(emphasis);
        double margin = emphasis == Emphasis.Warning ? WarningIndent : 0;
        double indent = margin + (bullet ? BulletIndent : 0);
        double space = (bullet ? 0.4 : 1.3) * type.Air;
        var block = new TextBlock(text, size, Width - indent);
        PageStrip[] strips = PageStrip.Lines(block, indent, space, space);
        if (bullet)
        {
            var dash = TextBox.Of("–", size);
            strips[0] = strips[0].Over(
                (canvas, left, top) => dash.Draw(canvas, left + margin + 0.5, top + block.Baseline));
        }
        else if (text.Runs is [.., { Text: [.., ':'] }])
        {
            strips[^1] = strips[^1] with { KeepWithNext = true, SpaceAfter = 0.4 };
        }

        return emphasis == Emphasis.Warning ? [.. strips.Select(WithWarningRule)] : strips;
    }

    private PageStrip[] Strips(Figure figure)
    {
        double gap = figure.Gap;
        Placed[] drawings = [.. figure.Drawings.Select((each, i) => new Placed(new DrawingBox(each), i > 0 ? gap : 0))];
        TypeBox row = new RowBox(drawings).Within(Width, Paper.TallestItem);
        void Paint(Canvas canvas, double left, double top) =>
            row.Draw(canvas, left, top + row.Ascent, Width, Align.Centre);

        var picture = new PageStrip(row.Height, Paint) { SpaceBefore = 2 * type.Air, KeepWithNext = true };
        var caption = new TextBlock(figure.Caption, type.Small, Width, Align.Centre);
        return [picture, .. PageStrip.Lines(caption, 0, type.Air, 2.5 * type.Air)];
    }

    private PageStrip[] Strips(VerdictBanner banner)
    {
        const double Side = 4;
        var word = TextBlock.Fitted(((RichText)banner.Word).Bold(), type.Body + 3.5, 70, 20, Align.Left);
        double indent = word.WidestLine + (2.5 * Side);
        var detail = new TextBlock(banner.Detail, type.Body, Width - indent - Side);
        bool overflows = detail.Height > Paper.TallestItem / 2;
        double height = Math.Max(word.Height, overflows ? 0 : detail.Height) + (4.4 * type.Air);
        void Paint(Canvas canvas, double left, double top)
        {
            PaintBannerFrame(canvas, banner.Outcome, left, top, height);
            word.Draw(canvas, left + Side, top + ((height - word.Height) / 2));
            if (!overflows)
            {
                detail.Draw(canvas, left + indent, top + ((height - detail.Height) / 2));
            }
        }

        var box = new PageStrip(height, Paint) { SpaceBefore = 2 * type.Air, SpaceAfter = 2.5 * type.Air };
        return overflows ? [box, .. Text(banner.Detail, Emphasis.Warning, bullet: false)] : [box];
    }

    private PageStrip[] Strips(ContentsLine line)
    {
        const double NumberRoom = 14;
        var text = new TextBlock(line.Text, type.Body, Width - NumberRoom);
        var number = TextBox.Of(FormattableString.Invariant($"{line.Page}"), type.Body);
        void PaintNumber(Canvas canvas, double left, double top)
        {
            // The dots run from the right, so that those of all lines stand in columns.
            double baseline = top + text.Baseline;
            canvas.Line(Leader, left + Width - 9, baseline - 0.12, left + text.Lines[^1].Width + 1.5, baseline - 0.12);
            number.Draw(canvas, left, baseline, Width, Align.Right);
        }

        PageStrip[] strips = PageStrip.Lines(text, 0, 0.9, 0.9);
        strips[^1] = strips[^1] with { Paint = strips[^1].Paint + PaintNumber };
        return [.. strips.Select(strip => strip with { LinkedPage = line.Page })];
    }
}
