using HxOptimize.Problems;

namespace HxOptimize.Formats.ProblemFiles;

/// <summary>One swept parameter and its values, in SI. A range computes each value when it is asked for.</summary>
internal sealed class SweepAxis
{
    private readonly double[]? values;
    private readonly double from;
    private readonly double to;

    public SweepAxis(Parameter parameter, double[] values) =>
        (Parameter, Count, this.values) = (parameter, values.Length, values);

    public SweepAxis(Parameter parameter, double from, double to, int count, bool isLogarithmic) =>
        (Parameter, this.from, this.to, Count, IsLogarithmic) = (parameter, from, to, count, isLogarithmic);

    public Parameter Parameter { get; }

    public int Count { get; }

    public bool IsLogarithmic { get; }

    /// <summary>A value, ready for <see cref="CompiledProblem.Solve(ReadOnlySpan{double})"/>. A range's ends are exact.</summary>
    public double this[int index]
    {
        get
        {
            double value = values is not null ? values[index]
                : index == 0 ? from
                : index == Count - 1 ? to
                : IsLogarithmic ? from * Math.Pow(to / from, index / (Count - 1.0))
                : from + ((to - from) * index / (Count - 1));
            return Parameter.Quantity.Range.IsInteger && Math.Abs(value - Math.Round(value)) < 1e-9 ? Math.Round(value) : value;
        }
    }
}
