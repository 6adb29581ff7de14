using HxOptimize.Exchangers;
using HxOptimize.Measures;

namespace HxOptimize.Problems;

/// <summary>
/// Tries every combination of the listed choices and of short integer ranges; a long range is relaxed and then rounded.
/// </summary>
internal static class DiscreteSearch
{
    private const int ShortRange = 6;

    public static Outcome Best(Case problem)
    {
        if (problem.Choices.Length > 0)
        {
            return BestOf(problem, problem.Choices[0].Input, problem.Choices[0].Values);
        }

        int relaxable = -1;
        for (int index = 0; index < problem.Controls.Length; index++)
        {
            Quantity input = problem.Controls[index].Quantity;
            if (problem.IsCounted(input))
            {
                (int least, int most) = WholeRange(problem.Controls[index]);
                if (!input.CanBeRelaxed || most - least < ShortRange)
                {
                    bool idle = input == Quantities.Exchanger.Shells
                        && problem.Values[Quantities.Exchanger.Arrangement.Slot] != (double)Arrangement.ShellAndTube;
                    int counts = idle ? 1 : Math.Max(0, most - least + 1);
                    return BestOf(problem, input, Enumerable.Range(least, counts).Select(count => (double)count));
                }

                relaxable = index;
            }
        }

        return relaxable < 0 ? Solver.SearchContinuous(problem) : RelaxAndRound(problem, relaxable);
    }

    private static (int Least, int Most) WholeRange(Limit control)
    {
        Limit range = control.WithinValidRange();
        return ((int)Math.Ceiling(range.Min), (int)Math.Floor(range.Max));
    }

    private static Outcome BestOf(Case problem, Quantity input, IEnumerable<double> values)
    {
        Outcome best = Outcome.Infeasible;
        bool allProven = true;
        foreach (double value in values)
        {
            Outcome outcome = Best(problem.With(input, value));
            allProven &= outcome.Proof == Proof.ClosedForm;
            best = IsBetter(problem, outcome, best) ? outcome : best;
        }

        return allProven ? best : best with { Proof = Proof.Numerical };
    }

    /// <summary>Walks both ways from the relaxed optimum until two whole values in a row bring nothing.</summary>
    private static Outcome RelaxAndRound(Case problem, int index)
    {
        Quantity input = problem.Controls[index].Quantity;
        (int least, int most) = WholeRange(problem.Controls[index]);
        Outcome relaxed = Solver.SearchContinuous(problem.WithControl(index, new(input, least, most)));
        if (relaxed.Design is null)
        {
            return relaxed;
        }

        Outcome best = Outcome.Infeasible;
        int below = (int)Math.Floor(relaxed.Design.Input(input) + 1e-7);
        foreach ((int first, int step) in new[] { (below, -1), (below + 1, 1) })
        {
            for (int count = first, misses = 0; count >= least && count <= most && misses < 2; count += step)
            {
                Case whole = problem.With(input, count) with { Starts = [relaxed.Design.Values] };
                Outcome outcome = Best(whole with { IsNearStart = true });
                outcome = outcome.Status != Status.Solved && count == first ? Best(whole) : outcome;
                (best, misses) = IsBetter(problem, outcome, best) ? (outcome, 0) : (best, misses + 1);
            }
        }

        if (best.Design is null && Array.Exists(problem.Limits, limit => limit.IsEquality))
        {
            Measure exact = Dimension.Number.Of(relaxed.Design.Input(input));
            FormattableString advice = $"Give the equalities a min or a max instead, with 'minimize: {input}'";
            return best with
            {
                Message = $"the constraints are met at {input} {exact:5}, but not at {below} or {below + 1}. {advice}",
            };
        }

        return best with { Proof = Proof.Numerical };
    }

    /// <summary>Of equally good outcomes the first stays, unless only the later one converged.</summary>
    private static bool IsBetter(Case problem, Outcome outcome, Outcome best)
    {
        if (best.Design is null || outcome.Design is null)
        {
            return outcome.Design is not null || (best.Design is null && best.Message is null);
        }

        (double cost, double least) = (outcome.Cost(problem.Objective), best.Cost(problem.Objective));
        return double.IsNaN(least) || (Math.Abs(cost - least) <= 1e-12 * Math.Abs(cost)
            ? outcome.Status == Status.Solved && best.Status != Status.Solved
            : cost < least);
    }
}
