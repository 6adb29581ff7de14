using System.Text.RegularExpressions;

namespace HxOptimize.Cli.Tests.Docs;

/// <summary>The README and the manual say what the product does.</summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path)).Order(StringComparer.Ordinal),
    ];

    /// <summary>
    /// A YAML block that opens with a comment naming a file is saved as it. A text block after commands is their output.
    /// </summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryCommandRunsAndPrintsWhatIsShown(string page)
    {
        using ScratchFolder folder = new();
        string? printed = null;
        foreach ((string language, string body) in Blocks(page))
        {
            if (language == "yaml" && FileComment().Match(body) is { Success: true } file)
            {
                folder.Write(file.Groups[1].Value, body);
            }

            if (language == "text" && !string.IsNullOrEmpty(printed))
            {
                Assert.Contains(body, printed, StringComparison.Ordinal);
            }

            printed = language == "sh" ? string.Concat(Command().Matches(body).Select(command => Run(command, folder))) : null;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EverySampleIsCompiledAndRun(string page)
    {
        string samples = Squeeze(File.ReadAllText(Repository.PathOf("tests/HxOptimize.Cli.Tests/Docs/SampleTests.cs")));
        Assert.All(
            Blocks(page).Where(block => block.Language == "csharp"),
            block => Assert.Contains(Squeeze(Using().Replace(block.Body, "")), samples, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFile(string page) => Assert.All(
        Link().Matches(Text(page)).Select(link => link.Groups[1].Value),
        target => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, target)), target));

    private static string Text(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    private static IEnumerable<(string Language, string Body)> Blocks(string page) =>
        Block().Matches(Text(page)).Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    private static string Run(Match command, ScratchFolder folder)
    {
        string[] words = [.. Word().Matches(command.Groups["arguments"].Value).Select(word => word.Value.Trim('"'))];
        string Located(string word, int index) =>
            word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word)
            : FileName().IsMatch(word) || (index > 0 && words[index - 1] == "--into") ? folder.PathOf(word)
            : word;

        string output = ToolRun.Of([.. words.Select(Located)]).Exits(0).Out;
        if (command.Groups["target"].Success)
        {
            folder.Write(command.Groups["target"].Value, output);
        }

        return output;
    }

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(
        """^(hxopt|dotnet run --project src/HxOptimize.Cli --) (?<arguments>("[^"]*"|[^"#>|\n])*)(> (?<target>\S+))?""",
        RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex("""
        "[^"]*"|\S+
        """)]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\w/-]+\.(yaml|csv|html)$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\A# (\S+\.yaml)\n")]
    private static partial Regex FileComment();

    [GeneratedRegex(@"^using .*;$", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
