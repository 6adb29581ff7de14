namespace HxOptimize.Benchmarks.Selection;

/// <summary>Times <c>hxopt select</c> on 20 duties with up to three units each.</summary>
internal static class SelectionTiming
{
    /// <summary>False if a choice was not proven optimal.</summary>
    public static bool Run(Workbench bench)
    {
        Console.WriteLine("| models | time | peak memory | proven optimal |\n|---|---|---|---|");
        bool allProven = true;
        foreach (int models in (int[])[200, 2000])
        {
            string file = SelectionWorkload.Write(bench.PathOf($"selection-{models}"), models: models);
            Run run = Workbench.Median(3, () => bench.Tool("select", file));
            bool proven = run.Output.Contains("Proven optimal", StringComparison.Ordinal);
            Console.WriteLine($"| {models} | {run.Seconds:0.0} s | {run.PeakMegabytes:0} MB | {(proven ? "yes" : "NO")} |");
            allProven &= proven;
        }

        return allProven;
    }
}
