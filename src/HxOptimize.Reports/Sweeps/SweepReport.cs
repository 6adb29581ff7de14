using HxOptimize.Measures;
using HxOptimize.Problems;
using HxOptimize.Reports.Charts;
using HxOptimize.Reports.Pages;

namespace HxOptimize.Reports.Sweeps;

/// <summary>The HTML report of a sweep.</summary>
internal sealed class SweepReport(SweepSample sample, UnitSystem units)
{
    /// <summary>The name of the column along the plots; by default the longest axis.</summary>
    public string? X { get; init; }

    /// <summary>Whether the results share a plot, each divided by its maximum.</summary>
    public bool Normalize { get; init; }

    /// <param name="summary">How the rows ended.</param>
    /// <param name="reasons">Why the first few that were not solved were not.</param>
    /// <param name="warnings">Where the model does not hold.</param>
    public string ToHtml(string summary, IEnumerable<string> reasons, IEnumerable<(string Code, string Text)> warnings)
    {
        Problem problem = sample.Problem;
        Page page = new(string.IsNullOrWhiteSpace(problem.Name) ? "Sweep" : problem.Name, $"Sweep of {summary}", units);
        SweepCharts charts = new(sample, X, units);
        List<Chart> curves = Normalize ? charts.Normalized() : charts.Families();
        List<Chart> maps = Normalize ? [] : charts.Maps();
        page.Warnings(warnings).Charts(curves);
        if (maps.Exists(map => map.HasData))
        {
            page.Section("Maps").Charts(maps);
        }

        if (charts.LeavesOut)
        {
            page.Note("The plots show an evenly spaced part of the sweep. The CSV and the extremes cover every row.");
        }

        if (Extremes(page) is { Rows.Count: > 0 } extremes)
        {
            page.Section("Extremes").Tables(extremes);
            if (sample.Axes.Count > 1)
            {
                IEnumerable<string> names = sample.Axes.Select(axis => Labels.InSentence(axis.Parameter.Name));
                page.Note($"A place is given by {Wording.List(names, "and")}.");
            }
        }

        foreach ((int index, string reason) in reasons.Index())
        {
            (index == 0 ? page.Section("The first rows that were not solved") : page).Paragraph(reason);
        }

        return page.Section("Inputs").Tables(Swept(), Held(page)).ToHtml();
    }

    private Table Extremes(Page page)
    {
        Table table = new("Result", "Least", "At", "Greatest", "At");
        foreach ((int index, SampledColumn column) in sample.Columns.Index().Where(column => !column.Item.IsSwept))
        {
            if ((sample.Least[index], sample.Greatest[index]) is ({ } least, { } greatest))
            {
                // Where a result is constant, only rounding would pick the place.
                bool constant = greatest.Value - least.Value <= 1e-9 * Math.Abs(least.Value);
                table.Row(
                    Labels.Of(column.Name), page.Show(least.Value, column.Dimension), constant ? "" : PlaceOf(least),
                    page.Show(greatest.Value, column.Dimension), constant ? "" : PlaceOf(greatest));
            }
        }

        return table;
    }

    private string PlaceOf(Extreme extreme) => string.Join(
        ", ", sample.Axes.Zip(sample.IndicesOf(extreme.Point), Show).Prepend(extreme.Case).OfType<string>());

    private string Show(SampledAxis axis, int index) => sample.Show(axis.Parameter.Quantity, axis.ValueAt(index), units);

    private Table Swept() => sample.Axes.Aggregate(new Table("Swept", "Values"), (table, axis) => table.Row(
        Labels.Of(axis.Parameter.Name),
        axis.Count <= Palette.Count
            ? string.Join(", ", Enumerable.Range(0, axis.Count).Select(index => Show(axis, index)))
            : Wording.Render($"{axis.Count} values from {Show(axis, 0)} to {Show(axis, axis.Count - 1)}")));

    private Table Held(Page page)
    {
        Problem problem = sample.Problem;
        Table table = new("In every row", "");
        bool IsHeld(Limit limit) =>
            !double.IsNaN(limit.Min) && !double.IsNaN(limit.Max) && !sample.Columns.Any(column => column.Name == limit.Key);
        if (problem.Objective is { } objective)
        {
            table.Row(Labels.Of(objective.Quantity.Name), objective.Sense == Sense.Minimize ? "minimised" : "maximised");
        }

        foreach ((Quantity input, double value) in problem.Given.Where(given => !double.IsNaN(given.Value)))
        {
            table.Row(Labels.Of(input.Name), sample.Show(input, value, units));
        }

        foreach (Quantity control in problem.ControlledInputs)
        {
            bool limitIsSwept =
                sample.Columns.Any(column => column.Name.StartsWith(control.Name + ".m", StringComparison.Ordinal));
            int index = limitIsSwept ? -1 : Limit.IndexOf(problem.Controls, control);
            table.Row(Labels.Of(control.Name), index < 0 ? "chosen" : $"chosen, {Labels.Range(problem.Controls[index], page)}");
        }

        foreach (Limit limit in problem.Limits.Where(IsHeld))
        {
            table.Row(Labels.Of(limit.Key), Labels.Range(limit, page));
        }

        return problem.Conditions.Aggregate(
            table, (rows, limit) => rows.Row(Labels.Of(limit.Quantity.Name), $"worst of {Labels.Range(limit, page)}"));
    }
}
