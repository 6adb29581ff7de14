namespace HxOptimize.Numerics;

/// <summary>
/// Root finding to full relative precision. The function takes its state as an argument, so nothing is allocated.
/// </summary>
internal static class Roots
{
    /// <summary>
    /// A root between two points where the function has opposite signs, by Chandrupatla's blend of bisection and inverse
    /// quadratic interpolation. Infinite values are allowed. NaN when the signs are the same.
    /// </summary>
    public static double Between<TState>(
        Func<TState, double, double> function, TState state, double first, double second, double tolerance = 2e-16)
    {
        (double x1, double f1, double x2, double f2) = (first, function(state, first), second, function(state, second));
        if (f1 == 0 || f2 == 0)
        {
            return f1 == 0 ? x1 : x2;
        }

        if (!((f1 < 0 && f2 > 0) || (f1 > 0 && f2 < 0)))
        {
            return double.NaN;
        }

        double share = 0.5;
        for (int step = 0; step < 200; step++)
        {
            double x = x1 + (share * (x2 - x1));
            double f = function(state, x);
            (double x3, double f3) = (x1, f1);
            if (f < 0 != f1 < 0)
            {
                (x3, f3, x2, f2) = (x2, f2, x1, f1);
            }

            (x1, f1) = (x, f);
            double best = Math.Abs(f1) < Math.Abs(f2) ? x1 : x2;
            double margin = ((tolerance * Math.Abs(best)) + double.Epsilon) / Math.Abs(x2 - x1);
            if (f1 == 0 || margin > 0.5)
            {
                return best;
            }

            double place = (x1 - x2) / (x3 - x2);
            double height = (f1 - f2) / (f3 - f2);
            bool monotone = height * height < place && (1 - height) * (1 - height) < 1 - place;
            share = monotone
                ? (f1 / (f2 - f1) * f3 / (f2 - f3)) + ((x3 - x1) / (x2 - x1) * f1 / (f3 - f1) * f2 / (f3 - f2))
                : 0.5;
            share = Math.Clamp(share, margin, 1 - margin);
        }

        return x1;
    }
}
