namespace HxOptimize.Selection;

/// <summary>
/// Amounts as whole multiples of one step, for CP-SAT. Amounts round up and limits down, so rounding never breaks a limit. The
/// step is a power of ten times the amounts' common divisor, so prices and areas with few decimals are exact, and so are their
/// limits.
/// </summary>
internal sealed class WholeNumbers
{
    /// <summary>The most steps in the largest amount: sums stay exact in a double, and within CP-SAT's 64 bits.</summary>
    public const double MostSteps = 1e12;

    // What binary rounding can leave on a decimal amount, relatively.
    private const double Noise = 1e-15;

    private readonly double step;
    private readonly bool exact = true;

    /// <param name="amounts">None is negative.</param>
    /// <param name="largest">Amounts above this are of no use, and all become the same number above it.</param>
    public WholeNumbers(double[] amounts, double largest)
    {
        largest = largest > 0 ? Math.Max(largest, 1e-200) : 1e-200;
        double unit = Math.Pow(10, Math.Ceiling(Math.Log10(largest / MostSteps)));
        long divisor = 0;
        Values = new long[amounts.Length];
        for (int index = 0; index < amounts.Length; index++)
        {
            if (amounts[index] <= 2 * largest)
            {
                double steps = amounts[index] / unit;
                Values[index] = (long)Math.Ceiling(steps * (1 - Noise));
                exact &= Values[index] <= steps * (1 + Noise);
                divisor = CommonDivisor(Values[index], divisor);
            }
        }

        divisor = Math.Max(divisor, 1);
        step = unit * divisor;
        for (int index = 0; index < amounts.Length; index++)
        {
            Values[index] = amounts[index] <= 2 * largest ? Values[index] / divisor : (long)(2 * largest / step) + 1;
        }

        Error = exact ? 0 : unit;
    }

    public long[] Values { get; }

    /// <summary>The most that rounding adds to one amount.</summary>
    public double Error { get; }

    /// <summary>The limit in steps, rounded down.</summary>
    public Cap AtMost(double limit) => new(Values, (long)Math.Floor(limit / step * (1 + Noise)));

    /// <summary>The least that so many amounts can add up to, when their whole numbers add up to this.</summary>
    public double LeastSum(long steps, int amounts) => Math.Max(0, (steps * step) - (amounts * Error));

    private static long CommonDivisor(long one, long other) => other == 0 ? one : CommonDivisor(other, one % other);
}
