using HxOptimize.Formats.Text;

namespace HxOptimize.Formats.Yaml;

/// <summary>Where a piece of input stands: in a file, or in a command-line option, which has no line.</summary>
internal sealed record Place(string? File, int? Line = null, int? Column = null)
{
    /// <summary>Whether it is in a command-line option, such as <c>--set</c>.</summary>
    public bool IsOption => Line is null;

    public InputFault Fault(string? name, string cause) => new(name, cause) { File = File, Line = Line, Column = Column };
}

/// <summary>A node of a YAML document, with aliases and merge keys resolved.</summary>
internal abstract record YamlNode(Place Place)
{
    /// <summary>What a message calls it.</summary>
    public abstract string Shown { get; }
}

/// <summary>A single value, as typed. Its text is empty when it is missing.</summary>
internal sealed record YamlScalar(Place Place, string Text) : YamlNode(Place)
{
    /// <summary>The text as a key: in lower case, with underscores for spaces and hyphens.</summary>
    public string AsKey => KeyOf(Text);

    public override string Shown => Text.Length == 0 ? "nothing" : Quote.Of(Text);

    public static string KeyOf(string text) => Typography.Plain(text).ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
}

internal sealed record YamlList(Place Place, IReadOnlyList<YamlNode> Items) : YamlNode(Place)
{
    public override string Shown => "a list";
}

/// <summary>Keys and their values, in the order of the file. No two keys are the same in any letter case.</summary>
internal sealed record YamlMap(Place Place, IReadOnlyList<YamlEntry> Entries) : YamlNode(Place)
{
    public override string Shown => "keys and values";

    /// <summary>The value of a key, given in lower case; null if it is absent.</summary>
    public YamlNode? this[string key] => Entries.FirstOrDefault(entry => entry.Name == key)?.Value;
}

/// <summary>A value whose fault has been reported, so that it needs no other.</summary>
internal sealed record YamlInvalid(Place Place) : YamlNode(Place)
{
    public override string Shown => "a faulty value";
}

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    /// <summary>The key in its plain spelling.</summary>
    public string Name { get; } = Key.AsKey;

    /// <summary>Whether it is passed over at the top level: editors write $schema, and x- keys are a place for anchors.</summary>
    public bool IsIgnored => Name is "$schema" or ['x', '_', ..];
}
