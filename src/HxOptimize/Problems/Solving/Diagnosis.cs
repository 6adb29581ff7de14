using HxOptimize.Exchangers;
using HxOptimize.Measures;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>
/// Says why a case is infeasible: it drops one constraint, and pushes that quantity as far as the others allow. If that gets past
/// the limit after all, the search has missed a narrow feasible region, and starts again from there.
/// </summary>
internal static class Diagnosis
{
    /// <exception cref="InputException">The model does not cover a given input.</exception>
    public static Outcome Explain(Case problem, bool assumedHot)
    {
        Outcome outcome = Blame(problem, mayRetry: true);

        // Only an outlet temperature can show that the heat was meant to go the other way.
        bool directed = Array.Exists(
            problem.Limits, limit => limit.Quantity.Dimension == Dimension.Temperature && !limit.Quantity.IsInput);
        if (outcome.Status == Status.Infeasible && assumedHot && directed
            && Solver.Search(problem.With(FixedStreamRole, (double)StreamRole.Cold)).Design is not null)
        {
            const string Hint = "The fixed stream was taken to be the hot one; with 'role: cold' there is a solution";
            return outcome with { Message = $"{outcome.Message}. {Hint}" };
        }

        return outcome;
    }

    private static Outcome Blame(Case problem, bool mayRetry)
    {
        // An equality is the likelier culprit: it is the job, and the inequalities are the circumstances.
        foreach (int index in Enumerable.Range(0, problem.Limits.Length).OrderBy(index => !problem.Limits[index].IsEquality))
        {
            if (BlameOne(problem, index, mayRetry) is { } outcome)
            {
                return outcome;
            }
        }

        if (problem.Limits.Length == 0)
        {
            return NoDesign(problem);
        }

        Case rest = problem.WithoutLimit(problem.Limits.Length - 1);
        Limit dropped = problem.Limits[^1];
        FormattableString cause = $"{dropped.Quantity} is undefined where nothing flows or nothing is transferred";
        return Solver.Search(rest).Design is null
            ? Blame(rest, mayRetry: false)
            : Infeasible($"{dropped.Describe()} cannot be met: {cause}");
    }

    private static Outcome? BlameOne(Case problem, int index, bool mayRetry)
    {
        Limit limit = problem.Limits[index];
        Quantity quantity = limit.Quantity;
        Case rest = problem.WithoutLimit(index);
        List<Design> extremes = [];
        Sense[] senses = !limit.HasMin ? [Sense.Minimize]
            : limit.HasMax ? [Sense.Maximize, Sense.Minimize]
            : [Sense.Maximize];
        foreach (Sense sense in senses)
        {
            if (Solver.Search(rest with { Objective = new(quantity, sense) }).Design is not { } design
                || double.IsNaN(design[quantity]))
            {
                return null;
            }

            double reached = quantity.Range.Clamp(design[quantity]);
            if (!Condition.Holds(limit, design[quantity])
                && (sense == Sense.Maximize ? design[quantity] < limit.Min : design[quantity] > limit.Max))
            {
                FormattableString bound = $"{(sense == Sense.Maximize ? "at most" : "at least")} {quantity.Of(reached)}";
                Condition broken = sense == Sense.Maximize ? new(quantity, limit.Min, -1) : new(quantity, limit.Max, 1);
                FormattableString Best() =>
                    $"{Subject(problem, design)} {bound}{Conditions(rest, design)}{Provisos(rest)}{Obstacle(rest, design)}";
                Outcome missed = Infeasible(problem.Controls.Length + problem.Choices.Length == 0
                    ? (FormattableString)$"{limit.Describe()} is not met: it is {quantity.Of(reached)}{Conditions(rest, design)}"
                    : $"{limit.Describe()} cannot be reached: {Best()}");
                return missed with { Miss = broken.Excess(design[quantity]) };
            }

            extremes.Add(design);
        }

        Design? above = limit.HasMin ? Nearest(rest, limit with { Max = double.PositiveInfinity }, Sense.Minimize) : null;
        Design? below = limit.HasMax ? Nearest(rest, limit with { Min = double.NegativeInfinity }, Sense.Maximize) : null;
        double[][] starts = [.. extremes.Append(above).Append(below).OfType<Design>().Select(design => design.Values)];
        Outcome retried = mayRetry ? Solver.Search(problem with { Starts = starts }) : Outcome.Infeasible;
        return retried.Design is not null
            ? retried
            : Infeasible($"{limit.Describe()} cannot be met{Provisos(rest)}: {Gap(rest, quantity, below, above, extremes[0])}");
    }

