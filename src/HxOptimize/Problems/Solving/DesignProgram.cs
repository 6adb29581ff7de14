using HxOptimize.Exchangers;
using HxOptimize.Optimization;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>
/// A case with continuous controls, as the optimiser sees it. Where the duty is fixed and an inlet temperature is free, that
/// temperature is computed and both drop out. Over several scenarios of an envelope, each has its own copy of the inequalities,
/// and one more variable bounds their objectives from above.
/// </summary>
internal sealed class DesignProgram : NonlinearProgram
{
    // Aiming a hair inside an inequality keeps rounding from breaking it.
    private const double Margin = 1e-14;

    private readonly Case problem;
    private readonly double[][] scenarios;
    private readonly double[]? centre;
    private readonly Condition[] conditions;
    private readonly (Side Side, double Duty)? computedInlet;
    private readonly int copies;
    private readonly int rowsPerCopy;
    private double worstScale = double.NaN;

    public DesignProgram(Case problem, double[][] scenarios, double[]? centre = null, Side? weaker = null)
    {
        this.centre = centre;
        (this.problem, this.scenarios, copies) = (problem, scenarios, Math.Max(1, scenarios.Length));
        Design = problem.Layout.NewDesign([.. problem.Values]);
        Design.Weaker = weaker;
        Side side = problem.IsControl(ControlledStream.InletTemperature) ? Side.Controlled : Side.Fixed;
        int inlet = Limit.IndexOf(problem.Controls, Stream(side).InletTemperature);
        if (inlet >= 0 && scenarios.Length == 0 && problem.Layout.HasConstantRates && DutyTarget.Of(problem) is { } target)
        {
            computedInlet = (side, target.Duty);
            ComputedInletRange = Scaling.Reachable(problem, problem.Controls[inlet]);
            problem = problem.WithoutLimit(target.Limit).With(Stream(side).InletTemperature, double.NaN);
        }

        Axes = Scaling.Axes(this.problem, problem.Controls, centre);
        (conditions, Equalities) = Conditions(problem);
        int extra = copies > 1 && problem.Objective is not null ? 1 : 0;
        rowsPerCopy = conditions.Length - Equalities + extra;
        Constraints = Equalities + (copies * rowsPerCopy);
        (Lower, Upper) = (new double[Axes.Length + extra], new double[Axes.Length + extra]);
        for (int index = 0; index < Lower.Length; index++)
        {
            (Lower[index], Upper[index]) = index < Axes.Length ? (Axes[index].Lower, Axes[index].Upper) : (-300, 300);
        }
    }

    /// <summary>The design last evaluated.</summary>
    public Design Design { get; }

    public Axis[] Axes { get; }

    /// <summary>The span that the computed inlet temperature is kept in, if there is one.</summary>
    public Limit? ComputedInletRange { get; }

    /// <summary>The first inputs tried that the model does not cover.</summary>
    public double[]? Uncovered { get; private set; }

    public override double[] Lower { get; }

    public override double[] Upper { get; }

    public override int Equalities { get; }

    public override int Constraints { get; }

    public override int Sampled => Axes.Length;

    public override double Noise => problem.Layout.HasConstantRates ? 1e-15 : 1e-13;

