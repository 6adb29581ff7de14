namespace HxOptimize.Cli.Tests.Robustness;

/// <summary>Faults around the real process: each ends cleanly, changes no file and leaves none behind.</summary>
public sealed class FaultTests : IDisposable
{
    private const string Sweep = "sweep seasons.yaml --cases seasons.csv";

    private readonly Inputs inputs = new();

    public FaultTests()
    {
        inputs.Folder.Write("old", "old");
        inputs.Folder.Write("old.html", "old");
    }

    public void Dispose() => inputs.Dispose();

    [Theory]
    [InlineData("check absent.yaml", "absent.yaml: there is no such file")]
    [InlineData("solve absent.yaml --report old", "absent.yaml: there is no such file")]
    [InlineData("sweep seasons.yaml --cases absent.csv --out old", "absent.csv: there is no such file")]
    [InlineData("rate absent.csv --out old", "absent.csv: there is no such file")]
    [InlineData("select selection.yaml --set catalogue=absent.csv --report old", "there is no such file")]
    [InlineData("check .", "is a folder")]
    [InlineData("solve .", "is a folder")]
    [InlineData("sweep .", "is a folder")]
    [InlineData("rate . --out old", "is a folder")]
    [InlineData("select .", "is a folder")]
    [InlineData("solve economiser.yaml --report .", "is a folder")]
    [InlineData(Sweep + " --out old --report absent/r.html", "its folder does not exist")]
    [InlineData("rate log.csv --out /proc/out.csv", "cannot be written")]
    [InlineData("select selection.yaml --report old/r.html", "cannot be written")]
    [InlineData("new seasons --into old", "old")]
    [InlineData("solve table-fluid.yaml --report wax.csv", "is an input")]
    [InlineData(Sweep + " --out ./seasons.csv", "is an input")]
    [InlineData("rate /dev/stdin --out log.csv <log.csv", "is an input")]
    [InlineData("select selection.yaml --report vapour.yaml", "is an input")]
    [InlineData(Sweep + " --out old --report ./old", "another output")]
    [InlineData("rate log.csv --out new --report new", "another output")]
    [InlineData("rate log.csv --out - --report -", "only one of")]
    [InlineData("new economiser >/dev/full", "No space left")]
    [InlineData("check economiser.yaml >/dev/full", "No space left")]
    [InlineData("solve economiser.yaml --report /dev/full", "No space left")]
    [InlineData(Sweep + " --out old --report /dev/full", "No space left")]
    [InlineData("rate log.csv --out /dev/full --report old", "No space left")]
    [InlineData("select selection.yaml >/dev/full", "No space left")]
    public void AFaultIsNamedAndChangesNothing(string line, string cause) =>
        Assert.Contains(cause, Unchanging(() => Shell($"hxopt {line}")).Exits(2).Error);

    [Fact]
    public void AnInputSurvivesUnderEitherKindOfLink()
    {
        string log = inputs.Read("log.csv");
        Assert.Contains("is an input", Shell("ln -s log.csv soft; hxopt rate soft --out log.csv").Exits(2).Error);
        Shell("ln log.csv hard; hxopt rate log.csv --out hard").Exits(0);
        Assert.Equal(log, inputs.Read("log.csv"));
        Assert.Contains("exergy_loss", inputs.Read("hard"));
    }

    [Theory]
    [InlineData("new", 0)]
    [InlineData("check economiser.yaml", 0)]
    [InlineData("solve economiser.yaml --set 'constraints.duty=9 MW'", 1)]
    [InlineData("sweep design-map.yaml --set 'sweep.ambient_temperature={from: 1 C, to: 2 C, points: 5e5}'", 0)]
    [InlineData("rate log.csv --json", 0)]
    [InlineData("select selection.yaml", 0)]
    public void AClosedPipeEndsQuietly(string line, int code) =>
        Assert.Empty(Unchanging(() => Shell($"hxopt {line} | true")).Exits(code).Error);

    [Fact]
    public void AClosedPipeCostsNoFile()
    {
        Shell("hxopt sweep design-map.yaml --json --out old | true").Exits(0);
        Assert.Equal(1 + (29 * 61), File.ReadAllLines(inputs.Folder.PathOf("old")).Length);
    }

    [Theory]
    [InlineData("INT", "solve slow.yaml --report old")]
    [InlineData("INT", "sweep design-map.yaml --set 'sweep.ambient_temperature={from: 1 C, to: 2 C, points: 5e5}' --out old")]
    [InlineData("TERM", "select selection.yaml --set catalogue=large.csv --set max_units_per_duty=20 --report old")]
    [InlineData("TERM", "rate silent --out old --report old.html")]
    [InlineData("HUP", "rate <(cat log.csv; yes \"$(tail -n 1 log.csv)\" 2>&-) --out old")]
    public void ASignalEndsTheRunAndLeavesNoDraft(string signal, string line)
    {
        string Choices(string unit) => $"{{one_of: [{string.Join(", ", Enumerable.Range(1, 300).Select(n => $"{n} {unit}"))}]}}";
        inputs.Folder.Write("slow.yaml", $$"""
            fixed_stream: {fluid: water, inlet_temperature: 90 degC, mass_flow: {{Choices("kg/min")}} }
            controlled_stream: {fluid: water, inlet_temperature: {min: 5 degC}, mass_flow: {{Choices("kg/min")}} }
            exchanger: {conductance: {max: 9 kW/K} }
            constraints: {duty: 5 kW}
            minimize: entropy_generation
            """);
        inputs.Folder.Write(
            "large.csv",
            "model,conductance [W/K],area [m2],price\n"
            + string.Concat(Enumerable.Range(1, 10_000).Select(n => $"M{n},{n},1,{n}\n")));
        ToolRun run = Unchanging(() =>
        {
            using ToolProcess tool = new(inputs.Folder, $"mkfifo silent; hxopt {line}");
            return tool.Signal(signal, when: () => inputs.Folder.Names.Any(name => name[0] == '.'));
        });
        Assert.Contains("interrupted", run.Exits(130).Error);
    }

    private ToolRun Shell(string line) => ToolProcess.Run(inputs.Folder, line);

    private ToolRun Unchanging(Func<ToolRun> act)
    {
        (string, string)[] Files() =>
            [.. inputs.Folder.Names.Where(name => name != "silent").Select(name => (name, inputs.Read(name)))];
        (string, string)[] before = Files();
        ToolRun run = act();
        Assert.Equal(before, Files());
        return run;
    }
}
