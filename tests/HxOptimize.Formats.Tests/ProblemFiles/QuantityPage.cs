using System.Text;
using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Formats.Tests.ProblemFiles;

/// <summary>Generates docs/quantities.md from the declarations.</summary>
internal static class QuantityPage
{
    private const string Fixed = "fixed_stream.";
    private const string Controlled = "controlled_stream.";

    public static string Text()
    {
        StringBuilder page = new("""
            # Quantities

            <!-- Generated from the declarations by: HXOPT_REGENERATE=1 dotnet test -->

            A quantity has one name: in a [problem file](problem-format.md), a constraint, an objective, `--set`, a CSV
            header and the [JSON result](results.md). `STREAM` stands for `fixed_stream` or `controlled_stream`. The unit is that
            of JSON and of the C# library; a file may use any other.

            """.ReplaceLineEndings("\n"));
        page.Append("\nShort names: ")
            .AppendJoin(", ", Quantities.Aliases.Select(alias => $"`{alias.Name}` for `{alias.Quantity}`")).Append(".\n");
        Quantity[] all = [.. Quantities.All.Where(quantity => !quantity.Name.StartsWith(Controlled, StringComparison.Ordinal))];
        page.Append("\n## Inputs\n\n| name | unit | values | meaning |\n|---|---|---|---|\n");
        page.AppendJoin("", all.Where(input => input.IsInput).Select(
            input => $"| `{Name(input)}` | {input.Unit} | {Values(input)} | {input.Description} |\n"));
        page.Append("\n## Results\n\n| name | unit | meaning |\n|---|---|---|\n");
        page.AppendJoin("", all.Where(result => !result.IsInput).Select(
            result => $"| `{Name(result)}` | {result.Unit} | {result.Description} |\n"));
        return page.ToString();
    }

    private static string Name(Quantity quantity) =>
        Quantities.Find(quantity.Name.Replace(Fixed, Controlled)) is null
            ? quantity.Name
            : quantity.Name.Replace(Fixed, "STREAM.");

    private static string Values(Quantity input) => input switch
    {
        { IsNumber: false } => string.Join(", ", input.Choices.Select(
            (choice, code) => $"`{choice}`{(code == input.Default ? " (default)" : "")}"
                + string.Concat(
                    input.ChoiceAliases.Where(alias => alias.Index == code).Select(alias => $" or `{alias.Spelling}`")))),
        { Range.Max: < double.PositiveInfinity } =>
            Wording.Render(
                $"{(input.Range.IsInteger ? "whole, " : "")}{input.Of(input.Range.Min)} to {input.Of(input.Range.Max)}"),
        _ => (input.Range.IncludesMin ? "0 or more" : "above 0") + (input.Range.IncludesMax ? ", or `infinite`" : ""),
    };
}
