namespace HxOptimize.Numerics;

/// <summary>Elementary functions that keep their digits beside zero, where the framework's own lose them.</summary>
internal static class Stable
{
    /// <summary><c>exp(x) − 1</c>, by Kahan's correction.</summary>
    public static double ExpM1(double x)
    {
        double rounded = Math.Exp(x);
        return Math.Abs(x) > 0.5 ? rounded - 1 : rounded == 1 ? x : (rounded - 1) * x / Math.Log(rounded);
    }

    /// <summary><c>ln(1 + x)</c>, by Kahan's correction.</summary>
    public static double Log1P(double x)
    {
        double rounded = 1 + x;
        return Math.Abs(x) > 0.5 ? Math.Log(rounded) : rounded == 1 ? x : Math.Log(rounded) * x / (rounded - 1);
    }

    /// <summary><c>x − ln(1 + x)</c>, which is never negative.</summary>
    public static double Log1PDeficit(double x)
    {
        if (Math.Abs(x) > 0.5)
        {
            return x - Math.Log(1 + x);
        }

        double u = x / (2 + x);
        return u * (x - (2 * AtanhExcess(u)));
    }

    /// <summary><c>atanh(u)/u − 1 = u²/3 + u⁴/5 + …</c></summary>
    public static double AtanhExcess(double u)
    {
        double square = u * u;
        if (!(square < 1.0 / 16))
        {
            return (Math.Log((1 + u) / (1 - u)) / (2 * u)) - 1;
        }

        double sum = 0;
        foreach (double coefficient in AtanhSeries)
        {
            sum = (sum + coefficient) * square;
        }

        return sum;
    }

    private static ReadOnlySpan<double> AtanhSeries =>
        [1.0 / 27, 1.0 / 25, 1.0 / 23, 1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3];
}