    private static Design? Nearest(Case rest, Limit side, Sense sense) =>
        Solver.Search(rest with { Limits = [.. rest.Limits, side], Objective = new(side.Quantity, sense) }).Design;

    /// <summary>The limit lies between attainable values: between two choices, or narrower than the envelope's spread.</summary>
    private static FormattableString Gap(Case rest, Quantity quantity, Design? below, Design? above, Design attainable)
    {
        if (rest.Envelope.Length > 0 && above is not null)
        {
            return $"keeping it above the min everywhere lifts it to {quantity.Of(above[quantity])}{Conditions(rest, above)}";
        }

        Measure At(Design nearest) => quantity.Of(nearest[quantity]);
        return above is not null && below is not null
            ? (FormattableString)$"the nearest attainable values are {At(below)} and {At(above)}; give it a min or a max instead"
            : $"the nearest attainable value found is {At(above ?? below ?? attainable)}";
    }

    /// <summary>With no constraint left to blame, the model itself does not cover the inputs.</summary>
    private static Outcome NoDesign(Case problem)
    {
        Case whole = problem.Choices.Aggregate(problem, (rest, choice) => rest.With(choice.Input, choice.Values[0]));
        whole = Roles.Apply(whole) ?? whole;
        double[] values = [.. whole.Values];
        foreach (Axis axis in Scaling.Axes(whole, whole.Controls))
        {
            values[axis.Input.Slot] = axis.Input.Range.IsInteger
                ? Math.Round(axis.ValueAt(axis.Ordinary))
                : axis.ValueAt(axis.Ordinary);
        }

        double[] conditions = problem.Envelope.Length > 0 ? Solver.Search(whole).Uncovered ?? values : values;
        foreach (Limit condition in problem.Envelope)
        {
            values[condition.Quantity.Slot] =
                conditions[condition.Quantity.Slot] is var value && double.IsNaN(value) ? condition.Min : value;
        }

        Design design = problem.Layout.NewDesign(values);
        if (design.Evaluate() || design.Fault is not { } fault)
        {
            string role = Roles.IsCold(problem.Values) ? "cold" : "hot";
            return Infeasible(problem.Objective is { } objective && double.IsNaN(design[objective.Quantity])
                ? (FormattableString)
                    $"{objective.Quantity} is undefined for every design: nothing flows, or nothing is transferred"
                : $"no design keeps the fixed stream {role} within the limits on the controls");
        }

        string lead = problem.Controls.Length > 0 ? "the model covers no design within the limits; for example, " : "";
        return fault.Input is { } input && !problem.IsControl(input)
            ? throw new InputException(new InputFault(input.Name, Wording.Render(fault.Cause)))
            : Infeasible($"{lead}{fault.Cause}{Conditions(problem, design)}");
    }

    /// <summary>What stops a design from going further, where that is not plain from the two ends.</summary>
    private static FormattableString Obstacle(Case problem, Design design)
    {
        if (design.Pinch is { } pinch && pinch.Approach < 1e-6 * design.InletDifference)
        {
            Measure temperature = Dimension.Temperature.Of(pinch.FixedTemperature);
            return $"; beyond that the temperatures would cross {pinch.Where}, at {temperature:5}";
        }

        if (ModelEdge.Beside(problem, design) is { } edge)
        {
            return $"; {edge}";
        }

        bool shellBound = design.Arrangement == Arrangement.ShellAndTube && design.Approach < 0
            && double.IsInfinity(design.Conductance);
        return $"{(shellBound ? "; more shells in series reach further" : "")}";
    }

    private static string Subject(Case problem, Design design) =>
        problem.Choices.Length > 0 ? "the best of the choices gives" : $"{design.Pattern.Name} gives";

    private static FormattableString Conditions(Case problem, Design design) =>
        problem.Envelope.Length == 0 ? (FormattableString)$"" : $" in the worst case, at {Scenario.Describe(problem, design)}";

    private static FormattableString Provisos(Case rest) =>
        rest.Limits.Length == 0 ? (FormattableString)$"" : $" with {Wording.Join(rest.Limits.Select(limit => limit.Describe()))}";

    private static Outcome Infeasible(FormattableString message) => Outcome.Infeasible with { Message = message };
}
