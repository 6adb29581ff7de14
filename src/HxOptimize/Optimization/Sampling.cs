namespace HxOptimize.Optimization;

/// <summary>Fixed, evenly spread points of a program's box, and the choice of those worth starting a search from.</summary>
internal static class Sampling
{
    private static ReadOnlySpan<byte> Primes => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

    /// <summary>A grid on a line; otherwise the corners, where they are few, and Halton's points.</summary>
    public static Point[] Spread(NonlinearProgram program)
    {
        int size = program.Sampled;
        int corners = size is > 1 and <= 6 ? 1 << size : 0;
        Point[] points = new Point[size == 1 ? 17 : corners + (32 * size)];
        Span<double> x = stackalloc double[program.Variables];
        for (int index = 0; index < points.Length; index++)
        {
            for (int axis = 0; axis < size; axis++)
            {
                double share = size == 1 ? index / 16.0 : index < corners ? (index >> axis) & 1 : Halton(index - corners + 1, Primes[axis]);
                x[axis] = share == 1 ? program.Upper[axis] : program.Lower[axis] + (share * (program.Upper[axis] - program.Lower[axis]));
            }

            points[index] = program.PointAt(x);
        }

        return points;
    }

    /// <summary>
    /// The points that are better than all their nearest neighbours, best first, and then the rest in the same order. A point is
    /// better if it is nearer to feasible, and among feasible points if its objective is lower.
    /// </summary>
    public static (Point[] Ranked, int Hollows) Rank(NonlinearProgram program, Point[] points)
    {
        (double Violation, double Objective)[] merits = new (double, double)[points.Length];
        for (int index = 0; index < points.Length; index++)
        {
            double violation = program.Violation(points[index].Values);
            violation = violation > NonlinearProgram.Tolerance ? violation : double.IsFinite(points[index].Objective) ? 0 : double.MaxValue;
            merits[index] = (violation, points[index].Objective);
        }

        int[] order = Order(merits);
        Point[] ranked = new Point[points.Length];
        (int hollows, int rest) = (0, points.Length);
        Span<double> distances = stackalloc double[points.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            bool isHollow = merits[order[rank]].Violation < double.MaxValue && IsHollow(program, points, order, rank, distances);
            ranked[isHollow ? hollows++ : --rest] = points[order[rank]];
        }

        ranked.AsSpan(hollows).Reverse();
        return (ranked, hollows);
    }

    private static bool IsHollow(NonlinearProgram program, Point[] points, int[] order, int rank, Span<double> distances)
    {
        if (program.Sampled == 1)
        {
            return order.AsSpan(0, rank).IndexOfAny(order[rank] - 1, order[rank] + 1) < 0;
        }

        double nearestBetter = double.PositiveInfinity;
        for (int other = 0; other < order.Length; other++)
        {
            distances[other] = 0;
            for (int axis = 0; axis < program.Sampled; axis++)
            {
                double gap = (points[order[other]].X[axis] - points[order[rank]].X[axis]) / (program.Upper[axis] - program.Lower[axis]);
                distances[other] += gap * gap;
            }

            nearestBetter = other < rank ? Math.Min(nearestBetter, distances[other]) : nearestBetter;
        }

        int nearer = 0;
        foreach (double distance in distances[(rank + 1)..])
        {
            nearer += distance < nearestBetter ? 1 : 0;
        }

        return rank == 0 || nearer > program.Sampled;
    }

    // An insertion sort: it is stable, so ties rank the same on every run, and it is the fastest at this size.
    private static int[] Order((double Violation, double Objective)[] merits)
    {
        int[] order = new int[merits.Length];
        for (int next = 1; next < order.Length; next++)
        {
            (double violation, double objective) = merits[next];
            int place = next;
            for (; place > 0 && merits[order[place - 1]] is var before
                && (before.Violation > violation || (before.Violation == violation && before.Objective > objective)); place--)
            {
                order[place] = order[place - 1];
            }

            order[place] = next;
        }

        return order;
    }

    private static double Halton(int index, int prime)
    {
        double share = 0;
        for (double digit = 1.0 / prime; index > 0; index /= prime, digit /= prime)
        {
            share += digit * (index % prime);
        }

        return share;
    }
}
