using HxOptimize.Measures;
using HxOptimize.Optimization;

namespace HxOptimize.Problems;

/// <summary>
/// One side of a constraint, scaled for the optimiser: above zero when it is broken, by about the relative excess.
/// </summary>
/// <param name="Quantity">What is limited.</param>
/// <param name="Value">The limit.</param>
/// <param name="Sign">1 for an upper limit or an equality, −1 for a lower limit.</param>
internal readonly record struct Condition(Quantity Quantity, double Value, double Sign)
{
    public static bool Holds(Limit limit, double value) =>
        limit.Contains(value)
        || !(CanBindBelow(limit) || CanBindAbove(limit))
        || (value < limit.Min ? new Condition(limit.Quantity, limit.Min, -1) : new(limit.Quantity, limit.Max, 1)).Excess(value)
            <= 4 * NonlinearProgram.Tolerance;

    /// <summary>The sides of an inequality that can bind.</summary>
    public static void AddSides(Limit limit, List<Condition> conditions)
    {
        if (CanBindBelow(limit))
        {
            conditions.Add(new(limit.Quantity, limit.Min, -1));
        }

        if (CanBindAbove(limit))
        {
            conditions.Add(new(limit.Quantity, limit.Max, 1));
        }
    }

    /// <summary>
    /// Logarithmic far from the limit, where results change by factors, so that Newton's steps reach it quickly.
    /// </summary>
    public double Excess(double value)
    {
        Dimension dimension = Quantity.Dimension;
        double linearScale = dimension == Dimension.Temperature ? Math.Max(Value, 100)
            : dimension == Dimension.TemperatureDifference ? Math.Max(Value, 1)
            : Value > 0 && !Quantity.ContinuesPastRange ? 0
            : dimension == Dimension.Power ? 1e5 : Quantity.Typical;
        double excess = linearScale > 0
            ? Soften((value - Value) / linearScale)
            : Math.Log((value + (1e-6 * Value)) / (Value + (1e-6 * Value)));
        return Sign * Math.Clamp(excess, -1e3, 1e3);
    }

    private static bool CanBindBelow(Limit limit) =>
        limit.Min > limit.Quantity.Range.Min || (limit.HasMin && limit.Quantity.ContinuesPastRange);

    private static bool CanBindAbove(Limit limit) =>
        limit.Max < limit.Quantity.Range.Max || (limit.HasMax && limit.Quantity.ContinuesPastRange);

    private static double Soften(double excess) =>
        Math.Abs(excess) < 1 ? excess : Math.CopySign(1 + Math.Log(Math.Abs(excess)), excess);
}
