namespace HxOptimize.Problems;

/// <summary>The model's warnings from the corners of an envelope, which the worst point alone would hide.</summary>
internal static class EnvelopeWarnings
{
    public static IEnumerable<Warning> Of(Case problem, Design design)
    {
        HashSet<string> told = [.. design.Warnings.Select(warning => warning.Kind)];
        int corners = problem.Layout.HasConstantRates || problem.Envelope.Length == 0 ? 0 : 1 << problem.Envelope.Length;
        for (int corner = 0; corner < corners; corner++)
        {
            Design there = problem.Layout.NewDesign([.. design.Values]);
            foreach ((int axis, Limit condition) in problem.Envelope.Index())
            {
                there.Values[condition.Quantity.Slot] = ((corner >> axis) & 1) == 0 ? condition.Min : condition.Max;
            }

            foreach (Warning warning in there.Evaluate() ? there.Warnings.Where(warning => told.Add(warning.Kind)) : [])
            {
                yield return warning.About((FormattableString)$"at {Scenario.Describe(problem, there)}");
            }
        }
    }
}
