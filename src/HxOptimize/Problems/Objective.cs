namespace HxOptimize.Problems;

/// <summary>Whether an objective is to be made small or large.</summary>
public enum Sense
{
    /// <summary>The least value is best.</summary>
    Minimize,

    /// <summary>The greatest value is best.</summary>
    Maximize,
}

/// <summary>What a problem optimises.</summary>
public sealed class Objective
{
    private readonly bool stopsAtRange;

    /// <param name="quantity">What is optimised.</param>
    /// <param name="sense">Which way.</param>
    /// <param name="stopsAtRange">Whether nothing is gained past the end of the quantity's range, where results clamp it.</param>
    internal Objective(Quantity quantity, Sense sense, bool stopsAtRange = false) =>
        (Quantity, Sense, this.stopsAtRange) = (quantity, sense, stopsAtRange && quantity.ContinuesPastRange);

    /// <summary>The input or result.</summary>
    public Quantity Quantity { get; }

    /// <summary>Which way is better.</summary>
    public Sense Sense { get; }

    internal double Sign => Sense == Sense.Minimize ? 1 : -1;

    /// <summary>The key that states it in a problem file.</summary>
    internal string Key => Sense == Sense.Minimize ? "minimize" : "maximize";

    internal Objective Reversed => new(Quantity, Sense == Sense.Minimize ? Sense.Maximize : Sense.Minimize);

    /// <summary>A design's value, signed so that less is better.</summary>
    internal double CostOf(Design design) =>
        stopsAtRange
            ? Math.Max(Sign * design[Quantity], Sense == Sense.Minimize ? Quantity.Range.Min : -Quantity.Range.Max)
            : Sign * design[Quantity];
}
