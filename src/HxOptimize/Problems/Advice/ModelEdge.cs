namespace HxOptimize.Problems;

/// <summary>Finds out whether a design stopped where the model ends, and not at a limit that the problem sets.</summary>
internal static class ModelEdge
{
    /// <summary>What goes wrong a hair beyond the design; null if nothing does.</summary>
    public static FormattableString? Beside(Case problem, Design design)
    {
        foreach (Limit control in problem.Controls)
        {
            Quantity input = control.Quantity;
            double value = design.Input(input);
            if (value == input.Range.Max && value < control.Max && input.Range != ValidRange.ZeroToOne)
            {
                return $"{input} is {input.Of(value)}, the most that is modelled; give it a max, or limit what it costs";
            }

            double[] probes = input.Range.IsInteger ? [value - 1, value + 1] : [value * (1 - 1e-5), value * (1 + 1e-5)];
            foreach (double beyond in problem.Layout.HasConstantRates ? [] : probes)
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
