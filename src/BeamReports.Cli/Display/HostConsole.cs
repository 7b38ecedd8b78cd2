using System.Runtime.InteropServices;
using System.Text;
using BeamReports.Core;

namespace BeamReports.Cli.Display;

/// <summary>The process's own console: UTF-8 whatever the locale, and plain when redirected.</summary>
internal sealed class HostConsole : IDisposable
{
    private const int PrimaryLanguageMask = 0x3FF;
    private const int RussianId = 0x19;

    // On Windows the code page belongs to the window and would outlive the program.
    private readonly Encoding? earlier = OperatingSystem.IsWindows() ? Console.OutputEncoding : null;

    public HostConsole()
    {
        Use(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        Terminal = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb"
            ? new Terminal(Console.Out, Console.Error, TextReader.Null, SystemLanguage())
            : NewScreen();
    }

    /// <summary>Started from Explorer, a program is the only process of its console.</summary>
    public static bool HasOwnWindow =>
        OperatingSystem.IsWindows()
        && !Console.IsOutputRedirected
        && !Console.IsInputRedirected
        && GetConsoleProcessList(new uint[2], 2) == 1;

    public Terminal Terminal { get; }

    public void Dispose() => Use(earlier);

    // Apart from the constructor, so that a redirected run does not load the drawing library.
    private static Screen NewScreen() =>
        new(Console.Out, Console.Error, Console.In, SystemLanguage(), hasColour: Variable("NO_COLOR") is null);

    private static void Use(Encoding? encoding)
    {
        try
        {
            Console.OutputEncoding = encoding ?? Console.OutputEncoding;
        }
        catch (IOException)
        {
            // A process without a console has no code page to set.
        }
    }

    /// <summary>The program runs without cultures, so the system is asked directly.</summary>
    private static Language SystemLanguage()
    {
        string? locale = Variable("LC_ALL") ?? Variable("LC_MESSAGES") ?? Variable("LANG");
        bool isRussian = locale?.StartsWith("ru", StringComparison.OrdinalIgnoreCase)
            ?? (OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & PrimaryLanguageMask) == RussianId);
        return isRussian ? Language.Russian : Language.English;
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
