namespace HxOptimize.Optimization;

/// <summary>Fixed, evenly spread points of a program's box, and the choice of those worth starting a search from.</summary>
internal sealed class Sampling
{
    private readonly NonlinearProgram program;
    private readonly int size;
    private readonly int count;
    private readonly double[] places;
    private readonly double[] values;
    private readonly double[] violations;

    /// <summary>Evaluates a grid on a line; otherwise the corners, where they are few, and Halton's points.</summary>
    private Sampling(NonlinearProgram program, int density)
    {
        (this.program, size) = (program, program.Sampled);
        int corners = size is > 1 and <= 6 ? 1 << size : 0;
        count = size == 1 ? (16 * density) + 1 : corners + (32 * size * density);
        places = new double[count * program.Variables];
        values = new double[count * (program.Constraints + 1)];
        violations = new double[count];
        for (int index = 0; index < count; index++)
        {
            Span<double> x = Place(index);
            for (int axis = 0; axis < size; axis++)
            {
                double inBox = index < corners ? (index >> axis) & 1 : Halton(index - corners + 1, Primes[axis]);
                double share = size == 1 ? index / (count - 1.0) : inBox;
                x[axis] = share == 1
                    ? program.Upper[axis]
                    : program.Lower[axis] + (share * (program.Upper[axis] - program.Lower[axis]));
            }

            program.Complete(x);
            program.Evaluate(x, Values(index));
            double violation = program.Violation(Values(index));
            double ifFeasible = double.IsFinite(Values(index)[0]) ? 0 : double.PositiveInfinity;
            violations[index] = violation > NonlinearProgram.Tolerance ? violation : ifFeasible;
        }
    }

    /// <summary>The middle size of the objective over the box.</summary>
    public double TypicalObjective =>
        Enumerable.Range(0, count).Select(index => Math.Abs(Values(index)[0])).Where(double.IsFinite).Order().ToArray()
            is { Length: > 0 } sizes
            ? sizes[sizes.Length / 2]
            : 0;

    private static ReadOnlySpan<byte> Primes => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

    public bool HasUndefined => violations.AsSpan().Contains(double.PositiveInfinity);

    public Point this[int index] => new([.. Place(index)], [.. Values(index)]);

    /// <summary>Samples more densely where the program is undefined in most of its box.</summary>
    public static Sampling Of(NonlinearProgram program, int density = 1)
    {
        Sampling sparse = new(program, density);
        int undefined = sparse.violations.AsSpan().Count(double.PositiveInfinity);
        return undefined > 0.7 * sparse.count ? new(program, 8 * density) : sparse;
    }

    /// <summary>
    /// Samples in the order to try them, and how many of those always deserve a try. First come the local minima, which
    /// beat their nearest neighbours; then the samples that lie furthest from all before them.
    /// </summary>
    public (List<int> Order, int Wanted) Starts()
    {
        List<int> order = size == 1 ? LineMinima() : Minima();
        int remotePerAxis = program.Equalities > 0 ? 4 : 3;
        int wanted = order.Count + (size == 1 ? 0 : remotePerAxis * size);
        if (size > 1 || !violations.AsSpan().Contains(0))
        {
            AddRemote(order, wanted + (size == 1 ? 4 : 10 * size));
        }

        return (order, wanted);
    }

    /// <summary>
    /// The last defined points on the way from a point to the nearest undefined samples, in each direction. The samples can miss
    /// a gain that lies between a plateau and such an edge.
    /// </summary>
    public IEnumerable<Point> EdgesAround(Point from)
    {
        int[] undefined = [.. Enumerable.Range(0, count).Where(index => double.IsNaN(Values(index)[0]))
            .OrderBy(index => Distance(from.X, Place(index)))];
        return undefined.DistinctBy(index => Direction(from.X, Place(index)))
            .Select(index => Bisection.Between(program, from, this[index], point => !double.IsNaN(point.Values[0])).Inside);
    }

    /// <summary>
    /// On a line, a point beside each change of sign of the equality that none of these roots accounts for. Newton's steps can
    /// leap over a root in a steep rise, such as a refrigerant's glide.
    /// </summary>
    public IEnumerable<Point> RootsBesides(List<Point> known)
    {
        for (int index = 0; size == 1 && index < count; index++)
        {
            if (CrossesAfter(index) && (this[index], this[index + 1]) is var (low, high)
                && !known.Exists(root => root.X[0] >= low.X[0] && root.X[0] <= high.X[0]))
            {
                yield return Bisection.Between(program, low, high, point => point.Values[1] * low.Values[1] > 0).Inside;
            }
        }
    }

