namespace HxOptimize.Optimization;

/// <summary>
/// A minimisation over a box, scaled so that a step of 1 in any variable is a large change and a constraint value of 1 is a
/// large violation. Its values are the objective, then the equalities (zero when met), then the inequalities (at most zero).
/// </summary>
internal abstract class NonlinearProgram
{
    /// <summary>A point that breaks no constraint by more than this is feasible.</summary>
    public const double Tolerance = 1e-10;

    public abstract double[] Lower { get; }

    public abstract double[] Upper { get; }

    public abstract int Equalities { get; }

    public abstract int Constraints { get; }

    /// <summary>The relative rounding error of the values.</summary>
    public virtual double Noise => 1e-15;

    public int Variables => Lower.Length;

    /// <summary>The first so many variables are sampled; <see cref="Complete"/> sets the rest.</summary>
    public virtual int Sampled => Variables;

    /// <summary>How many times the usual number of samples it takes to see its features.</summary>
    public virtual int SampleDensity => 1;

    /// <summary>False if any feasible point will do, and the objective only says which is preferred.</summary>
    public virtual bool HasGoal => true;

    /// <summary>Writes the values. One that is undefined at this point is NaN.</summary>
    public abstract void Evaluate(ReadOnlySpan<double> x, Span<double> values);

    public virtual void Complete(Span<double> x)
    {
    }

    /// <summary>Decides between equally good optima: the lower wins.</summary>
    public virtual double Preference(ReadOnlySpan<double> x) => 0;

    /// <summary>
    /// Where the program knows of a kink beside this point: smooth programs in the same variables, one for each side of it.
    /// </summary>
    public virtual NonlinearProgram[] PiecesAt(ReadOnlySpan<double> x) => [];

    public Point NewPoint() => new(new double[Variables], new double[Constraints + 1]);

    public Point PointAt(ReadOnlySpan<double> x)
    {
        Point point = NewPoint();
        x.CopyTo(point.X);
        Complete(point.X);
        Evaluate(point.X, point.Values);
        return point;
    }

    /// <summary>The worst violation: infinite where a constraint is undefined. Held inequalities count as equalities.</summary>
    public double Violation(ReadOnlySpan<double> values, ReadOnlySpan<bool> held = default)
    {
        double worst = 0;
        for (int row = 0; row < values.Length - 1; row++)
        {
            bool equality = row < Equalities || (!held.IsEmpty && held[row]);
            worst = Math.Max(worst, equality ? Math.Abs(values[row + 1]) : values[row + 1]);
        }

        return double.IsNaN(worst) ? double.PositiveInfinity : worst;
    }
}
