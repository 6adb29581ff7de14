using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.VisualBasic.FileIO;

namespace HxOptimize.Cli.Tests;

/// <summary>
/// Inputs and results as version 1 stored them. A later release may add names, and reword messages, but must keep the rest. The
/// stored files are never regenerated; one changes only to correct a wrong number.
/// </summary>
public class Version1Tests
{
    private const double Tolerance = 1e-6;

    private static readonly string Folder = Repository.PathOf("tests/HxOptimize.Cli.Tests/Version1");

    // Words for people, and what depends on where the files lie.
    private static readonly string[] Prose = ["message", "reason", "place", "file"];

    public static TheoryData<string> Commands => [.. File.ReadLines(Path.Combine(Folder, "commands.txt"))];

    /// <summary>A line is the stored result's file name, then the command.</summary>
    [Theory]
    [MemberData(nameof(Commands))]
    public void AStoredInputGivesItsStoredResult(string line)
    {
        string[] words = line.Split(' ');
        string stored = File.ReadAllText(Path.Combine(Folder, "results", words[0]));
        ToolRun run = ToolRun.Of(
            [.. words[1..].Select(word => Path.HasExtension(word) ? Path.Combine(Folder, "inputs", word) : word)]);

        run.Exits(0);
        if (words[0].EndsWith(".json", StringComparison.Ordinal))
        {
            AssertKept(JsonNode.Parse(stored), run.Json, "");
        }
        else
        {
            AssertRowsKept(stored, run.Out);
        }
    }

    private static void AssertKept(JsonNode? stored, JsonNode? now, string path)
    {
        switch (stored)
        {
            case JsonObject members:
                foreach ((string name, JsonNode? value) in members)
                {
                    Assert.True(now is JsonObject && now.AsObject().ContainsKey(name), $"{path}.{name} is gone");
                    if (!Prose.Contains(name))
                    {
                        AssertKept(value, now![name], $"{path}.{name}");
                    }
                }

                break;
            case JsonArray items when path.EndsWith(".warnings", StringComparison.Ordinal):
                Assert.Subset(Codes(now!.AsArray()), Codes(items));
                break;
            case JsonArray items:
                Assert.True(items.Count == now!.AsArray().Count, $"{path} has another length");
                for (int index = 0; index < items.Count; index++)
                {
                    AssertKept(items[index], now[index], path);
                }

                break;
            case JsonValue when stored.GetValueKind() == JsonValueKind.Number:
                AssertNear((double)stored, (double?)now, path);
                break;
            default:
                Assert.True(JsonNode.DeepEquals(stored, now), $"{path}: {stored} became {now}");
                break;
        }
    }

    /// <summary>A sweep is stored in part: each row is preceded by its number.</summary>
    private static void AssertRowsKept(string stored, string now)
    {
        (string[][] rows, string[][] kept) = ([.. Rows(now)], [.. Rows(stored)]);
        foreach (string[] row in kept.Skip(1))
        {
            for (int column = 1; column < row.Length; column++)
            {
                string header = kept[0][column];
                Assert.Contains(header, rows[0]);
                string cell = rows[int.Parse(row[0], CultureInfo.InvariantCulture)][Array.IndexOf(rows[0], header)];
                if (double.TryParse(row[column], CultureInfo.InvariantCulture, out double number))
                {
                    AssertNear(number, double.Parse(cell, CultureInfo.InvariantCulture), header);
                }
                else
                {
                    Assert.Equal(row[column], cell);
                }
            }
        }
    }

    private static IEnumerable<string[]> Rows(string csv)
    {
        using TextFieldParser parser = new(new StringReader(csv)) { Delimiters = [","] };
        while (parser.ReadFields() is { } row)
        {
            yield return row;
        }
    }

    // A slope is a difference of two optima, and a distance or a gap one of two nearly equal losses.
    private static void AssertNear(double stored, double? now, string path) => Near.Absolute(
        stored,
        now,
        ((path.Contains("sensitivities", StringComparison.Ordinal) ? 100 : 1) * Tolerance * Math.Abs(stored)) + 1e-9,
        path);

    private static HashSet<string?> Codes(JsonArray warnings) => [.. warnings.Select(warning => (string?)warning!["code"])];
}
