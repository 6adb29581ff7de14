using HxOptimize.Measures;
using HxOptimize.Problems;
using HxOptimize.Reports.Pages;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Reports.Solutions;

/// <summary>A solution's numbers, as tables. A quantity without a value has no row.</summary>
internal sealed class SolutionTables(Solution solution, Page page)
{
    private static readonly string[] Sections = ["fixed_stream.", "controlled_stream.", "exchanger.", "perfectness."];

    public IEnumerable<KeyFigure> KeyFigures()
    {
        Quantity?[] headline =
        [
            solution.Objective?.Quantity, Duty, Quantities.Exchanger.Conductance, Effectiveness, EntropyGeneration, ExergyLoss,
            Perfectness.Universal.Score,
        ];
        return headline.OfType<Quantity>().Distinct().Where(quantity => solution[quantity] is not null).Take(6)
            .Select(quantity => new KeyFigure(Labels.Of(quantity.Name), Show(quantity), Detail(quantity)));
    }

    public Table Controls()
    {
        Table table = new("Control", "Allowed", "Chosen");
        foreach (Quantity control in solution.Controls)
        {
            int index = Limit.IndexOf(solution.Problem.Controls, control);
            string allowed = index >= 0 ? Range(solution.Problem.Controls[index])
                : $"one of {Array.Find(solution.Problem.Choices, choice => choice.Input == control).Values.Length}";
            string binds = solution.ActiveConstraints.Contains(control.Name) ? " (binds)" : "";
            table.Row(Labels.Of(control.Name), allowed + binds, Show(control));
        }

        return table;
    }

    public Table Constraints() => solution.Limits.Aggregate(
        new Table("Constraint", "Required", solution.Problem.Conditions.Length > 0 ? "At its own worst" : "Result"),
        (table, limit) => table.Row(
            Labels.Of(limit.Quantity.Name),
            Range(limit) + (!limit.IsEquality && solution.ActiveConstraints.Contains(limit.Key) ? " (binds)" : ""),
            Reached(limit)));

    public Table Envelope() => solution.Problem.Conditions.Aggregate(
        new Table("Condition", "Envelope", "Worst case"),
        (table, limit) => table.Row(Labels.Of(limit.Quantity.Name), Range(limit), Show(limit.Quantity)));

    public Table Scores()
    {
        (string Name, BoundQuantities Bound, Quantity Loss)[] bounds =
        [
            ("Universal", Perfectness.Universal, EntropyGeneration),
            ("Structure", Perfectness.Structure, EntropyGeneration),
            ("Wall", Perfectness.Wall, WallEntropyGeneration),
            ("Entransy", Perfectness.Entransy, EntransyResistance),
        ];
        return bounds.Aggregate(new Table("Perfectness", "Score", "Bound", "This design", "Distance"), (table, row) =>
            table.Row(row.Name, Show(row.Bound.Score, 4), Show(row.Bound.Bound), Show(row.Loss), Distance(row.Bound)));
    }

    public Table Streams()
    {
        Table table = new("Stream", "Fixed", "Controlled");
        foreach (string key in All.Select(quantity => quantity.Name.Split('.', 2)).Where(name => name[0] == FixedStream.Name)
            .Select(name => name[1]))
        {
            (Quantity one, Quantity? other) = (Find($"{FixedStream.Name}.{key}")!, Find($"{ControlledStream.Name}.{key}"));
            if (solution[one] is not null || (other is not null && solution[other] is not null))
            {
                table.Row(Labels.Of(key), Show(one), other is not null ? Show(other) : Show(one) == "hot" ? "cold" : "hot");
            }
        }

        return table;
    }

    public Table Exchanger() => List(
        "Exchanger",
        All.Where(quantity => quantity.Name.StartsWith("exchanger.", StringComparison.Ordinal)
            && (quantity != Quantities.Exchanger.Shells || solution[quantity] > 1)));

    public Table Results() =>
        List("Result",
            All.Where(quantity => !Sections.Any(section => quantity.Name.StartsWith(section, StringComparison.Ordinal))));

    public Table Sensitivities()
    {
        Table table = new("Raising", "By", "Changes it by")
        {
            Caption = $"Sensitivity of the {Labels.InSentence(solution.Objective?.Quantity.Name ?? "objective")}",
        };
        foreach ((string name, double slope) in solution.Sensitivities.Where(entry => entry.Value != 0))
        {
            Quantity quantity = Parameter.Find(name)!.Quantity;
            double at = solution.ActiveLimits.FirstOrDefault(limit => limit.Name == name)?.Value ?? solution[quantity] ?? 0;
            Dimension dimension = Difference(quantity.Dimension);
            double step =
                quantity.Dimension == Dimension.Temperature || at == 0 ? dimension.DisplayUnit(1, page.Units).Factor : at / 100;
            string change = page.Show(slope * step, Difference(solution.Objective!.Quantity.Dimension), 3);
            table.Row(Labels.Of(name), page.Show(step, dimension, 3), slope > 0 ? "+" + change : change);
        }

        return table;
    }

    private static Dimension Difference(Dimension dimension) =>
        dimension == Dimension.Temperature ? Dimension.TemperatureDifference
        : dimension == Dimension.Pressure ? Dimension.PressureDifference
        : dimension;

    private Table List(string heading, IEnumerable<Quantity> quantities) =>
        quantities.Where(quantity => solution[quantity] is not null)
        .Aggregate(new Table(heading, "Value"), (table, quantity) => table.Row(Labels.Of(quantity.Name), Show(quantity)));

    private string Show(Quantity quantity, int digits = 5) =>
        quantity.IsNumber ? page.Show(solution[quantity], quantity.Dimension, digits) : solution.Spelling(quantity) ?? "–";

    /// <summary>Over an envelope, a constraint comes nearest to each of its limits at a point of its own.</summary>
    private string Reached(Limit limit)
    {
        int index = solution.Design is null ? -1 : Limit.IndexOf(solution.Outcome.Spreads, limit.Quantity);
        if (index < 0)
        {
            return Show(limit.Quantity);
        }

        (Quantity quantity, double least, double most) = solution.Outcome.Spreads[index];
        IEnumerable<double> ends = new[] { least, most }.Where(end => !double.IsNaN(end)).DefaultIfEmpty(double.NaN);
        return string.Join(" to ", ends.Select(end => page.Show(end, quantity.Dimension)).Distinct());
    }

    /// <summary>A design on its bound is a rounding error away from it.</summary>
    private string Distance(BoundQuantities bound) => solution[bound.Score] > 1 - 1e-9 ? "0" : Show(bound.Distance, 3);

    private string? Detail(Quantity quantity) =>
        quantity == solution.Objective?.Quantity ? "the objective"
        : quantity == Quantities.Exchanger.Conductance && solution[Quantities.Exchanger.Area] is not null
            ? Show(Quantities.Exchanger.Area, 4)
        : quantity == Effectiveness && solution[Ntu] is not null ? $"NTU {Show(Ntu, 3)}"
        : quantity == ExergyLoss ? $"at {Show(AmbientTemperature)}"
        : null;

    private string Range(Limit limit) => Labels.Range(limit, page);
}
