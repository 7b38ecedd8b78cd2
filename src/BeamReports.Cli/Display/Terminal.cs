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

internal sealed record TextRow(IReadOnlyList<Text> Cells, Tone Tone = Tone.Plain);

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

    /// <summary>Leaves an empty line, unless nothing was said yet.</summary>
    public void Skip()
    {
        if (hasSpoken)
        {
            Write("", Tone.Plain);
        }
    }

    public void Heading(Text text, Tone tone = Tone.Strong)
    {
        Skip();
        Say(text, tone);
    }

    public void Table(IEnumerable<TextRow> rows)
    {
        TextRow[] all = [.. rows];
        int Width(int column) => Math.Min(all.Max(row => Printable(row.Cells[column]).Length), WidestColumn);
        int[] widths = all.Length == 0 ? [] : [.. Enumerable.Range(0, all[0].Cells.Count).Select(Width)];
        foreach (TextRow row in all)
        {
            IEnumerable<string> cells = row.Cells.Select((cell, i) => "  " + Printable(cell).PadRight(widths[i]));
            Say(Text.Same(string.Concat(cells).TrimEnd()), row.Tone);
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
    protected string Printable(Text text) =>
        string.Concat(text.In(Language).Select(letter => char.IsControl(letter) ? ' ' : letter));
}
