using Google.OrTools.Sat;

namespace HxOptimize.Selection;

/// <summary>How a search ended.</summary>
/// <param name="Picks">The best item found for each duty; null if there is no choice, or none was found in time.</param>
/// <param name="Bound">No choice costs less. It is <see cref="long.MaxValue"/> when there is none.</param>
/// <param name="IsProven">Whether the search ran to its end.</param>
internal sealed record Found(int[]? Picks, long Bound, bool IsProven)
{
    public static readonly Found Impossible = new(null, long.MaxValue, true);
}

/// <summary>Hands a knapsack to CP-SAT.</summary>
internal static class SatSearch
{
    /// <summary>The cheapest choice among the open items, of those that cost less than the ceiling.</summary>
    public static Found Minimize(Knapsack problem, long? ceiling, Deadline deadline)
    {
        // Equal duties share their variables, which count how many take each item. CP-SAT would else try every order of them.
        int[][][] kinds = [.. problem.Open.Order().GroupBy(item => problem.Items[item].Duty, (_, items) => items.ToArray())
            .GroupBy(items => Signature(problem, items), (_, duties) => duties.ToArray())];
        CpModel model = new();
        Dictionary<int, IntVar> takers = [];
        LinearExpr Total(IEnumerable<int> items, Func<int, long> amount) =>
            LinearExpr.WeightedSum(items.Select(item => takers[item]), items.Select(amount));

        foreach (int[][] duties in kinds)
        {
            Array.ForEach(duties[0], item => takers[item] = model.NewIntVar(0, duties.Length, ""));
            model.Add(Total(duties[0], _ => 1) == duties.Length);
        }

        int[] shared = [.. kinds.SelectMany(duties => duties[0])];
        foreach (IGrouping<int, int> scarce in problem.ScarceModels())
        {
            model.Add(Total(scarce.Where(takers.ContainsKey), item => problem.Items[item].Count) <= problem.Stock[scarce.Key]);
        }

        foreach (Cap cap in ceiling is { } above ? [.. problem.Caps, new(problem.Cost, above - 1)] : problem.Caps)
        {
            model.Add(Total(shared, item => cap.Use[item]) <= cap.Most);
        }

        model.Minimize(Total(shared, item => problem.Cost[item]));

        // One worker makes runs repeat exactly. Ctrl-C belongs to the caller.
        using CpSolver solver = new();
        solver.StringParameters = FormattableString.Invariant(
            $"num_workers:1 catch_sigint_signal:false max_time_in_seconds:{deadline.SecondsLeft:R}");
        using CancellationTokenRegistration stop = deadline.Cancellation.Register(solver.StopSearch);
        CpSolverStatus status = solver.Solve(model);
        deadline.Cancellation.ThrowIfCancellationRequested();
        int[] Picks() => [.. kinds
            .SelectMany(duties => duties[0].SelectMany((item, place) => Enumerable.Repeat(place, (int)solver.Value(takers[item])))
                .Select((place, duty) => duties[duty][place]))
            .OrderBy(item => problem.Items[item].Duty)];

        return status switch
        {
            CpSolverStatus.Optimal => new(Picks(), Knapsack.Sum(problem.Cost, Picks()), true),
            CpSolverStatus.Feasible => new(Picks(), (long)solver.BestObjectiveBound, false),
            CpSolverStatus.Infeasible => Found.Impossible,
            CpSolverStatus.Unknown => new(null, 0, false),
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {model.Validate()}"),
        };
    }

    private static string Signature(Knapsack problem, int[] items) => string.Join(' ', items.SelectMany(item =>
        problem.Caps.Select(cap => cap.Use[item]).Concat([problem.Cost[item], problem.Items[item].Model, problem.Items[item].Count])));
}
