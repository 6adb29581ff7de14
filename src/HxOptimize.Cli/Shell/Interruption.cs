using System.Runtime.InteropServices;

namespace HxOptimize.Cli.Shell;

/// <summary>Turns Ctrl-C into a cancellation, and ends the process if the command does not stop by itself.</summary>
internal sealed class Interruption : IDisposable
{
    public const string Notice = "hxopt: interrupted";
    private const int GraceMilliseconds = 400;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] signals;

    public Interruption() =>
        signals =
            [PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop)];

    public CancellationToken Token => source.Token;

    public void Dispose() => Array.ForEach(signals, signal => signal.Dispose());

    private static void EndAfterGrace()
    {
        Thread.Sleep(GraceMilliseconds);
        OutputFile.DiscardAll();
        Console.Error.WriteLine(Notice);
        Environment.Exit((int)ExitCode.Interrupted);
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = true;
        new Thread(EndAfterGrace) { IsBackground = true }.Start();
        source.Cancel();
    }
}
