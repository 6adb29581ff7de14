using System.Diagnostics;
using System.Text;

namespace HxOptimize.Cli.Tests.Robustness;

/// <summary>The built tool as a process of its own, started by a line of bash in which <c>hxopt</c> names it.</summary>
internal sealed class ToolProcess : IDisposable
{
    /// <summary>Long enough that only a hang reaches it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public ToolProcess(ScratchFolder folder, string line)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test uses the shell, signals and devices of Linux.");

        // A test run in the background would pass on its deafness to Ctrl-C.
        const string Define = "set -o pipefail; hxopt() { exec env --default-signal dotnet \"$HXOPT\" \"$@\"; }; ";
        process = Process.Start(new ProcessStartInfo("bash", ["-c", Define + line])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["HXOPT"] = Path.Combine(AppContext.BaseDirectory, "hxopt.dll") },
        })!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public static ToolRun Run(ScratchFolder folder, string line)
    {
        using ToolProcess tool = new(folder, line);
        return tool.End();
    }

    public ToolRun Signal(string name, Func<bool> when)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !when(); Thread.Sleep(10))
        {
            Assert.False(process.HasExited || waited.Elapsed > Patience, "The tool never reached the point of the signal.");
        }

        using Process kill = Process.Start("bash", ["-c", $"kill -{name} {process.Id}"]);
        return End();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private ToolRun End()
    {
        Assert.True(process.WaitForExit(Patience), "The tool hangs.");
        return new(process.ExitCode, output.Result, error.Result);
    }
}
