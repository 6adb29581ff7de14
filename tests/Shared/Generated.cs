using System.Text.Json;
using Json.Schema;

namespace HxOptimize.Testing;

/// <summary>Checks on the checked-in files that the code generates.</summary>
internal static class Generated
{
    /// <summary>Fails if the file differs from the text. With <c>HXOPT_REGENERATE=1</c> it rewrites the file instead.</summary>
    public static void AssertCurrent(string relativePath, string text)
    {
        string path = Repository.PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("HXOPT_REGENERATE") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        Assert.True(
            File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings("\n") == text,
            $"{relativePath} is out of date. Run: HXOPT_REGENERATE=1 dotnet test");
    }

    /// <summary>What a schema finds wrong with a JSON document; empty if it is valid.</summary>
    public static string[] Violations(string schema, string json)
    {
        using JsonDocument document = JsonDocument.Parse(json);
        EvaluationResults results = JsonSchema.FromText(schema, new() { SchemaRegistry = new() })
            .Evaluate(document.RootElement, new() { OutputFormat = OutputFormat.List });
        return results.IsValid ? [] :
        [
            .. (results.Details ?? [])
                .SelectMany(detail => detail.Errors?.Select(error => $"{detail.InstanceLocation}: {error.Value}") ?? []),
            "the document is not valid",
        ];
    }

    public static void AssertValid(string schema, string json) => Assert.Equal("", string.Join('\n', Violations(schema, json)));
}
