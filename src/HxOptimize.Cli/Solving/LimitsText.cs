using HxOptimize.Cli.Text;
using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Cli.Solving;

/// <summary>The limits that a design sits on, and what relaxing each is worth.</summary>
internal sealed class LimitsText(Solution solution, Figures figures)
{
    public void WriteTo(TextWriter output)
    {
        if (solution.ActiveLimits.Count == 0)
        {
            return;
        }

        bool optimised = solution.Objective is not null && solution.Controls.Count > 0;
        TextTable table = new("ll");
        foreach (ActiveLimit active in solution.ActiveLimits)
        {
            Limit limit = active.Limit;
            string relation = limit.IsEquality ? "=" : active.Value == limit.Min ? "≥" : "≤";
            table.Add(
                $"{limit.Quantity} {relation} {figures.Of(limit.Quantity, active.Value, Figures.Full)}",
                optimised ? Worth(active) : "");
        }

        output.WriteLine();
        output.WriteLine(optimised ? "Limits that bind, and what easing each does to the objective" : "Limits that bind");
        table.WriteTo(output);
    }

    private string Worth(ActiveLimit active)
    {
        Objective objective = solution.Objective!;
        if (solution.SensitivityTo(active) is not { } slope)
        {
            return active.Limit.Quantity.Range.IsInteger ? "a whole number: try the next" : "no slope at this point";
        }

        if (slope == 0)
        {
            return "no gain";
        }

        double direction = active.Limit.IsEquality ? -Math.Sign(slope * objective.Sign)
            : active.Value == active.Limit.Min ? -1
            : 1;
        Measure step = RoundStep(active);
        double change = direction * slope * step.Value;
        string size = figures.ChangeOf(objective.Quantity).Of(Math.Abs(change)).ToString(figures.Units, 3);
        return $"{(change < 0 ? "-" : "+")}{size} per {step.ToString(figures.Units)} {(direction < 0 ? "less" : "more")}";
    }

    /// <summary>A power of ten in the reader's unit, small enough beside the limit for the slope to hold.</summary>
    private Measure RoundStep(ActiveLimit active)
    {
        Quantity quantity = active.Limit.Quantity;
        Dimension dimension = figures.ChangeOf(quantity);
        double size = active.Value > 0 && double.IsFinite(active.Value) ? active.Value : quantity.Typical;
        Unit unit = dimension.DisplayUnit(size / 20, figures.Units);
        double count = quantity.Dimension == Dimension.Temperature
            ? 1
            : Math.Pow(10, Math.Floor(Math.Log10(size / 20 / unit.Factor)));
        return dimension.Of(count * unit.Factor);
    }
}
