namespace HxOptimize.Problems;

/// <summary>Finds out whether a design stopped where the model ends, and not at a limit that the problem sets.</summary>
internal static class ModelEdge
{
    /// <summary>What goes wrong a hair beyond the design; null if nothing does.</summary>
    public static FormattableString? Beside(Case problem, Design design)
    {
        foreach (Limit control in problem.Layout.HasConstantRates ? [] : problem.Controls)
        {
            Quantity input = control.Quantity;
            double value = design.Input(input);
            foreach (double beyond in input.Range.IsInteger ? [value - 1, value + 1] : new[] { value * (1 - 1e-5), value * (1 + 1e-5) })
            {
                Design probe = problem.Layout.NewDesign([.. design.Values]);
                probe.Values[input.Slot] = beyond;
                if (control.Contains(beyond) && input.Range.Contains(beyond) && !probe.Evaluate() && probe.Fault is { } fault)
                {
                    return $"with {input} any {(beyond > value ? "higher" : "lower")}, {fault.Cause}";
                }
            }
        }

        return null;
    }
}
