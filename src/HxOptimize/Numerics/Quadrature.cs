using MathNet.Numerics.Integration;

namespace HxOptimize.Numerics;

/// <summary>Integration of smooth functions by Gauss–Legendre rules.</summary>
internal static class Quadrature
{
    private const int DeepestSplit = 8;
    private static readonly GaussLegendreRule Rule = new(0, 1, 16);
    private static readonly double[] Nodes = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    /// <summary>
    /// Halves the interval until the halves agree with the whole to 1e-11 of the integral, or of a larger sum that it is part of.
    /// That leaves them far closer still to the truth.
    /// </summary>
    public static double Integrate<TState>(
        Func<TState, double, double> function, TState state, double from, double to, double partOf = 0)
    {
        double whole = Panel(function, state, from, to);
        return Split(function, state, from, to, whole, 1e-11 * Math.Max(Math.Abs(whole), partOf), 0);
    }

    private static double Split<TState>(
        Func<TState, double, double> function, TState state, double from, double to, double whole, double tolerance, int depth)
    {
        double middle = 0.5 * (from + to);
        double left = Panel(function, state, from, middle);
        double right = Panel(function, state, middle, to);

        // The demand eases with depth, or an integrand that is mostly rounding noise would be split for ever.
        double error = Math.Abs(left + right - whole);
        return !(error > tolerance * (1 << (2 * depth))) || depth == DeepestSplit
            ? left + right
            : Split(function, state, from, middle, left, tolerance, depth + 1)
                + Split(function, state, middle, to, right, tolerance, depth + 1);
    }

    private static double Panel<TState>(Func<TState, double, double> function, TState state, double from, double to)
    {
        double sum = 0;
        for (int node = 0; node < Nodes.Length; node++)
        {
            sum += Weights[node] * function(state, from + (Nodes[node] * (to - from)));
        }

        return sum * (to - from);
    }
}