    /// <summary>The squared distance between two places, as shares of the box.</summary>
    public double Distance(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int axis = 0; axis < size; axis++)
        {
            double gap = (first[axis] - second[axis]) / (program.Upper[axis] - program.Lower[axis]);
            sum += gap * gap;
        }

        return sum;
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

    /// <summary>The axis along which two places differ most, and which way.</summary>
    private (int Axis, bool Up) Direction(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        int most = 0;
        for (int axis = 1; axis < size; axis++)
        {
            most = Math.Abs(to[axis] - from[axis]) > Math.Abs(to[most] - from[most]) ? axis : most;
        }

        return (most, to[most] > from[most]);
    }

    private Span<double> Place(int index) => places.AsSpan(index * program.Variables, program.Variables);

    private Span<double> Values(int index) => values.AsSpan(index * (program.Constraints + 1), program.Constraints + 1);

    /// <summary>
    /// Nearer to feasible comes first; then the lower objective; then the earlier sample, so that a plateau has one minimum.
    /// </summary>
    private int Compare(int index, int other) => Rank(index).CompareTo(Rank(other));

    private (double, double, int) Rank(int index) => (violations[index], violations[index] == 0 ? Values(index)[0] : 0, index);

    /// <summary>
    /// An infeasible minimum brings its neighbours along, since two roots may lie close on either side of it. An infeasible
    /// sample that promises more than its feasible neighbour leads to the edge between them; a change of sign, to a root.
    /// </summary>
    private List<int> LineMinima()
    {
        List<int> minima = [];
        for (int index = 0; index < count; index++)
        {
            if (double.IsFinite(violations[index]) && (index == 0 || Compare(index, index - 1) < 0)
                && (index == count - 1 || Compare(index, index + 1) < 0))
            {
                minima.Add(index);
                if (violations[index] > 0)
                {
                    minima.AddRange(Math.Max(0, index - 1), Math.Min(count - 1, index + 1));
                }
            }
            else if (violations[index] is > 0 and < double.PositiveInfinity
                && (Undercuts(index, index - 1) || Undercuts(index, index + 1) || CrossesAfter(index)))
            {
                minima.Add(index);
            }
        }

        return minima;
    }

    private bool CrossesAfter(int index) =>
        program.Equalities > 0 && index + 1 < count && Values(index)[1] * Values(index + 1)[1] < 0;

    private bool Undercuts(int index, int neighbour) =>
        neighbour >= 0 && neighbour < count && violations[neighbour] == 0 && Values(index)[0] < Values(neighbour)[0];

    private List<int> Minima()
    {
        List<int> minima = [];
        Span<double> distances = stackalloc double[count];
        for (int index = 0; index < count; index++)
        {
            double nearestBetter = double.PositiveInfinity;
            for (int other = 0; other < count; other++)
            {
                distances[other] = Distance(Place(index), Place(other));
                nearestBetter = distances[other] < nearestBetter && Compare(other, index) < 0 ? distances[other] : nearestBetter;
            }

            int nearer = -1;
            foreach (double distance in distances)
            {
                nearer += distance < nearestBetter ? 1 : 0;
            }

            if (nearer > size && double.IsFinite(violations[index]))
            {
                minima.Add(index);
            }
        }

        minima.Sort(Compare);
        return minima[..Math.Min(minima.Count, 6 * size)];
    }

    private void AddRemote(List<int> order, int total)
    {
        Span<double> nearest = stackalloc double[count];
        nearest.Fill(double.MaxValue);
        for (int known = 0; order.Count < total;)
        {
            for (; known < order.Count; known++)
            {
                for (int index = 0; index < count; index++)
                {
                    nearest[index] = Math.Min(nearest[index], Distance(Place(index), Place(order[known])));
                }
            }

            (int remotest, double furthest) = (-1, 0);
            for (int index = 0; index < count; index++)
            {
                bool further = nearest[index] > furthest && double.IsFinite(violations[index]);
                (remotest, furthest) = further ? (index, nearest[index]) : (remotest, furthest);
            }

            if (remotest < 0)
            {
                return;
            }

            order.Add(remotest);
        }
    }
}
