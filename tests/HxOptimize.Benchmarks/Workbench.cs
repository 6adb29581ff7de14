using System.Diagnostics;
using System.Runtime.InteropServices;
using HxOptimize.Testing;

namespace HxOptimize.Benchmarks;

/// <summary>One run of a program.</summary>
internal readonly record struct Run(double Seconds, double PeakMegabytes, string Output);

/// <summary>A scratch folder with the published tool in it, and the timing of whole processes there.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("hxopt-benchmarks-");

    public Workbench()
    {
        Console.Error.WriteLine("Publishing the tool...");
        string runtime = RuntimeInformation.RuntimeIdentifier;
        string project = Repository.PathOf("src/HxOptimize.Cli");
        Time("dotnet", ["publish", project, "-c", "Release", "-r", runtime, "-o", PathOf("tool")]);
    }

    /// <summary>The middle run of several, by time.</summary>
    public static Run Median(int runs, Func<Run> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).OrderBy(each => each.Seconds).ElementAt(runs / 2);

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public Run Tool(params string[] arguments) => Time(PathOf("tool/hxopt"), arguments);

    public Run ToolOnOneCore(params string[] arguments) => Time("taskset", ["-c", "0", PathOf("tool/hxopt"), .. arguments]);

    public Run Baseline(params string[] arguments) => Time(
        Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3",
        [Repository.PathOf("tests/HxOptimize.Benchmarks/baseline.py"), .. arguments]);

    public void Dispose() => folder.Delete(recursive: true);

    private Run Time(string program, string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        long began = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        return process.ExitCode == 0
            ? new(seconds, peak / 1e6, output.Result)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} failed:\n{output.Result}{errors.Result}");
    }

    // The high-water mark can be read only while the process lives.
    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
