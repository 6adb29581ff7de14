using HxOptimize.Cli.Solving;
using HxOptimize.Cli.Text;
using HxOptimize.Measures;
using HxOptimize.Selection;

namespace HxOptimize.Cli.Selecting;

/// <summary>The result of <c>select</c>: what to buy, each duty's design and runner-up, the front, and advice.</summary>
internal sealed class SelectionText(SelectionResult result, UnitSystem units)
{
    private const int MostChanges = 4;

    private readonly SelectionWords words = new(result, units);

    public void WriteTo(TextWriter output)
    {
        if (result.Selection.Name is { } name)
        {
            output.WriteWrapped(name);
        }

        foreach (FormattableString cause in result.Causes)
        {
            output.WriteHanging($"{words.Failure}: {Wording.Render(cause, units)}");
        }

        if (result.Purchase is { } purchase)
        {
            WritePurchase(output, purchase);
            WriteDuties(output);
            WriteFront(output);
        }

        foreach ((int index, Warning warning) in words.Warnings.Index())
        {
            output.Write(index == 0 ? "\n" : "");
            output.WriteHanging($"Warning {warning.Code}: {warning.MessageIn(units)}");
        }

        WriteColumns(output);
    }

    private void WriteColumns(TextWriter output)
    {
        output.WriteLine();
        output.WriteLine("Catalogue columns");
        TextTable table = result.Selection.Columns.Aggregate(new TextTable("ll"), (rows, column) =>
            rows.Add(column.Name, $"from \"{column.Header}\"{(column.Unit is [_, ..] ? $", in {column.Unit}" : "")}"));
        (result.Selection.UnreadHeaders is [] ? table
            : table.Add("not read", string.Join(", ", result.Selection.UnreadHeaders.Take(30)))).WriteTo(output);
    }

    private void WritePurchase(TextWriter output, Purchase purchase)
    {
        output.WriteWrapped(
            $"{(result.IsProven ? "Least" : "Best so far:")} {words.Objective}: {words.Value(result.Value!.Value)}");
        output.WriteWrapped(words.Proof);
        output.WriteLine();
        TextTable table = new TextTable("llrrr")
            .Add("duty", "units", "price", purchase.Area is null ? "" : "area", "loss a year");
        foreach (string[] row in result.Duties.Select(words.Row).Append(words.Total(purchase)).Append(words.Limits())
            .OfType<string[]>())
        {
            table.Add(row);
        }

        table.WriteTo(output);
        if (purchase.AnnualCost is { } cost)
        {
            output.WriteWrapped($"Annual cost {words.Price(cost)}: {words.CostParts(purchase)}", "  ");
        }
    }

    private void WriteDuties(TextWriter output)
    {
        foreach (DutyResult duty in result.Duties)
        {
            output.WriteLine();
            output.WriteWrapped($"{duty.Duty.Name}: {duty.Choice}");
            (string Name, string Value)[] design = [.. words.Design(duty)];
            output.WriteItems("  ", design.Take(2).Select(line => line.Value));
            design.Skip(2).Aggregate(new TextTable("ll"), (table, line) => table.Add(line.Name, line.Value)).WriteTo(output);
            output.WriteItems("  perfectness: ",
                SelectionWords.Scores.Select(score => $"{score.Name} {Figures.Score(duty.Solution![score.Score])}"));
            output.WriteWrapped(words.RunnerUp(duty), "  runner-up:   ");
            string others = duty.Dropped.Any() ? "; --json says why the others do not" : "";
            output.WriteWrapped(SelectionWords.Candidates(duty) + others, "  candidates:  ");
        }
    }

    private void WriteFront(TextWriter output)
    {
        if (result.Front is not { } front)
        {
            return;
        }

        output.WriteLine();
        output.WriteLine(
            $"Price against exergy loss, within the limits{(front.Any(words.IsChosen) ? " (* is the choice above)" : "")}");
        bool priced = result.Selection.ExergyPrice is not null;
        TextTable table = new TextTable("lrrrl").Add("", "price", "loss a year", priced ? "payback" : "", "units that change");
        foreach ((int index, Purchase point) in front.Index())
        {
            table.Add([words.IsChosen(point) ? "*" : "", .. words.Step(index, MostChanges)]);
        }

        table.WriteTo(output);
        output.WriteWrapped(
            priced ? "Payback is that of the step from the line above, without interest."
                : "Give an exergy_price to see the payback of each step.", "  ");
    }
}