    private bool BoundsWorst => Variables > Axes.Length;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> values)
    {
        Place(x);
        EvaluatePlaced(x, values);
    }

    /// <summary>Writes the controls into the design.</summary>
    public void Place(ReadOnlySpan<double> x)
    {
        for (int index = 0; index < Axes.Length; index++)
        {
            Design.Values[Axes[index].Input.Slot] = Axes[index].ValueAt(x[index]);
        }
    }

    /// <summary>Evaluates the controls that the design holds, which may lie beyond the axes' ends.</summary>
    public void EvaluatePlaced(ReadOnlySpan<double> x, Span<double> values)
    {
        for (int copy = 0; copy < copies; copy++)
        {
            if (!EvaluateDesign(copy))
            {
                Uncovered ??= [.. Design.Values];
                values.Fill(double.NaN);
                return;
            }

            for (int index = copy == 0 ? 0 : Equalities; index < conditions.Length; index++)
            {
                double excess = conditions[index].Excess(Design[conditions[index].Quantity]);
                values[1 + index + (copy * rowsPerCopy)] = index < Equalities ? excess : excess + Margin;
            }

            // Of several designs that meet a sizing's equalities, the smallest is wanted.
            values[0] = problem.Objective is { } objective ? objective.CostOf(Design) : 100 + Preference(x);
            if (BoundsWorst)
            {
                values[Equalities + ((copy + 1) * rowsPerCopy)] = Compress(values[0]) - x[^1];
                values[0] = 1000 + x[^1];
            }
        }
    }

    public override void Complete(Span<double> x)
    {
        if (BoundsWorst && problem.Objective is { } objective)
        {
            Place(x);
            double worst = Lower[^1];
            for (int copy = 0; copy < copies; copy++)
            {
                worst = EvaluateDesign(copy) ? double.MaxNumber(worst, Compress(objective.CostOf(Design))) : worst;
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

    /// <summary>Every result that uses the smaller capacity rate has a kink where the two are equal.</summary>
    public override NonlinearProgram[] PiecesAt(ReadOnlySpan<double> x)
    {
        Place(x);
        return copies == 1 && EvaluateDesign(0) && Design[CapacityRatio] > 0.99
            ? [new DesignProgram(problem, scenarios, centre, Side.Fixed),
                new DesignProgram(problem, scenarios, centre, Side.Controlled)]
            : [];
    }

    /// <summary>The constraint behind a row; null for one that bounds the worst objective.</summary>
    public Condition? ConditionOf(int row) =>
        (row < Equalities ? row : Equalities + ((row - Equalities) % rowsPerCopy)) is var index && index < conditions.Length
            ? conditions[index]
            : null;

    /// <summary>The point that stands for a design's controls.</summary>
    public Point PointOf(double[] inputs)
    {
        Span<double> x = stackalloc double[Variables];
        for (int index = 0; index < Axes.Length; index++)
        {
            double value = inputs[Axes[index].Input.Slot];
            x[index] = double.IsNaN(value) ? Axes[index].Ordinary : Axes[index].At(value);
        }

        return PointAt(x);
    }

    private (Condition[] All, int Equalities) Conditions(Case reduced)
    {
        List<Condition> all = [];
        foreach (Limit limit in reduced.Limits)
        {
            if (limit.IsEquality)
            {
                all.Add(new(limit.Quantity, limit.Min, 1));
            }
        }

        int equalities = all.Count;
        foreach (Limit limit in reduced.Limits)
        {
            if (!limit.IsEquality)
            {
                Condition.AddSides(limit, all);
            }
        }

        if (Design.Weaker is not null)
        {
            all.Add(new(CapacityRatio, 1, 1));
        }

        if (ComputedInletRange is { } range)
        {
            Condition.AddSides(range, all);
        }

        return ([.. all], equalities);
    }

    private bool EvaluateDesign(int copy)
    {
        if (scenarios.Length > 0)
        {
            Scenario.Apply(problem, scenarios[copy], Design.Values);
        }

        return computedInlet is { } inlet
            ? ((ConstantRateDesign)Design).EvaluateWithInletFor(inlet.Duty, inlet.Side)
            : Design.Evaluate();
    }

    /// <summary>Logarithmic over all the sizes that the objective takes, judged by the first one seen.</summary>
    private double Compress(double objective)
    {
        if (double.IsNaN(worstScale) && double.IsNormal(objective))
        {
            worstScale = 1e-9 * Math.Abs(objective);
        }

        return objective == 0 ? 0 : Math.Asinh(objective / worstScale);
    }
}
