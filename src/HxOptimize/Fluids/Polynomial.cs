namespace HxOptimize.Fluids;

/// <summary>Polynomials as their coefficients, the constant first.</summary>
internal static class Polynomial
{
    public static double Value(ReadOnlySpan<double> coefficients, double x)
    {
        double value = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            value = double.MultiplyAddEstimate(value, x, coefficients[k]);
        }

        return value;
    }

    public static (double Value, double Slope) ValueAndSlope(ReadOnlySpan<double> coefficients, double x)
    {
        double value = 0, slope = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            slope = double.MultiplyAddEstimate(slope, x, value);
            value = double.MultiplyAddEstimate(value, x, coefficients[k]);
        }

        return (value, slope);
    }

    /// <summary>A polynomial in two variables: each row is one in <paramref name="inner"/>.</summary>
    public static double Value(double[][] rows, double outer, double inner)
    {
        double value = 0;
        for (int k = rows.Length - 1; k >= 0; k--)
        {
            value = (value * outer) + Value(rows[k], inner);
        }

        return value;
    }

    /// <summary>Where in [0, 1] a polynomial that rises from the origin, and is nearly straight, takes a value.</summary>
    public static double Invert(ReadOnlySpan<double> coefficients, double value)
    {
        double x = Math.Clamp(value / coefficients[1], 0, 1);
        for (int iteration = 0; iteration < 30 && coefficients.Length > 2; iteration++)
        {
            (double reached, double slope) = ValueAndSlope(coefficients, x);
            double before = x;
            x = Math.Clamp(x + ((value - reached) / slope), 0, 1);
            if (Math.Abs(x - before) <= 1e-9 * x)
            {
                break;
            }
        }

        return x;
    }

    /// <summary>Turns p(x) into p(origin + x), in place.</summary>
    public static void Shift(Span<double> coefficients, double origin)
    {
        for (int i = 0; i < coefficients.Length - 1; i++)
        {
            for (int k = coefficients.Length - 2; k >= i; k--)
            {
                coefficients[k] += origin * coefficients[k + 1];
            }
        }
    }

    /// <summary>An integer power by repeated squaring.</summary>
    public static double Power(double x, int exponent)
    {
        double power = 1;
        for (int rest = Math.Abs(exponent); rest > 0; rest >>= 1, x *= x)
        {
            power *= (rest & 1) == 1 ? x : 1;
        }

        return exponent < 0 ? 1 / power : power;
    }
}
