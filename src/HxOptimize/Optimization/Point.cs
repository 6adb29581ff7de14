namespace HxOptimize.Optimization;

/// <summary>A point of a <see cref="NonlinearProgram"/> with its values there. Searches overwrite both in place.</summary>
internal readonly record struct Point(double[] X, double[] Values)
{
    /// <summary>Infinite where it is undefined, so that any defined point is better.</summary>
    public double Objective => double.IsFinite(Values[0]) ? Values[0] : double.PositiveInfinity;

    public Point Copy() => new([.. X], [.. Values]);

    public void CopyFrom(Point other)
    {
        other.X.AsSpan().CopyTo(X);
        other.Values.AsSpan().CopyTo(Values);
    }
}
