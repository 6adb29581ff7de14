using HxOptimize.Measures;
using HxOptimize.Optimization;

namespace HxOptimize.Problems;

/// <summary>
/// The best design for the worst conditions, by the exchange method: optimise against a few scenarios, search the whole envelope
/// for worse ones, add them, and repeat until there are none.
/// </summary>
internal sealed class EnvelopeSearch(Case problem)
{
    private const int MostRounds = 60;
    private const double NoWorse = 1e-9;

    private readonly List<double[]> scenarios = [];
    private Outcome? failure;

    public static Outcome Solve(Case problem) => new EnvelopeSearch(problem).Run();

    private Outcome Run()
    {
        double[] middle = [.. problem.Values];
        foreach (Limit condition in problem.Envelope)
        {
            middle[condition.Quantity.Slot] = 0.5 * (condition.Min + condition.Max);
        }

        scenarios.Add(middle);
        Case master = problem with { Values = middle };
        for (int round = 0; round < MostRounds; round++)
        {
            Outcome chosen = problem.Controls.Length == 0
                ? new(Status.Solved, problem.Layout.NewDesign(middle))
                : NumericalSearch.Solve(master, [.. scenarios]);
            int known = scenarios.Count;
            Outcome examined = chosen.Design is null ? Outcome.Infeasible : Examine(chosen);
            bool settled = scenarios.Count == known;

            // Later rounds search only beside the last design, so the last word is a global search's.
            if (failure is not null || (settled && master.IsNearStart == problem.IsNearStart))
            {
                return failure ?? (chosen.Design is null ? Outcome.Infeasible with { Uncovered = scenarios[^1] } : examined);
            }

            if (problem.Controls.Length == 0)
            {
                return Outcome.Infeasible with { Uncovered = scenarios[^1] };
            }

            master = master with
            {
                Starts = chosen.Design is null ? master.Starts : [chosen.Design.Values],
                IsNearStart = problem.IsNearStart || (!settled && round > 0),
            };
        }

        return new(Status.NotConverged, null) { Message = $"the worst case was still moving after {MostRounds} rounds" };
    }

    /// <summary>Finds the design's worst points, and adds those that the scenarios did not foresee.</summary>
    private Outcome Examine(Outcome chosen)
    {
        double[] controls = chosen.Design!.Values;
        double foreseen = problem.Objective is null || problem.Controls.Length == 0
            ? double.PositiveInfinity
            : scenarios.Max(scenario => Cost(controls, scenario));
        (Design? tightest, double tightestExcess) = (null, double.NegativeInfinity);
        List<Limit> spreads = [];
        foreach (Limit limit in problem.Limits)
        {
            Design? least = limit.HasMin ? Extreme(controls, new(limit.Quantity, Sense.Minimize)) : null;
            Design? most = limit.HasMax ? Extreme(controls, new(limit.Quantity, Sense.Maximize)) : null;
            Limit spread = new(limit.Quantity, least?[limit.Quantity] ?? double.NaN, most?[limit.Quantity] ?? double.NaN);
            spreads.Add(spread);
            if (limit.IsEquality && least is not null && most is not null
                && !Condition.Holds(spread with { Max = spread.Min }, spread.Max))
            {
                (Measure from, Measure to) = (limit.Quantity.Of(spread.Min), limit.Quantity.Of(spread.Max));
                FormattableString cause = $"the conditions alone move it from {from} to {to}";
                failure ??= Outcome.Infeasible with
                {
                    Message = $"{limit.Describe()} cannot hold across the envelope: {cause}. Give it a min or a max instead",
                };
            }

            (Design?, Condition)[] extremes =
                [(least, new(limit.Quantity, limit.Min, -1)), (most, new(limit.Quantity, limit.Max, 1))];
            foreach ((Design? design, Condition side) in extremes)
            {
                double excess = design is null ? double.NaN : side.Excess(design[limit.Quantity]);
                bool tighter = excess > tightestExcess && limit.Quantity != Roles.Lead;
                (tightest, tightestExcess) = tighter ? (design, excess) : (tightest, tightestExcess);
                if (excess > 4 * NonlinearProgram.Tolerance)
                {
                    scenarios.Add(design!.Values);
                }
            }
        }

        Design? worst = problem.Objective is null && tightest is not null
            ? tightest
            : Extreme(controls, problem.Objective?.Reversed ?? new(Quantities.EntropyGeneration, Sense.Maximize));
        worst = worst is null || tightest is null || problem.Objective is null ? worst : Towards(worst, tightest);
        Outcome outcome = chosen with { Design = worst, Proof = Proof.Numerical, Spreads = [.. spreads] };
        if (worst is not null && outcome.Cost(problem.Objective) > foreseen + (NoWorse * Math.Abs(foreseen)))
        {
            scenarios.Add(worst.Values);
        }

        return outcome;
    }

    /// <summary>
    /// A condition that the objective does not feel, as an area feels none, is shown where the constraints are tightest.
    /// </summary>
    private Design Towards(Design worst, Design tightest)
    {
        double cost = problem.Objective!.CostOf(worst);
        foreach (Limit condition in problem.Envelope)
        {
            Design moved = problem.Layout.NewDesign([.. worst.Values]);
            moved.Values[condition.Quantity.Slot] = tightest.Input(condition.Quantity);
            worst = moved.Evaluate() && problem.Objective.CostOf(moved) >= cost - (1e-13 * Math.Abs(cost)) ? moved : worst;
        }

        return worst;
    }

    /// <summary>The design at the conditions that push a quantity furthest; null if the search fails.</summary>
    private Design? Extreme(double[] controls, Objective objective)
    {
        double[] values = [.. controls];
        values[Quantities.FixedStreamRole.Slot] =
            objective.Quantity == Roles.Lead ? values[Quantities.FixedStreamRole.Slot] : double.NaN;
        foreach (Limit condition in problem.Envelope)
        {
            values[condition.Quantity.Slot] = condition.IsEquality ? condition.Min : double.NaN;
        }

        Limit[] ranges = Array.FindAll(problem.Envelope, condition => !condition.IsEquality);
        Case inner = new(problem.Layout, values, ranges, [], [], [], objective)
        {
            Starts = [.. scenarios],
        };
        Outcome found = inner.Controls.Length == 0
            ? Solver.Rate(inner, values) ?? Outcome.Infeasible
            : NumericalSearch.Solve(inner, []);
        if (found.Uncovered is { } uncovered)
        {
            scenarios.Add(uncovered);
        }
        else if (found.Status != Status.Solved)
        {
            failure ??= found.Status == Status.Infeasible
                ? found
                : new(Status.NotConverged, null)
                {
                    Message = $"the worst {objective.Quantity} in the envelope was not found: {found.Message}",
                };
        }

        return found.Design;
    }

    private double Cost(double[] controls, double[] scenario)
    {
        Design design = problem.Layout.NewDesign([.. controls]);
        Scenario.Apply(problem, scenario, design.Values);
        return design.Evaluate() ? problem.Objective!.CostOf(design) : double.NaN;
    }
}
