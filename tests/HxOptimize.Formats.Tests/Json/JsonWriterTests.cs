using System.Text.Json.Nodes;
using HxOptimize.Formats.Json;

namespace HxOptimize.Formats.Tests.Json;

public class JsonWriterTests
{
    [Fact]
    public void DottedNamesNestAndNoNumberIsNaN()
    {
        string text = JsonWriter.ToText(json =>
        {
            json.Number("a.b.c", double.NaN);
            json.Number("a.b.d", double.PositiveInfinity);
            json.Objects("a.list", [2], item => json.Integer("x.y", item));
            json.Number("a.zero", -0.0);
            json.Keyed("keyed", [new("p.q", 0.5)]);
        });
        Assert.Equal(
            """{"a":{"b":{"c":null,"d":"Infinity"},"list":[{"x":{"y":2}}],"zero":0},"keyed":{"p.q":0.5}}""",
            JsonNode.Parse(text)!.ToJsonString());
    }

    [Fact]
    public void ControlCharactersAreEscaped() =>
        Assert.DoesNotContain(
            JsonWriter.ToText(json => json.Text("name", "\e[2J\u009B\u007F")), c => char.IsControl(c) && c != '\n');

    [Fact]
    public void GroupingBringsPrefixesTogether() =>
        Assert.Equal(["a.x.p", "a.x.q", "a.y", "b"], JsonWriter.Grouped(["a.x.p", "b", "a.y", "a.x.q"], name => name));
}
