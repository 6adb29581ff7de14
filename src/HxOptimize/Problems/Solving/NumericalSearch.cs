using HxOptimize.Optimization;

namespace HxOptimize.Problems;

/// <summary>
/// Optimises a case's continuous controls, and centres the axes anew if the optimum lies far from where it was expected.
/// </summary>
internal static class NumericalSearch
{
    private const int Recentrings = 2;

    /// <param name="problem">A case with at least one control, all of them continuous.</param>
    /// <param name="scenarios">The points of the envelope that the design must serve; none without an envelope.</param>
    public static Outcome Solve(Case problem, double[][] scenarios)
    {
        Outcome outcome = Search(problem, scenarios);
        return outcome.Status == Status.NotConverged ? Reconsider(problem, scenarios, outcome) : outcome;
    }

    private static Outcome Reconsider(Case problem, double[][] scenarios, Outcome failed) =>
        OpenEnds.Reconsider(problem, failed, closed => Search(closed, scenarios));

    private static Outcome Search(Case problem, double[][] scenarios)
    {
        DesignProgram program = new(problem, scenarios, problem.IsNearStart ? problem.Starts[0] : null);
        if (program.Variables == 0)
        {
            Point only = program.PointAt([]);
            return program.Violation(only.Values) <= NonlinearProgram.Tolerance && double.IsFinite(only.Objective)
                ? new(Status.Solved, program.Design, Proof.ClosedForm)
                : Outcome.Infeasible;
        }

        Optimizer optimizer = new(program);
        Point[] starts = problem.Starts.Length == 0 ? [] : Array.ConvertAll(problem.Starts, program.PointOf);
        Optimum? found = problem.IsNearStart ? optimizer.Polish(starts[0]) : optimizer.Minimize(starts);
        double[]? uncovered = program.Uncovered;
        if (found is not { } optimum)
        {
            return Outcome.Infeasible with { Uncovered = uncovered };
        }

        Finisher finisher = new(problem, program, optimizer, optimum);
        for (int turn = 0; turn < Recentrings && finisher.IsOffCentre; turn++)
        {
            double[] centre = finisher.Controls();
            program = new(problem, scenarios, centre);
            optimizer = new(program);
            if (optimizer.Polish(program.PointOf(centre)) is not { } closer)
            {
                break;
            }

            finisher = new(problem, program, optimizer, closer);
        }

        return uncovered is null ? finisher.Conclude() : finisher.Conclude() with { Uncovered = uncovered };
    }
}
