using HxOptimize.Formats.Yaml;

namespace HxOptimize.Formats.Tests.Yaml;

public class YamlReaderTests
{
    [Fact]
    public void AnOwnKeyWinsOverAMergedOneAndNodesKeepTheirPlaces()
    {
        YamlMap root = YamlReader.Parse("a: &base {x: 1, y: 2}\r\nB-c:\r\n\u00A0 Y: 3\r\n  <<: *base\r\n", "f", new());
        YamlMap merged = Assert.IsType<YamlMap>(root["b_c"]);
        Assert.Equal(new YamlScalar(new("f", 3, 6), "3"), merged["y"]);
        Assert.Equal(new YamlScalar(new("f", 1, 14), "1"), merged["x"]);
    }

    [Theory]
    [InlineData("a: [1, 2\nb: 3\n", "f:1:4: this [ is never closed")]
    [InlineData("z: 1\na: {min: 1\nb: 3\n", "f:2:4: this { is never closed")]
    [InlineData("a:\n\tb: 1\n", "f:2:1: this line is indented with a tab")]
    [InlineData("a:\n  b: 1\n c: 2\n", "check the indentation")]
    [InlineData("# c\nz: 1 # d\ny: 2\na:\n\tb: 1\n\tc: 2\n", "f:5:1: this line is indented with a tab")]
    [InlineData("a:\n  b: 1\n  area:5 m2\n  c: 1\n", "f:3:3: expected \"key: value\"")]
    [InlineData("a:\n  area = 5 m2\n  c: 1\n", "f:2:3: expected \"key: value\"")]
    [InlineData("```yaml\na: 1\nA: 2\n```\n", "f:3:1: the key")]
    [InlineData("a: b: c\n", "is in quotes")]
    [InlineData("a: \"b\n", "never closed")]
    [InlineData("a: 1\n---\nb: 2\n", "f:3:1: a second document")]
    [InlineData("a: &a [*a]\n", "f:1:8: the alias")]
    [InlineData("# nothing\n", "the file is empty")]
    [InlineData("- a\n", "not a list")]
    [InlineData("a: 1\nA: 2\n", "f:2:1: the key \"A\" is given twice: also on line 1")]
    [InlineData("a: {min: 1,5 bar}", "f:1:10: the comma in \"1,5 bar\"")]
    [InlineData("a: {min: 1,500,000 W, max: 2 MW}", "\"1,500,000 W\"")]
    [InlineData("a: [0,5, 1,5]", "\"0,5\"")]
    [InlineData("a: [0,5 bar]", "\"0,5 bar\"")]
    public void AFaultNamesItsCause(string text, string expected) => Assert.Contains(expected, Refusal(text));

    [Theory]
    [InlineData("a: [1,2,3]")]
    [InlineData("a: [1 m2,2 m2,3 m2]")]
    [InlineData("a: [1, 2, \"1,5\"]")]
    public void CommasBetweenValuesAreNotDecimalCommas(string text)
    {
        YamlFaults faults = new();
        Assert.Equal(3, Assert.IsType<YamlList>(YamlReader.Parse(text, "f", faults)["a"]).Items.Count);
        Assert.Empty(faults.All);
    }

    [Fact]
    public void InputPastALimitIsRefused()
    {
        static string Chain(int uses) => "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(1, 40).Select(
            level => $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", uses))}]\n"));

        Assert.Contains("aliases expanded", Refusal(Chain(uses: 9)));
        Assert.Contains("nesting", Refusal(Chain(uses: 1)));
        Assert.Contains("nesting", Refusal("a: " + new string('[', 5000)));
        Assert.Contains("1 MiB", Refusal(new string('#', YamlReader.MostBytes + 1)));
    }

    private static string Refusal(string text) => Assert.Throws<InputException>(() =>
    {
        YamlFaults faults = new();
        YamlReader.Parse(text, "f", faults);
        faults.ThrowIfAny();
    }).Message;
}
