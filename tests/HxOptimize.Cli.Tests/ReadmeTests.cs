using HxOptimize.Formats;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Cli.Tests;

public class ReadmeTests
{
    private static readonly string Readme = File.ReadAllText(Repository.PathOf("README.md")).ReplaceLineEndings("\n");

    [Fact]
    public void TheLibrarySampleIsThisTestAndAgreesWithTheFile()
    {
        Solution solution = new Problem()
            .Set(FixedStream.InletTemperature, 873.15)
            .Set(FixedStream.CapacityRate, 2000)
            .Control(ControlledStream.InletTemperature)
            .Control(ControlledStream.CapacityRate, max: 20_000)
            .Set(Exchanger.Conductance, 1000)
            .Require(Duty, 150_000)
            .Minimize(EntropyGeneration)
            .Solve();

        Near.Absolute(654.785, solution[ControlledStream.InletTemperature], 5e-4);
        Solution loaded = ProblemFile.Load(Repository.PathOf("examples/economiser.yaml")).Solve();
        Assert.Equal(loaded[EntropyGeneration], solution[EntropyGeneration]);
        string sample = Readme[Readme.IndexOf("Solution solution", StringComparison.Ordinal)..].Split(';')[0];
        string source = File.ReadAllText(Repository.PathOf("tests/HxOptimize.Cli.Tests/ReadmeTests.cs")).ReplaceLineEndings("\n");
        Assert.Contains(sample.Replace("\n", "\n        "), source);
    }

    [Fact]
    public void TheOutputShownIsWhatTheToolPrints()
    {
        string path = Repository.PathOf("examples/economiser.yaml");
        string text = ToolRun.Of("solve", path).Out;
        Assert.Contains(text.Split("\n\n")[0], Readme);
        Assert.Contains(text, File.ReadAllText(Repository.PathOf("docs/results.md")).ReplaceLineEndings("\n"));
        Assert.Equal(ProblemFile.Load(path).Solve().ToJson(), ToolRun.Of("solve", path, "--json").Out);
    }
}
