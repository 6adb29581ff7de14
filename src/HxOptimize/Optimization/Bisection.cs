namespace HxOptimize.Optimization;

/// <summary>Finds where a program's behaviour changes along a line, in places that its slopes say nothing about.</summary>
internal static class Bisection
{
    private const int Halvings = 12;
    private const double Level = 1e-9, ProbeShare = 1e-3;

    /// <summary>Two close points on the line between these, of which only the first passes the test.</summary>
    public static (Point Inside, Point Outside) Between(
        NonlinearProgram program, Point inside, Point outside, Func<Point, bool> isInside)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            Point middle = program.PointAt([.. inside.X.Zip(outside.X, (one, other) => 0.5 * (one + other))]);
            (inside, outside) = isInside(middle) ? (middle, outside) : (inside, middle);
        }

        return (inside, outside);
    }

    /// <summary>
    /// Where the objective is level along an axis, the first points past the ends of that level. A dip may lie just there, as
    /// one does where a boiling stream starts to superheat.
    /// </summary>
    public static IEnumerable<Point> PastLevelsThrough(NonlinearProgram program, Point from)
    {
        bool IsLevel(Point point) => Math.Abs(point.Objective - from.Objective) <= Level * Math.Abs(from.Objective);
        Point Moved(int axis, double place)
        {
            double[] x = [.. from.X];
            x[axis] = place;
            return program.PointAt(x);
        }

        for (int axis = 0; axis < program.Sampled; axis++)
        {
            double here = from.X[axis];
            double[] ends = [program.Lower[axis], program.Upper[axis]];
            bool isOnLevel = Array.Exists(ends, end => end != here && IsLevel(Moved(axis, double.Lerp(here, end, ProbeShare))));
            foreach (double end in isOnLevel ? ends : [])
            {
                if (Moved(axis, end) is var far && !IsLevel(far))
                {
                    yield return Between(program, from, far, IsLevel).Outside;
                }
            }
        }
    }
}
