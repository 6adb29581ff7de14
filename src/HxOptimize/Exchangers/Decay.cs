using HxOptimize.Numerics;

namespace HxOptimize.Exchangers;

/// <summary>
/// A temperature difference that decays as <c>exp(−r k)</c> along the conductance. Most patterns are built of this one
/// relation, each with its own rate <c>r ≥ 0</c>.
/// </summary>
internal static class Decay
{
    /// <summary>The mean of the two end differences per unit of duty: <c>(r/2) coth(k r/2)</c>, and <c>1/k</c> at r = 0.</summary>
    public static double Resistance(double k, double r)
    {
        double x = r == 0 ? 0 : k * r;
        if (x > 0.5)
        {
            return (0.5 * r) + (r / (Math.Exp(x) - 1));
        }

        double sum = 0;
        foreach (double coefficient in BernoulliSeries)
        {
            sum = (sum * x * x) + coefficient;
        }

        return sum / k;
    }

    /// <summary>The smaller end difference per unit of duty: <c>r / (exp(k r) − 1)</c>.</summary>
    public static double Remainder(double k, double r) => r == 0 ? 1 / k : r / Stable.ExpM1(k * r);

    /// <summary>The inverse of <see cref="Resistance"/>: infinite at <c>r/2</c>, and NaN below it.</summary>
    public static double ConductanceFor(double resistance, double r)
    {
        double u = r == 0 ? 0 : 0.5 * r / resistance;
        return Math.Abs(u - 1) < 1e-15 ? double.PositiveInfinity : (1 + Stable.AtanhExcess(u)) / resistance;
    }

    // (x/2) coth(x/2) = Σ B(2n) x^(2n) / (2n)!, highest power first.
    private static ReadOnlySpan<double> BernoulliSeries =>
        [1.0 / 74724249600, -691.0 / 1307674368000, 1.0 / 47900160, -1.0 / 1209600, 1.0 / 30240, -1.0 / 720, 1.0 / 12, 1];
}
