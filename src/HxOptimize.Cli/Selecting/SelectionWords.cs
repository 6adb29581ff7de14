using HxOptimize.Cli.Solving;
using HxOptimize.Measures;
using HxOptimize.Problems;
using HxOptimize.Selection;

namespace HxOptimize.Cli.Selecting;

/// <summary>The phrases and table cells that a selection's text and report share.</summary>
internal sealed class SelectionWords(SelectionResult result, UnitSystem units)
{
    public static readonly (string Name, Quantity Score)[] Scores =
    [
        ("universal", Quantities.Perfectness.Universal.Score), ("structure", Quantities.Perfectness.Structure.Score),
        ("wall", Quantities.Perfectness.Wall.Score), ("entransy", Quantities.Perfectness.Entransy.Score),
    ];

    private readonly SelectionProblem selection = result.Selection;

    public string Objective => SelectionKeys.Objectives[(int)selection.Minimize];

    public string Failure => result.Status == Status.Infeasible ? "Infeasible" : "Not converged";

    public string Proof =>
        $"{(result.IsProven ? "Proven optimal" : "Unproven")}: no choice is below {Value(result.Bound!.Value)}, a gap of "
        + (result.Gap < 1e-6 ? "under 0.0001 %" : Dimension.Fraction.Of(result.Gap!.Value).ToString(units, 2));

    /// <summary>The warnings of the selection, and then those of each chosen design.</summary>
    public IEnumerable<Warning> Warnings => result.Warnings.Concat(
        result.Duties.SelectMany(duty => duty.Solution?.Warnings.Select(warning => warning.About(duty.Duty.Name)) ?? []));

    public string Value(double value) =>
        selection.Minimize == SelectionObjective.AnnualExergyLoss ? Energy(value, 6) : Price(value);

    public string Price(double amount) => Money.Show(amount, selection.Currency);

    public string Energy(double joules, int digits = 5) => Dimension.Energy.Of(joules).ToString(units, digits);

    public string Area(double? area) => area is { } known ? Dimension.Area.Of(known).ToString(units, 5) : "";

    /// <summary>How the annual cost is made up.</summary>
    public string CostParts(Purchase purchase)
    {
        double capital = selection.AnnuityFactor!.Value * purchase.Price;
        double exergy = selection.ExergyPrice!.Value * purchase.AnnualExergyLoss;
        return $"{Price(capital)} for the units and {Price(exergy)} for exergy";
    }

    /// <summary>The duty, its units, their price and area, and the yearly loss.</summary>
    public string[] Row(DutyResult duty) =>
        [duty.Duty.Name, duty.Choice!.ToString(), Price(duty.Choice.Price), Area(duty.Choice.Area), Energy(duty.Choice.Loss)];

    public string[] Total(Purchase purchase) =>
        ["total", "", Price(purchase.Price), Area(purchase.Area), Energy(purchase.AnnualExergyLoss)];

    /// <summary>The limits under the totals; null if there are none.</summary>
    public string[]? Limits() => (selection.MaxPrice ?? selection.MaxArea ?? selection.MaxAnnualExergyLoss) is null ? null :
    [
        "limit", "", selection.MaxPrice is { } price ? Price(price) : "", Area(selection.MaxArea),
        selection.MaxAnnualExergyLoss is { } loss ? Energy(loss) : "",
    ];

    /// <summary>What the chosen units do, and then the controls that they do it with.</summary>
    public IEnumerable<(string Name, string Value)> Design(DutyResult duty)
    {
        Figures figures = new(duty.Solution!, units);
        return
        [
            ("duty", $"{figures.Of(Quantities.Duty)} for {Measure.Digits(duty.Duty.HoursPerYear)} h a year"),
            ("exchanger",
                $"{figures.Of(Quantities.Exchanger.Arrangement)}, {figures.Of(Quantities.Exchanger.Conductance)} in all"),
            ("outlets",
                $"fixed {figures.Of(Quantities.FixedStream.OutletTemperature)}, "
                + $"controlled {figures.Of(Quantities.ControlledStream.OutletTemperature)}"),
            .. duty.Solution!.Controls.Select(control => (control.Name, figures.Answer(control))),
            .. duty.Solution.WorstCase.Keys.Select(condition => (condition.Name, $"{figures.Of(condition)} in the worst case")),
        ];
    }

    public string RunnerUp(DutyResult duty)
    {
        if (duty is not { RunnerUp: { } second, Choice: { } first })
        {
            return duty.Feasible == 1
                ? "none: no other candidate serves"
                : "none fits the limits while the other duties keep their units";
        }

        string Change(double change, Func<double, string> show) =>
            change == 0 ? "the same" : $"{show(Math.Abs(change))} {(change > 0 ? "more" : "less")}";

        double loss = Math.Abs(second.Loss - first.Loss) <= 1e-9 * first.Loss ? 0 : second.Loss - first.Loss;
        string cost = Change(second.Price - first.Price, Price);
        return $"{Named(duty, second)}: costs {cost}, loses {Change(loss, joules => Energy(joules, 4))} a year";
    }

    public static string Candidates(DutyResult duty) =>
        FormattableString.Invariant($"{duty.Feasible} of {duty.Candidates.Count} serve");

    public string Reason(Candidate dropped) => Wording.Render(dropped.Cause!, units);

    /// <summary>Whether a point of the front is the choice, or as good in both price and loss.</summary>
    public bool IsChosen(Purchase point) =>
        point.Price == result.Purchase!.Price
            && Math.Abs(point.AnnualExergyLoss - result.Purchase.AnnualExergyLoss) <= 1e-9 * point.AnnualExergyLoss;

    /// <summary>A point of the front: its price, loss and payback, and the units that differ from the point before.</summary>
    public string[] Step(int index, int mostChanges)
    {
        Purchase point = result.Front![index];
        string[] changes =
            [.. point.Units.Index().Where(unit => index == 0 || unit.Item != result.Front[index - 1].Units[unit.Index])
            .Select(unit => $"{result.Duties[unit.Index].Duty.Name}: {Named(result.Duties[unit.Index], unit.Item)}")];
        return
        [
            Price(point.Price), Energy(point.AnnualExergyLoss, 6),
            point.Payback is not { } years ? "" : double.IsFinite(years) ? $"{Measure.Digits(years, 3)} y" : "never",
            changes.Length <= mostChanges ? string.Join("; ", changes) : FormattableString.Invariant($"{changes.Length} duties"),
        ];
    }

    /// <summary>The units, with their heat where that differs from one candidate to the next.</summary>
    private string Named(DutyResult duty, Candidate candidate) => duty.IsRelaxed && candidate.Duty is { } heat
        ? $"{candidate} at {Dimension.Power.Of(heat).ToString(units, 4)}"
        : candidate.ToString();
}
