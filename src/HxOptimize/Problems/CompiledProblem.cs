namespace HxOptimize.Problems;

/// <summary>A checked problem, ready to be solved for any values of its parameters, on any number of threads at once.</summary>
public sealed class CompiledProblem
{
    private readonly Binding[] bindings;

    internal CompiledProblem(Problem problem, IReadOnlyList<Parameter> parameters)
    {
        Compiler compiler = new(problem, parameters);
        if (compiler.Faults.Count > 0)
        {
            throw new InputException(compiler.Faults);
        }

        (Problem, Parameters, Template, bindings) = (compiler.Problem, [.. parameters], compiler.Template, compiler.Bindings);
    }

    /// <summary>The parameters, in the order that their values are passed.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    internal Problem Problem { get; }

    internal Case Template { get; }

    /// <summary>Solves the problem for one value of each parameter, in SI.</summary>
    /// <exception cref="InputException">A value is out of range, or contradicts the rest of the problem.</exception>
    public Solution Solve(params ReadOnlySpan<double> values) => Solve(Template, values);

    /// <summary>Whether results of this problem have the quantity at all: an area, say, only if one is known.</summary>
    internal bool Reports(Quantity quantity) => quantity.AlwaysReported || Template.Layout.Knows(quantity);

    /// <summary>Solves by search even where a formula applies, so that each can check the other.</summary>
    internal Solution SolveNumerically(params ReadOnlySpan<double> values) => Solve(Template with { UseClosedForms = false }, values);

    private Solution Solve(Case template, ReadOnlySpan<double> values)
    {
        if (values.Length != bindings.Length)
        {
            throw new ArgumentException($"The problem has {bindings.Length} parameters, but {values.Length} values were passed.", nameof(values));
        }

        Case instance = template.Copy();
        for (int index = 0; index < values.Length; index++)
        {
            bindings[index].Apply(instance, values[index]);
        }

        foreach (Binding binding in bindings)
        {
            binding.CheckOrder(instance);
        }

        return new(this, instance, Solver.Solve(instance));
    }
}
