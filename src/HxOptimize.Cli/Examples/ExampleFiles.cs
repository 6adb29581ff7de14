using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace HxOptimize.Cli.Examples;

/// <summary>
/// The files of the examples folder, which the build embeds. A path is relative to that folder, with forward slashes.
/// </summary>
internal static partial class ExampleFiles
{
    private const string Root = "examples/";

    private static readonly Assembly Tool = typeof(ExampleFiles).Assembly;

    private static readonly Dictionary<string, string> Resources = Tool.GetManifestResourceNames()
        .Where(name => name.StartsWith(Root, StringComparison.Ordinal))
        .ToDictionary(name => name[Root.Length..].Replace('\\', '/'));

    public static IEnumerable<string> Paths =>
        Resources.Keys.OrderBy(path => path.Count('/')).ThenBy(path => path, StringComparer.Ordinal);

    public static bool IsYaml(string path) => path.EndsWith(".yaml", StringComparison.Ordinal);

    public static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    public static byte[] Bytes(string path)
    {
        using Stream stream = Tool.GetManifestResourceStream(Resources[path])!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string[] Lines(string path) => Encoding.UTF8.GetString(Bytes(path)).ReplaceLineEndings("\n").Split('\n');

    /// <summary>
    /// The files that a YAML file names, and the tables that its comments mention, such as one for <c>--cases</c>.
    /// </summary>
    public static IEnumerable<string> NamedBy(string path) =>
        from line in IsYaml(path) ? Lines(path) : []
        from match in FileName().Matches(line)
        where !IsYaml(match.Value) || !line[..match.Index].Contains('#')
        let named = match.Value.StartsWith(Root, StringComparison.Ordinal)
            ? match.Value[Root.Length..]
            : new Uri(new Uri("file:///" + path), match.Value).AbsolutePath[1..]
        where Resources.ContainsKey(named)
        select named;

    [GeneratedRegex(@"[\w./-]+\.(yaml|csv|tsv|xlsx)\b")]
    private static partial Regex FileName();
}
