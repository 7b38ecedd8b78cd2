using BeamReports.Core.Report;

namespace BeamReports.Sheets.Fonts;

/// <summary>A place in styled text: before a character of a run.</summary>
internal readonly record struct Cursor(int Run, int Letter);

/// <summary>Breaks text into lines: at line feeds, at spaces, and inside a word that no line could hold.</summary>
internal static class WordWrap
{
    private const double Tolerance = 1e-6;
    private const double SmallestSize = 4.5;
    private const double ReadableSize = 5.5;

    /// <summary>The largest type, up to a size, in which a text fits a cell; or else the smallest there is.</summary>
    public static double SizeToFit(RichText text, double size, double width, double height)
    {
        for (; size > SmallestSize; size -= 0.5)
        {
            StyledText[] runs = StyledText.Of(text, size);
            double word = Measure(runs).Word;

            // A word is cut only if it could not be read at a size that keeps it whole.
            bool wordsAreSettled = word <= width || word * ReadableSize / size > width;
            if (wordsAreSettled && Lines(runs, width).Count * TextMetrics.Leading(size) <= height)
            {
                break;
            }
        }

        return size;
    }

    /// <returns>At least one line.</returns>
    public static List<(Cursor From, Cursor To)> Lines(StyledText[] runs, double width)
    {
        List<(Cursor, Cursor)> lines = new(1);
        Cursor start = default;
        do
        {
            (Cursor end, Cursor next) = EndOfLine(runs, start, width + Tolerance);
            lines.Add((start, end));
            start = next;
        }
        while (start.Run < runs.Length);

        return lines;
    }

    /// <summary>The widths of the longest piece that would not be broken, and of the whole text on one line.</summary>
    public static (double Word, double Whole) Measure(StyledText[] runs)
    {
        double longest = 0, word = 0, whole = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            StyledText run = runs[i];
            for (int at = 0; at < run.Text.Length; at++)
            {
                double advance = Advance(runs, i, at);
                whole += advance;
                word = run.Text[at] == '\n' || BreaksAt(run.Text, at) ? 0 : word + advance;
                longest = Math.Max(longest, word);
            }
        }

        return (longest, whole);
    }

    private static (Cursor End, Cursor Next) EndOfLine(StyledText[] runs, Cursor start, double width)
    {
        double used = 0;
        (Cursor, Cursor)? space = null, joint = null;
        for (int i = start.Run; i < runs.Length; i++)
        {
            string text = runs[i].Text;
            for (int at = i == start.Run ? start.Letter : 0; at < text.Length; at++)
            {
                Cursor here = new(i, at), after = new(i, at + 1);
                if (text[at] == '\n')
                {
                    return (here, after);
                }

                bool first = used == 0;
                used += Advance(runs, i, at);
                if (BreaksAt(text, at))
                {
                    space = (here, after);
                }
                else if (used > width && !first)
                {
                    return space ?? joint ?? (here, here);
                }
                else if (text[at] is '-' or '/' or '_' or ' ' or '\u00A0')
                {
                    joint = (after, after);
                }
            }
        }

        var end = new Cursor(runs.Length, 0);
        return (end, end);
    }

    // A dash may not open a line.
    private static bool BreaksAt(string text, int at) =>
        text[at] == ' ' && (at + 1 == text.Length || text[at + 1] is not ('—' or '–'));

    private static double Advance(StyledText[] runs, int index, int at)
    {
        StyledText run = runs[index];
        double correction = at == run.Text.Length - 1 ? TextMetrics.ItalicCorrection(runs, index) : 0;
        return (run.Face.Width(run.Text[at]) * run.Em) + correction;
    }
}
