using HxOptimize.Formats.ProblemFiles;
using HxOptimize.Formats.Results;
using HxOptimize.Formats.Yaml;

namespace HxOptimize.Formats.Tests.ProblemFiles;

public class SchemaTests
{
    private static readonly string Problem = ProblemSchema.Document();

    [Fact]
    public void TheGeneratedFilesAreCurrent()
    {
        Generated.AssertCurrent("problem-schemas/problem.schema.json", Problem);
        Generated.AssertCurrent("problem-schemas/result.schema.json", ResultSchema.Document());
        Generated.AssertCurrent("docs/quantities.md", QuantityPage.Text());
    }

    [Fact]
    public void EveryExampleIsValid()
    {
        string[] problems =
        [
            .. Directory.EnumerateFiles(Repository.PathOf("examples"), "*.yaml", SearchOption.AllDirectories)
                .Where(path => !ProblemDocument.IsSelection(YamlReader.Load(path, new()))),
        ];
        Assert.NotEmpty(problems);
        Assert.All(problems, path => Generated.AssertValid(Problem, YamlAsJson.Convert(File.ReadAllText(path))));
    }

    [Theory]
    [InlineData("fixed_stream: {fluid: {ethylene_glycol: {max: 40 %}}, mass_flow: {one_of: [1 kg/s, 0]}}", true)]
    [InlineData("fixed_stream: {fluid: {one_of: [water, {table: oil.csv}]}, capacity_rate: infinite}", true)]
    [InlineData("sweep: {constraints.duty: {from: 1 kW, to: 2 kW, points: 3}, exchanger.arrangement: [parallel]}", true)]
    [InlineData("constraints: {q0: 1 kW, effectiveness: {min: 0.5}, fixed_stream: {reynolds: 100}}", true)]
    [InlineData("fixed_stream: {inlet_temperature: 600}", false)]
    [InlineData("fixed_stream: {inlet_temprature: 600 K}", false)]
    [InlineData("exchanger: {arrangement: spiral}", false)]
    [InlineData("constraints: {duty: free}", false)]
    [InlineData("envelope: {ambient_temperature: {min: 0 C}}", false)]
    [InlineData("{minimize: duty, maximize: ntu}", false)]
    [InlineData("version: 2", false)]
    public void TheProblemSchemaTellsRightFromWrong(string yaml, bool valid) =>
        Assert.Equal(valid, Generated.Violations(Problem, YamlAsJson.Convert(yaml)).Length == 0);
}
