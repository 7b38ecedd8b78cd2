using System.Text;

namespace BeamReports.Core.Report;

internal enum Script
{
    Normal,
    Sub,
    Super,
}

internal readonly record struct TextRun(
    string Text, bool Italic = false, bool Bold = false, Script Script = Script.Normal);

/// <summary>Styled text. A plain string converts to it verbatim, so a user's text is never read as markup.</summary>
internal sealed record RichText(IReadOnlyList<TextRun> Runs)
{
    private const string Superscripts = Numbers.SuperscriptDigits + "⁻";
    private const string RaisedAs = "0123456789−";

    public bool IsEmpty => Runs.All(run => run.Text.Length == 0);

    public static implicit operator RichText(string plain) => new([new TextRun(plain)]);

    public static RichText operator +(RichText left, RichText right) => new([.. left.Runs, .. right.Runs]);

    /// <summary>
    /// The program's own text: $M_crc$ is a symbol (see <see cref="Symbol"/>), and superscript digits, as in
    /// 10⁻⁴ or mm⁴, become raised ordinary digits.
    /// </summary>
    public static RichText Markup(string text)
    {
        var runs = new List<TextRun>();
        string[] parts = text.Split('$');
        for (int i = 0; i < parts.Length; i++)
        {
            if (i % 2 == 1)
            {
                AddSymbol(runs, parts[i]);
            }
            else
            {
                AddRuns(runs, parts[i], italicLatin: false, Script.Normal);
            }
        }

        return new RichText(runs);
    }

    /// <summary>A symbol: Latin letters in italics, and everything after an underscore as its subscript.</summary>
    public static RichText Symbol(string symbol)
    {
        var runs = new List<TextRun>();
        AddSymbol(runs, symbol);
        return new RichText(runs);
    }

    public RichText Bold() => new([.. Runs.Select(run => run with { Bold = true })]);

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));

    private static void AddSymbol(List<TextRun> runs, string symbol)
    {
        int underscore = symbol.IndexOf('_', StringComparison.Ordinal);
        AddRuns(runs, underscore < 0 ? symbol : symbol[..underscore], italicLatin: true, Script.Normal);
        if (underscore >= 0)
        {
            AddRuns(runs, symbol[(underscore + 1)..], italicLatin: true, Script.Sub);
        }
    }

    private static void AddRuns(List<TextRun> runs, string text, bool italicLatin, Script script)
    {
        var pending = new StringBuilder();
        TextRun style = default;
        foreach (char letter in text)
        {
            int raised = Superscripts.IndexOf(letter, StringComparison.Ordinal);
            bool italic = italicLatin && char.IsAsciiLetter(letter);
            var next = new TextRun("", italic, Script: raised >= 0 ? Script.Super : script);
            if (next != style && pending.Length > 0)
            {
                runs.Add(style with { Text = pending.ToString() });
                pending.Clear();
            }

            style = next;
            pending.Append(raised >= 0 ? RaisedAs[raised] : letter);
        }

        if (pending.Length > 0)
        {
            runs.Add(style with { Text = pending.ToString() });
        }
    }
}
