using HxOptimize.Measures;
using HxOptimize.Problems;
using HxOptimize.Reports.Pages;
using HxOptimize.Reports.Solutions;

namespace HxOptimize.Reports;

/// <summary>The HTML report of a solved problem.</summary>
public static class SolutionReport
{
    /// <summary>One printable page that loads nothing: the answer, advice, scores, plots and inputs.</summary>
    /// <param name="solution">Any solution. One without a design gives the reason and the inputs.</param>
    /// <param name="units">The units of its text and plots.</param>
    public static string ToHtml(Solution solution, UnitSystem units = UnitSystem.SI)
    {
        ArgumentNullException.ThrowIfNull(solution);
        Page page = new(string.IsNullOrWhiteSpace(solution.Name) ? "Heat exchanger" : solution.Name, Task(solution), units);
        SolutionTables tables = new(solution, page);
        if (solution.Design is not { } design)
        {
            return page.Failure(
                solution.Status == Status.Infeasible ? "infeasible" : "not-converged", solution.MessageIn(units) ?? "")
                .Section("What was asked").Tables(tables.Controls(), tables.Constraints(), tables.Envelope())
                .Section("Inputs").Tables(tables.Streams(), tables.Exchanger())
                .ToHtml();
        }

        page.KeyFigures(tables.KeyFigures()).Warnings(solution.Warnings)
            .Tables(tables.Controls(), tables.Constraints(), tables.Envelope());
        if (design.Duty > 0)
        {
            Variations variations = new(solution);
            page.Section("How good it is")
                .Charts(TemperatureChart.Of(solution), BoundaryChart.Of(solution, variations))
                .Tables(tables.Scores())
                .Note("Each bound keeps the fixed stream, the conductance and the duty, and lets the controlled stream be "
                    + "anything. Universal is the least entropy of any exchanger, structure that of this kind, and wall the same "
                    + "without mixing or friction. Entransy is the least resistance. "
                    + "A score says how well the flows are matched, not whether the unit is large enough.");
            SizeCharts.AddTo(page, solution, variations);
            new ArrangementComparison(solution, variations).AddTo(page);
        }

        return page.Section("Inputs and results")
            .Tables(tables.Streams(), tables.Exchanger(), tables.Results(), tables.Sensitivities())
            .ToHtml();
    }

    private static string Task(Solution solution)
    {
        string task = solution.Objective is { } objective
            ? $"{(objective.Sense == Sense.Minimize ? "Least" : "Greatest")} {Labels.InSentence(objective.Quantity.Name)}"
            : solution.Controls.Count > 0 ? "Sizing" : "Rating";
        string proof = solution.Proof switch
        {
            Proof.ClosedForm => ", in closed form",
            Proof.Numerical => ", by numerical search",
            _ => "",
        };
        return task + (solution.Problem.Conditions.Length > 0 ? " at the worst point of the envelope" : "") + proof;
    }
}
