using BeamReports.Batch;
using BeamReports.Core;
using Spectre.Console;

namespace BeamReports.Cli.Display;

/// <summary>A terminal that a person is watching.</summary>
internal sealed class Screen(
    TextWriter output, TextWriter errors, TextReader input, Language systemLanguage, bool hasColour)
    : Terminal(output, errors, input, systemLanguage)
{
    private readonly IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(output),
        ColorSystem = hasColour ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
    });

    public override T WithProgress<T>(string label, Func<IProgress<RunProgress>?, T> work)
    {
        if (!console.Profile.Capabilities.Ansi)
        {
            return work(null);
        }

        string description = Markup.Escape(Printable(Core.Text.Same(label)));
        ProgressColumn[] columns =
            [new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn()];
        return console.Progress().AutoClear(true).Columns(columns)
            .Start(display => work(new Bar(display.AddTask(description, maxValue: 1).IsIndeterminate())));
    }

    protected override void Write(string line, Tone tone)
    {
        if (!hasColour || tone == Tone.Plain)
        {
            base.Write(line, tone);
            return;
        }

        console.WriteLine(line, tone switch
        {
            Tone.Good => new Style(Color.Green),
            Tone.Warning => new Style(Color.Olive),
            Tone.Bad => new Style(Color.Red),
            _ => new Style(decoration: Decoration.Bold),
        });
    }

    private sealed class Bar(ProgressTask task) : IProgress<RunProgress>
    {
        private const int Steps = 500;

        public void Report(RunProgress value)
        {
            if (value.Done % ((value.Total / Steps) + 1) == 0)
            {
                task.IsIndeterminate = false;
                task.Value = (double)value.Done / value.Total;
            }
        }
    }
}
