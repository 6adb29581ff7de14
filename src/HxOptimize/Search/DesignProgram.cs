using HxOptimize.Optimization;

namespace HxOptimize.Search;

/// <summary>
/// A space with continuous controls, as the optimiser sees it. Over several scenarios of an envelope, each has its own copy of
/// the inequalities, and one more variable bounds their objectives from above.
/// </summary>
internal sealed class DesignProgram : NonlinearProgram
{
    // Aiming a hair inside an inequality keeps rounding from breaking it.
    private const double Margin = 1e-14;

    private readonly DesignSpace space;
    private readonly IEvaluator evaluator;
    private readonly double[][] scenarios;
    private readonly double[]? centre;
    private readonly ConstraintSide[] sides;
    private readonly int copies;
    private readonly int rowsPerCopy;
    private double? worstScale;

    public DesignProgram(DesignSpace space, double[][] scenarios, double[]? centre = null)
    {
        (this.space, this.scenarios, this.centre, copies) = (space, scenarios, centre, Math.Max(1, scenarios.Length));
        DesignSpace reduced = (scenarios.Length == 0 ? space.Eliminate() : null) ?? space;
        ComputedRange = ReferenceEquals(reduced, space) ? null : reduced.Limits[^1];
        (Values, Noise) = ([.. space.Values], space.IsExact ? 1e-15 : 1e-13);
        evaluator = reduced.EvaluatorOf(Values);
        (sides, Equalities) = SidesOf(reduced);
        int extra = copies > 1 && space.Goal is not null ? 1 : 0;
        rowsPerCopy = sides.Length - Equalities + extra;
        Constraints = Equalities + (copies * rowsPerCopy);
        Axes = new Axis[reduced.Controls.Length];
        (Lower, Upper) = (new double[Axes.Length + extra], new double[Axes.Length + extra]);
        for (int index = 0; index < Lower.Length; index++)
        {
            Axis? axis = index < Axes.Length ? Axes[index] = space.AxisOf(reduced.Controls[index], centre) : null;
            (Lower[index], Upper[index]) = (axis?.Lower ?? -300, axis?.Upper ?? 300);
        }
    }

    /// <summary>The inputs last placed.</summary>
    public double[] Values { get; }

    /// <summary>The design last evaluated; null if the model did not cover it.</summary>
    public IDesign? Design { get; private set; }

    public Axis[] Axes { get; }

    /// <summary>The range of the control that is computed and not searched for, if there is one.</summary>
    public Limit? ComputedRange { get; }

    /// <summary>The first inputs tried that the model does not cover.</summary>
    public double[]? Uncovered { get; private set; }

    public override int SampleDensity => space.SampleDensity;

    public override bool HasGoal => space.Goal is not null;

    public override double[] Lower { get; }

    public override double[] Upper { get; }

    public override int Equalities { get; }

    public override int Constraints { get; }

    public override int Sampled => Axes.Length;

    public override double Noise { get; }

    private bool BoundsWorst => Variables > Axes.Length;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> values)
    {
        Place(x);
        EvaluatePlaced(x, values);
    }

    /// <summary>Writes the controls into <see cref="Values"/>.</summary>
    public void Place(ReadOnlySpan<double> x)
    {
        for (int index = 0; index < Axes.Length; index++)
        {
            Values[Axes[index].Slot] = Axes[index].ValueAt(x[index]);
        }
    }

    /// <summary>Evaluates the controls in <see cref="Values"/>, which may lie beyond the axes' ends.</summary>
    public void EvaluatePlaced(ReadOnlySpan<double> x, Span<double> values)
    {
        for (int copy = 0; copy < copies; copy++)
        {
            if (DesignIn(copy) is not { } design)
            {
                Uncovered ??= [.. Values];
                values.Fill(double.NaN);
                return;
            }

            for (int index = copy == 0 ? 0 : Equalities; index < sides.Length; index++)
            {
                double excess = sides[index].Excess(design[sides[index].Variable]);
                values[1 + index + (copy * rowsPerCopy)] = index < Equalities ? excess : excess + Margin;
            }

            // Of several designs that meet a sizing's equalities, the smallest is wanted.
            values[0] = space.Goal is { } goal ? goal.CostOf(design) : 100 + Preference(x);
            if (BoundsWorst)
            {
                values[Equalities + ((copy + 1) * rowsPerCopy)] = Compress(values[0]) - x[^1];
                values[0] = 1000 + x[^1];
            }
        }
    }

    public override void Complete(Span<double> x)
    {
        if (BoundsWorst && space.Goal is { } goal)
        {
            Place(x);
            double worst = Lower[^1];
            for (int copy = 0; copy < copies; copy++)
            {
                worst = DesignIn(copy) is { } design ? double.MaxNumber(worst, Compress(goal.CostOf(design))) : worst;
            }

            x[^1] = Math.Min(worst, Upper[^1]);
        }
    }

    public override double Preference(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int index = 0; index < Axes.Length; index++)
        {
            sum += x[index] - Axes[index].Lower;
        }

        return sum;
    }

    public override NonlinearProgram[] PiecesAt(ReadOnlySpan<double> x)
    {
        Place(x);
        return copies == 1 && DesignIn(0) is { } design
            ? [.. space.PiecesAt(design).Select(piece => new DesignProgram(piece, scenarios, centre))]
            : [];
    }

    /// <summary>The constraint behind a row; null for one that bounds the worst objective.</summary>
    public ConstraintSide? SideOf(int row)
    {
        int index = row < Equalities ? row : Equalities + ((row - Equalities) % rowsPerCopy);
        return index < sides.Length ? sides[index] : null;
    }

    /// <summary>The point that stands for a design's controls.</summary>
    public Point PointOf(double[] inputs)
    {
        Span<double> x = stackalloc double[Variables];
        foreach ((int index, Axis axis) in Axes.Index())
        {
            x[index] = double.IsNaN(inputs[axis.Slot]) ? axis.Ordinary : axis.At(inputs[axis.Slot]);
        }

        return PointAt(x);
    }

    private static (ConstraintSide[] All, int Equalities) SidesOf(DesignSpace space)
    {
        List<ConstraintSide> all = [];
        int equalities = 0;
        foreach (Limit stated in space.Limits)
        {
            Limit limit = space.WithSlope(stated);
            if (limit.IsEquality)
            {
                all.Insert(equalities++, ConstraintSide.Above(limit));
            }
            else
            {
                ConstraintSide.AddSides(limit, all);
            }
        }

        return ([.. all], equalities);
    }

    private IDesign? DesignIn(int copy)
    {
        space.Cancellation.ThrowIfCancellationRequested();
        if (scenarios.Length > 0)
        {
            Scenario.Apply(space, scenarios[copy], Values);
        }

        return Design = evaluator.Evaluate();
    }

    /// <summary>Logarithmic over all the sizes that the objective takes, judged by the first one seen.</summary>
    private double Compress(double objective)
    {
        worstScale ??= double.IsNormal(objective) ? 1e-9 * Math.Abs(objective) : null;
        return objective == 0 ? 0 : Math.Asinh(objective / (worstScale ?? double.NaN));
    }
}
