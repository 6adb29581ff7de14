using System.Security.Cryptography;

namespace HxOptimize.Benchmarks;

/// <summary>How the tool's time and memory change with the number of rows and of cores.</summary>
internal static class Scaling
{
    /// <summary>False if one core and all of them write different files.</summary>
    public static bool Run(Workbench bench)
    {
        Console.WriteLine("| run | rows | time | peak memory |\n|---|---|---|---|");
        foreach ((string name, string command, Func<Workbench, int, string> input, int rows)
            in new (string, string, Func<Workbench, int, string>, int)[]
        {
            ("sweep of crossflow optima", "sweep", Inputs.Optima, 50_000),
            ("sweep of ratings", "sweep", Inputs.Ratings, 1_000_000),
            ("rating of a log", "rate", Inputs.Log, 100_000),
        })
        {
            foreach (int count in (int[])[rows, 10 * rows])
            {
                string file = input(bench, count);
                Run run = Workbench.Median(3, () => bench.Tool(command, file, "--out", "scaling.csv"));
                Console.WriteLine($"| {name} | {count:N0} | {run.Seconds:0.00} s | {run.PeakMegabytes:0} MB |");
            }
        }

        string sweep = Inputs.Optima(bench, 1_000_000);
        Run one = Workbench.Median(3, () => bench.ToolOnOneCore("sweep", sweep, "--out", "one.csv"));
        Run all = Workbench.Median(3, () => bench.Tool("sweep", sweep, "--out", "all.csv"));
        bool same = Hash(bench.PathOf("one.csv")) == Hash(bench.PathOf("all.csv"));
        Console.WriteLine(
            $"\nA million crossflow optima: {one.Seconds:0.0} s on one core "
            + $"and {all.Seconds:0.0} s on {Environment.ProcessorCount}, "
            + $"{one.Seconds / all.Seconds:0.00} times as fast, with {(same ? "identical" : "DIFFERENT")} output.");
        return same;
    }

    private static string Hash(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }
}
