using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using HxOptimize.Formats.Tests.Tables;
using HxOptimize.Formats.Units;
using HxOptimize.Problems;

namespace HxOptimize.Cli.Tests.Robustness;

/// <summary>
/// Damaged input gives a result or a clear error. <c>HXOPT_FUZZ</c> is the number of seeds for each kind of file, or
/// <c>FIRST-LAST</c> to repeat some.
/// </summary>
public sealed class FuzzTests : IDisposable
{
    private static readonly int[] Seeds = SeedsOf(Environment.GetEnvironmentVariable("HXOPT_FUZZ") ?? "30");

    private static readonly string[] Problems =
    [
        .. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Order(StringComparer.Ordinal)
            .Select(path => Regex.Replace(File.ReadAllText(path), @"(?m)^#.*\n", "")),
    ];

    private static readonly string[][] Outputs = [[], ["--json"], ["--json"], ["--units", "us"], ["--report", "-"]];

    private readonly Inputs inputs = new();
    private readonly List<string> failures = [];

    public void Dispose() => inputs.Dispose();

    [Fact]
    public void Values()
    {
        string[] units = ["degC", "°F", "kW/K", "Btu/h/F", "W/(m²·K)", "kJ/kgK", "m3/h", "barg", "%", "ft^2", "mPa s", "deg"];
        int read = 0;
        foreach (Mutator mutator in Seeds.Select(seed => new Mutator(seed)))
        {
            for (int round = 0; round < 100; round++)
            {
                Quantity wanted = mutator.Pick(Quantities.All);
                string text = mutator.Text($"{mutator.Number()} {(mutator.OneIn(2) ? wanted.Unit : mutator.Pick(units))}");
                Parsed<double> parsed = QuantityParser.Parse(text, wanted.Dimension);
                Assert.True(parsed.Failure is { } cause ? cause.Length > 0 : !double.IsNaN(parsed.Value), text);
                read += parsed.Failure is null ? 1 : 0;
            }
        }

        Assert.NotEqual(0, read);
    }

    [Fact]
    public void ProblemsThroughCheckAndSolve() => ForEachSeed(3, mutator =>
    {
        string text = mutator.Pick(Problems);
        int settings = mutator.Pick([0, 0, 1, 1, 2, 3]);
        string[] options = [.. Enumerable.Range(0, settings).SelectMany(_ => new[] { "--set", mutator.Setting(text) })];
        string path = inputs.Folder.Write("problem.yaml", settings == 0 ? mutator.Text(text) : text);
        Judge(path, ["check", path, .. options]);
        return Judge(path, ["solve", path, .. options, .. mutator.Pick(Outputs)]);
    });

    [Theory]
    [MemberData(nameof(Inputs.Kinds), MemberType = typeof(Inputs))]
    public void Files(string name)
    {
        string valid = Regex.Replace(inputs.Read(name), @"(?m)^#.*\n", ""), path = inputs.Folder.PathOf(name);
        ForEachSeed(1, mutator =>
        {
            byte[] bytes = name.EndsWith(".csv", StringComparison.Ordinal) && mutator.OneIn(3)
                ? Workbook(valid, mutator)
                : Encoding.UTF8.GetBytes(mutator.Text(valid));
            File.WriteAllBytes(path, bytes.Length > 0 && mutator.OneIn(10) ? mutator.Bytes(bytes) : bytes);
            return Judge(path, [.. inputs.CommandFor(name), .. mutator.Pick(Outputs)]);
        });
    }

    private static int[] SeedsOf(string text)
    {
        int[] ends = Array.ConvertAll(text.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture));
        return [.. ends is [var first, var last] ? Enumerable.Range(first, last - first + 1) : Enumerable.Range(1, ends[0])];
    }

    private static byte[] Workbook(string csv, Mutator mutator)
    {
        using ScratchTables tables = new();
        bool inside = mutator.OneIn(2);
        string cells = (inside ? csv : mutator.Text(csv)).Replace(", ", " ").Replace(',', '|');
        string path = tables.Workbook([Regex.Replace(cells, @"(?m)(?<=^|\|)-?\d[\d.e-]*(?=$|\|)", "#$0")]);
        if (inside)
        {
            mutator.Workbook(path);
        }

        return File.ReadAllBytes(path);
    }

    private void ForEachSeed(int rounds, Func<Mutator, int> run)
    {
        int results = 0;
        foreach (int seed in Seeds)
        {
            (Mutator mutator, int before) = (new(seed), failures.Count);
            results += Enumerable.Range(0, rounds).Count(_ => run(mutator) != 2);
            failures.AddRange(failures.Count > before ? [$"That was seed {seed}.\n"] : []);
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(results > 0 || Seeds.Length < 30, "Every input was refused, so nothing behind the reader was tried.");
    }

    private int Judge(string path, string[] args)
    {
        Task<ToolRun> task = Task.Run(() => ToolRun.Of(args));
        ToolRun run = task.Wait(ToolProcess.Patience) ? task.Result : new(-1, "", "it hangs");
        string? fault = run.ExitCode is not (0 or 1 or 2) ? run.Error
            : Regex.Match(run.Out + run.Error, @".{0,80}(NaN|Exception|\x1B).{0,80}") is { Success: true } shown ? shown.Value
            : (run.ExitCode == 2 ? run.Error : run.Out + run.Error).Length == 0 ? "it says nothing"
            : args.Contains("--json") && run.ExitCode == 0 && run.At("version") is null ? "the JSON has no version"
            : null;
        if (fault is not null)
        {
            string text = File.ReadAllText(path);
            failures.Add($"FAULT {fault}\n{string.Join(' ', args)}\n{(text is ['P', 'K', ..] ? "(a workbook)" : text)}");
        }

        return run.ExitCode;
    }
}
