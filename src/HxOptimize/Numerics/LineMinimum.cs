namespace HxOptimize.Numerics;

/// <summary>The least value of a function of one variable. NaN counts as worse than any value.</summary>
internal static class LineMinimum
{
    private const double GoldenSection = 0.3819660112501051;

    /// <summary>Scans evenly spaced points, ends included, and refines the best by parabolas and golden sections.</summary>
    public static (double At, double Value) Scan<TState>(
        Func<TState, double, double> function, TState state, double from, double to, int intervals)
    {
        double spacing = (to - from) / intervals;
        (double at, double value) = (from, double.PositiveInfinity);
        for (int point = 0; point <= intervals; point++)
        {
            double x = point == intervals ? to : from + (point * spacing);
            double f = function(state, x);
            if (f < value)
            {
                (at, value) = (x, f);
            }
        }

        return Refine(function, state, Math.Max(from, at - spacing), Math.Min(to, at + spacing), at, value, 1e-8 * spacing);
    }

    private static (double At, double Value) Refine<TState>(
        Func<TState, double, double> function, TState state, double low, double high, double best, double fBest, double tolerance)
    {
        (double second, double fSecond, double third, double fThird) = (best, fBest, best, fBest);
        (double lastMove, double moveBefore) = (0, 0);
        for (int step = 0; step < 100 && Math.Max(best - low, high - best) > 2 * tolerance; step++)
        {
            double wideSide = best - low > high - best ? low - best : high - best;
            double near = (best - second) * (fBest - fThird);
            double far = (best - third) * (fBest - fSecond);
            double move = (((best - second) * near) - ((best - third) * far)) / (2 * (far - near));
            bool trusted = Math.Abs(move) < 0.5 * Math.Abs(moveBefore) && best + move > low && best + move < high;
            (moveBefore, lastMove) = trusted ? (lastMove, move) : (wideSide, GoldenSection * wideSide);
            double x = best + (Math.Abs(lastMove) >= tolerance ? lastMove : Math.CopySign(tolerance, wideSide));
            double f = function(state, x);
            if (f < fBest)
            {
                (low, high) = x > best ? (best, high) : (low, best);
                (third, fThird, second, fSecond, best, fBest) = (second, fSecond, best, fBest, x, f);
                continue;
            }

            (low, high) = x > best ? (low, x) : (x, high);
            if (f <= fSecond || second == best)
            {
                (third, fThird, second, fSecond) = (second, fSecond, x, f);
            }
            else if (f <= fThird || third == best || third == second)
            {
                (third, fThird) = (x, f);
            }
        }

        return (best, fBest);
    }
}
