using BeamReports.Batch;
using BeamReports.Core;

namespace BeamReports.Cli.Display;

internal enum Tone
{
    Plain,
    Strong,
    Good,
    Warning,
    Bad,
}

internal sealed record Row(IReadOnlyList<Text> Cells, Tone Tone = Tone.Plain);

/// <summary>Plain lines for a user, in one language. <see cref="Screen"/> adds colour and a progress bar.</summary>
internal class Terminal(TextWriter output, TextWriter errors, TextReader input, Language systemLanguage)
{
    private const int WidestColumn = 32;

    private Language? preferred;
    private bool hasSpoken;

    /// <summary>The language asked for with --lang.</summary>
    public Language? Chosen { get; set; }

    public Language Language => Chosen ?? preferred ?? systemLanguage;

    /// <summary>Follows the language of a report, unless one was asked for.</summary>
    public void Prefer(Language? language) => preferred = language ?? preferred;

    public void Say(Text text, Tone tone = Tone.Plain)
    {
        Write(Printable(text), tone);
        hasSpoken = true;
    }

    public void Heading(Text text, Tone tone = Tone.Strong)
    {
        if (hasSpoken)
        {
            Write("", Tone.Plain);
        }

        Say(text, tone);
    }

    public void Table(IEnumerable<Row> rows)
    {
        (string[] Cells, Tone Tone)[] all = [.. rows.Select(row => (row.Cells.Select(Printable).ToArray(), row.Tone))];
        int[] widths = all.Length == 0 ? [] : [.. all[0].Cells.Select((_, i) => Math.Min(all.Max(row => row.Cells[i].Length), WidestColumn))];
        foreach ((string[] cells, Tone tone) in all)
        {
            Say(Text.Same(string.Concat(cells.Select((cell, i) => "  " + cell.PadRight(widths[i]))).TrimEnd()), tone);
        }
    }

    public void Complain(Text text) => errors.WriteLine(Printable(text));

    public void Pause(Text prompt)
    {
        Heading(prompt, Tone.Plain);
        input.ReadLine();
    }

    public virtual T WithProgress<T>(string label, Func<IProgress<RunProgress>?, T> work) => work(null);

    protected virtual void Write(string line, Tone tone) => output.WriteLine(line);

    /// <summary>A cell's text must not reach the terminal as a control sequence.</summary>
    protected string Printable(Text text) => string.Concat(text.In(Language).Select(letter => char.IsControl(letter) ? ' ' : letter));
}
