using HxOptimize.Cli.Examples;
using HxOptimize.Formats.Results;

namespace HxOptimize.Cli.Tests;

public class ExampleTests
{
    private static readonly string ResultSchemaText = ResultSchema.Document();

    public static TheoryData<string> Solvable =>
        [.. Example.All.Where(example => example.Command == "solve").Select(example => example.Name)];

    // From the textbook relations, with SciPy's brentq and bounded scalar search.
    [Theory]
    [InlineData("economiser", "objective.value", 39.32810675004964)]
    [InlineData("parallel-flow", "objective.value", 40.358170681056635)]
    [InlineData("stirred-tank", "objective.value", 3869.7257323510535)]
    [InlineData("stirred-bath", "objective.value", 12.665825963984702)]
    [InlineData("jacketed-vessel", "objective.value", 28.4064959432161)]
    [InlineData("entransy", "objective.value", 22499999.99755987)]
    [InlineData("area-limit", "objective.value", 30952.542214301215)]
    [InlineData("arrangement-choice", "objective.value", 21.219751315204537)]
    [InlineData("envelope", "objective.value", 22.500000000000007)]
    [InlineData("entropy-peak", "objective.value", 108.57501746716133)]
    [InlineData("oil-cooler", "duty", 146899.59136424004)]
    [InlineData("condenser", "controlled_stream.mass_flow", 21.241470890833718)]
    [InlineData("sizing", "exchanger.area", 25.326815620508977)]
    public void AnExampleHasItsIndependentAnswer(string example, string name, double expected)
    {
        ToolRun run = ToolRun.Of("solve", Repository.PathOf($"examples/{example}.yaml"), "--json").Exits(0);
        Near.Relative(expected, (double?)run.At(name), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Solvable))]
    public void AnExampleWrittenOutSolvesToAValidResultThatFitsTheScreensWidth(string name)
    {
        using ScratchFolder folder = new();
        ToolRun.Of("new", name, "--into", folder.Root).Exits(0);
        string path = folder.PathOf(Example.Find(name).Files()[0].Target);
        Generated.AssertValid(ResultSchemaText, ToolRun.Of("solve", path, "--json").Exits(0).Out);
        Assert.All(
            ToolRun.Of("solve", path, "--units", "us").Exits(0).Out.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void NewListsAndPrintsExamples()
    {
        Assert.Matches("economiser +Flue-gas economiser", ToolRun.Of("new").Exits(0).Out);
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("examples/economiser.yaml")), ToolRun.Of("new", "Economiser.yaml").Exits(0).Out);
        Assert.Contains("did you mean economiser?", ToolRun.Of("new", "economizer").Exits(2).Error);
    }

    [Fact]
    public void NewOverwritesNothing()
    {
        using ScratchFolder folder = new();
        string path = folder.Write("economiser.yaml", "mine");
        Assert.Contains("exists already", ToolRun.Of("new", "economiser", "--into", folder.Root).Exits(2).Error);
        Assert.Equal("mine", File.ReadAllText(path));
    }
}
