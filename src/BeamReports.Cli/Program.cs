using System.Runtime.InteropServices;
using BeamReports.Cli;
using BeamReports.Cli.Display;

using var stop = new CancellationTokenSource();

// The first signal stops the work cleanly. A second one ends the process at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
using var host = new HostConsole();
return new Application(host.Terminal, stop.Token) { HasOwnWindow = HostConsole.HasOwnWindow }.Run(args);
