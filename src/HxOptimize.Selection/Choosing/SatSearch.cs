namespace HxOptimize.Selection;

/// <summary>
/// Runs CP-SAT in two ways by turns, each for twice the work of the last. Its plain search is quickest for duties that differ;
/// duties that are nearly alike need the pairs ruled out and a stronger linear bound. Work is counted, not timed, so runs
/// repeat.
/// </summary>
internal static class SatSearch
{
    /// <summary>The cheapest choice among the open items, of those that cost less than the ceiling.</summary>
    public static Found Minimize(Knapsack problem, long? ceiling, Deadline deadline)
    {
        Found best = new(null, 0, false);
        for (int turn = 0; !best.IsProven && !deadline.HasPassed(); turn++)
        {
            SatModel model = new(problem, ceiling, forAlikeDuties: turn % 2 == 1);
            Found found = model.Solve(
                $"linearization_level:{1 + (turn % 2)} max_deterministic_time:{Math.Pow(2, turn)}", deadline);
            int[]? picks = found.Picks ?? best.Picks;
            long cost = picks is null ? long.MaxValue : Knapsack.Sum(problem.Cost, picks);
            best = new(picks, Math.Max(best.Bound, Math.Min(found.Bound, cost)), found.IsProven);
            ceiling = picks is null ? ceiling : cost;
        }

        return best;
    }
}
