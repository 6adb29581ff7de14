namespace HxOptimize.Optimization;

/// <summary>A feasible point, and whether it passed an optimality check.</summary>
internal readonly record struct Optimum(Point Point, bool Converged);

/// <summary>A deterministic global search: sample the box, start from each local minimum, and polish the best of them.</summary>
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
        Sampling sampling = Sampling.Of(program, program.SampleDensity);
        List<Point> starts = FeasibleStarts(sampling, extraStarts);
        List<Point> visited = [];
        Optimum? best = null;
        for (int turn = 0; turn < 3 + (2 * program.Sampled) && starts.Count > 0; turn++)
        {
            // The best start and the one furthest from all that has been seen take turns.
            Point start = turn % 2 == 0
                ? starts[0]
                : starts.MaxBy(other => visited.Min(seen => sampling.Distance(seen.X, other.X)));
            DropAlike(starts, start);
            Point point = start.Copy();
            Optimum found = new(point, newton.Run(point));
            visited.AddRange(start, point);
            if (best is not { } leader || IsBetter(point, leader.Point)
                || (found.Converged && !leader.Converged && !IsBetter(leader.Point, point)))
            {
                best = found;
            }
        }

        if (best is null)
        {
            return null;
        }

        Optimum rough = BestAtEdges(sampling, best.Value);
        if (rough.Converged)
        {
            return rough;
        }

        // An objective that has all but reached its floor of zero has no digits left to check.
        Optimum finished = Finish(rough.Point);
        bool converged = finished.Converged || Math.Abs(finished.Point.Objective) <= 1e-14 * sampling.TypicalObjective;
        return finished with { Converged = converged };
    }

    /// <summary>The local optimum reached from one point, or null if no feasible point lies that way.</summary>
    public Optimum? Polish(Point point) => Restore(point) ? Descend(point) : null;

    /// <summary>Looks where no slope leads: past the ends of a level, and at the edges of the model.</summary>
    private Optimum BestAtEdges(Sampling sampling, Optimum best)
    {
        IEnumerable<Point> edges = Bisection.PastLevelsThrough(program, best.Point);
        foreach (Point edge in sampling.HasUndefined ? sampling.EdgesAround(best.Point).Concat(edges) : edges)
        {
            if (edge.Objective < best.Point.Objective && Restore(edge) && IsBetter(edge, best.Point, preferring: false))
            {
                best = new(edge, newton.Run(edge));
            }
        }

        return best;
    }

    private Optimum Descend(Point point) => newton.Run(point) ? new(point, true) : Finish(point);

    private Optimum Finish(Point point)
    {
        bool settled = PolishPieces(point) || new SimplexSearch(program, Restoration, point).Run() || PolishPieces(point);
        return new(point, settled || newton.Run(point));
    }

    /// <summary>A point on a kink is optimal if it is so on each smooth side of it.</summary>
    private bool PolishPieces(Point point)
    {
        NonlinearProgram[] pieces = program.PiecesAt(point.X);
        bool allConverged = pieces.Length > 0;
        foreach (NonlinearProgram piece in pieces)
        {
            (Optimizer side, Point there) = (new(piece), piece.PointAt(point.X));
            allConverged &= side.Restore(there) && side.newton.Run(there);
            if (program.PointAt(there.X) is var found && Restore(found) && found.Objective < point.Objective)
            {
                point.CopyFrom(found);
            }
        }

        return allConverged;
    }

    private bool Restore(Point point) => Restoration.Run(point) && double.IsFinite(point.Objective);

    /// <summary>The samples worth a search, moved onto the constraints, best first.</summary>
    private List<Point> FeasibleStarts(Sampling sampling, ReadOnlySpan<Point> extraStarts)
    {
        (List<int> order, int wanted) = sampling.Starts();
        List<Point> starts = [];
        int enough = (4 * program.Sampled) - 3;
        for (int index = -extraStarts.Length; index < order.Count && (index < wanted || starts.Count < enough); index++)
        {
            AddIfRestored(starts, index < 0 ? extraStarts[~index] : sampling[order[index]]);
        }

        foreach (Point root in program.HasGoal || starts.Count == 0 ? sampling.RootsBesides(starts) : [])
        {
            AddIfRestored(starts, root);
        }

        return starts;
    }

    private void AddIfRestored(List<Point> starts, Point point)
    {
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

    /// <summary>Starts on one plateau, or at one root, would all end alike.</summary>
    private void DropAlike(List<Point> starts, Point taken)
    {
        for (int index = starts.Count - 1; index >= 0; index--)
        {
            if (!IsBetter(starts[index], taken) && !IsBetter(taken, starts[index], preferring: false))
            {
                starts.RemoveAt(index);
            }
        }
    }

    private bool IsBetter(Point point, Point other, bool preferring = true)
    {
        double gain = other.Objective - point.Objective;
        return Math.Abs(gain) > 1e3 * program.Noise * Math.Abs(point.Objective)
            ? gain > 0
            : preferring && program.Preference(point.X) < program.Preference(other.X) - 1e-3;
    }
}
