using System.Text.Json.Nodes;
using HxOptimize.Formats.Json;
using HxOptimize.Formats.ProblemFiles;
using HxOptimize.Problems;

namespace HxOptimize.Formats.Results;

/// <summary>The JSON Schema of what <see cref="SolutionJson"/> writes.</summary>
internal static class ResultSchema
{
    public static string Document() => Build().ToDocument("HxOptimize result");

    /// <summary>The schema, which has no references and so can stand inside another.</summary>
    public static JsonObject Build()
    {
        JsonObject root = Schema.Object("The result of one problem, in SI units, with temperatures in K.")
            .Property("version", Schema.Of("integer", "The version of this format.").With("const", 1), required: true)
            .Property("name", Schema.Of("string|null", "The problem's name."), required: true)
            .Property(
                "status", Schema.Words(Enum.GetValues<Status>().Select(ResultWords.Of), "How solving ended."), required: true)
            .Property("message", Schema.Of("string|null", "Why there is no design; null when solved."), required: true)
            .Property("objective", Objective(), required: true);
        foreach (Quantity quantity in Quantities.All)
        {
            root.Property(quantity.Name, Of(quantity));
        }

        return root
            .Property("pinch.place", Schema.Of("string|null", "Where the temperatures are closest, in words."))
            .Property("worst_case", ByName("With an envelope: the conditions at which the result stands."), required: true)
            .Property(
                "within_one_percent",
                ByName("For a control that is best at infinity: the value that comes within 1 % of the optimum."),
                required: true)
            .Property(
                "active_constraints", Schema.Array(Schema.Of("string"), "The names of the limits that bind."), required: true)
            .Property(
                "sensitivities", ByName("The objective's derivative by each limit that binds and each given input."),
                required: true)
            .Property("warnings", Schema.Warnings(), required: true);
    }

    private static JsonObject Objective() => Schema.Object("What was optimised; null for a rating or a sizing.")
        .With("type", new JsonArray("object", "null"))
        .Property("name", Schema.Of("string", "The quantity."), required: true)
        .Property("sense", Schema.Words(["minimize", "maximize"], "Which way is better."), required: true)
        .Property("value", Schema.ResultNumber("Its optimal value."), required: true)
        .Property(
            "proof",
            Schema.Words([.. Enum.GetValues<Proof>().Select(ResultWords.Of), null], "Why the design is known to be optimal."),
            required: true);

    public static JsonObject Of(Quantity quantity) =>
        Keys.IsFluid(quantity) ? Schema.Object(quantity.Description).With("type", new JsonArray("string", "object", "null"))
        : !quantity.IsNumber ? Schema.Words([.. quantity.Choices, null], quantity.Description)
        : quantity.Range.IsInteger ? Schema.Of("integer|null", quantity.Description)
        : Schema.ResultNumber(quantity.Description, quantity.Dimension);

    private static JsonObject ByName(string description) =>
        Schema.Dictionary(Schema.ResultNumber("In SI units."), $"{description} The keys are full dotted names.");
}
