namespace HxOptimize.Optimization;

/// <summary>A feasible point, and whether it passed an optimality check.</summary>
internal readonly record struct Optimum(Point Point, bool Converged);

/// <summary>A deterministic global search: sample the box, start from each hollow, and polish the best of them.</summary>
internal sealed class Optimizer
{
    private readonly NonlinearProgram program;
    private readonly NewtonSearch newton;

    public Optimizer(NonlinearProgram program)
    {
        this.program = program;
        Restoration = new(program);
        newton = new(program, Restoration);
    }

    public Restoration Restoration { get; }

    /// <summary>How many of the equalities were independent at the last point polished.</summary>
    public int EqualityRank => newton.EqualityRank;

    /// <summary>The best point found, or null if none is feasible.</summary>
    public Optimum? Minimize(params ReadOnlySpan<Point> extraStarts)
    {
        List<Point> starts = FeasibleStarts(extraStarts);
        int budget = 2 + (2 * program.Sampled);
        Optimum? best = null;
        for (int index = 0, polished = 0; index < starts.Count && polished < budget; index++)
        {
            // Starts on one plateau, or at one root, would all end alike.
            if (index > 0 && !IsBetter(starts[index], starts[index - 1]) && !IsBetter(starts[index - 1], starts[index], preferring: false))
            {
                continue;
            }

            Point point = starts[index].Copy();
            Optimum found = new(point, newton.Run(point));
            polished++;
            if (best is not { } leader || IsBetter(point, leader.Point)
                || (found.Converged && !leader.Converged && !IsBetter(leader.Point, point)))
            {
                best = found;
            }
        }

        return best is { Converged: false } rough ? Finish(rough.Point) : best;
    }

    /// <summary>The local optimum reached from one point, or null if no feasible point lies that way.</summary>
    public Optimum? Polish(Point point) => !Restore(point) ? null : newton.Run(point) ? new(point, true) : Finish(point);

    private Optimum Finish(Point point)
    {
        bool settled = new SimplexSearch(program, Restoration, point).Run();
        return new(point, settled || newton.Run(point));
    }

    private bool Restore(Point point) => Restoration.Run(point) && double.IsFinite(point.Objective);

    private List<Point> FeasibleStarts(ReadOnlySpan<Point> extraStarts)
    {
        (Point[] ranked, int hollows) = Sampling.Rank(program, Sampling.Spread(program));
        int size = program.Sampled;

        // Under equalities the hollows say only where the constraints are met, so more points are tried along them.
        int wanted = size == 1 ? hollows : Math.Min(hollows, 8 * size) + (program.Equalities > 0 ? 3 * size : 2);
        List<Point> starts = [];
        for (int index = -extraStarts.Length; index < ranked.Length && (index < wanted || (starts.Count == 0 && index < wanted + (4 * size))); index++)
        {
            Point point = index < 0 ? extraStarts[~index] : ranked[index];
            if (Restore(point))
            {
                int place = starts.Count;
                while (place > 0 && IsBetter(point, starts[place - 1]))
                {
                    place--;
                }

                starts.Insert(place, point);
            }
        }

        return starts;
    }

    private bool IsBetter(Point point, Point other, bool preferring = true)
    {
        double gain = other.Objective - point.Objective;
        return Math.Abs(gain) > 1e3 * program.Noise * Math.Abs(point.Objective)
            ? gain > 0
            : preferring && program.Preference(point.X) < program.Preference(other.X) - 1e-3;
    }
}
