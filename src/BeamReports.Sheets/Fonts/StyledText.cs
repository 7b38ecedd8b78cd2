using BeamReports.Core.Report;

namespace BeamReports.Sheets.Fonts;

/// <summary>A run made printable, with its face and size settled.</summary>
internal sealed class StyledText
{
    private const double ScriptScale = 0.72;
    private const double SubscriptDrop = 0.19;
    private const double SuperscriptRise = 0.36;

    /// <param name="size">Of the surrounding text, in points.</param>
    public StyledText(TextRun run, double size)
    {
        Face = Face.Of(run.Bold, run.Italic);
        (Text, Missing) = Repertoire.Printable(run.Text, Face);
        Size = run.Script == Script.Normal ? size : size * ScriptScale;
        double rise = run.Script switch { Script.Sub => -SubscriptDrop, Script.Super => SuperscriptRise, _ => 0 };
        Rise = size * TextMetrics.MmPerPoint * rise;
    }

    public Face Face { get; }

    public string Text { get; }

    public List<string>? Missing { get; }

    /// <summary>In points.</summary>
    public double Size { get; }

    /// <summary>The size in mm.</summary>
    public double Em => Size * TextMetrics.MmPerPoint;

    /// <summary>Of its baseline over the line's, in mm.</summary>
    public double Rise { get; }

    public static StyledText[] Of(RichText text, double size)
    {
        var styled = new StyledText[text.Runs.Count];
        for (int i = 0; i < styled.Length; i++)
        {
            TextRun run = text.Runs[i];
            if (HasExponent(run))
            {
                return [.. text.Runs.SelectMany(WithExponentsRaised).Select(part => new StyledText(part, size))];
            }

            styled[i] = new StyledText(run, size);
        }

        return styled;
    }

    // The font has no raised zero or minus, and messages hold numbers such as 2·10⁻⁴ as plain text.
    private static bool HasExponent(TextRun run) => run.Text.AsSpan().ContainsAny('⁰', '⁻');

    private static IEnumerable<TextRun> WithExponentsRaised(TextRun run)
    {
        if (!HasExponent(run))
        {
            return [run];
        }

        // Plain text may hold a dollar sign, which markup would swallow.
        static IEnumerable<TextRun> Parsed(string piece, int index) =>
            RichText.Markup(piece).Runs.Prepend(new TextRun(index == 0 ? "" : "$"));
        TextRun Styled(TextRun part) =>
            run with { Text = part.Text, Script = part.Script == Script.Super ? Script.Super : run.Script };

        return run.Text.Split('$').SelectMany(Parsed).Select(Styled);
    }
}
