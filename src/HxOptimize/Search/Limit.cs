using HxOptimize.Measures;

namespace HxOptimize.Search;

/// <summary>A range for a variable: a control's, a constraint's or an envelope's. A side with no limit is infinite.</summary>
internal sealed record Limit(IVariable Variable, double Min, double Max)
{
    public bool IsEquality => Min == Max;

    public bool HasMin => Min != double.NegativeInfinity;

    public bool HasMax => Max != double.PositiveInfinity;

    public static Limit Of(IVariable quantity, double? min, double? max) => new(
        quantity ?? throw new ArgumentNullException(nameof(quantity)),
        min ?? double.NegativeInfinity,
        max ?? double.PositiveInfinity);

    public static int IndexOf(ReadOnlySpan<Limit> limits, IVariable variable)
    {
        for (int index = 0; index < limits.Length; index++)
        {
            if (limits[index].Variable == variable)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>The values that a design gives these inputs, in words.</summary>
    public static FormattableString Describe(Limit[] inputs, double[] values) => Wording.Join(
        inputs.Select(FormattableString (input) => $"{input.Variable} {input.Variable.Of(values[input.Variable.Slot])}"));

    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>The part of it that the variable can take.</summary>
    public Limit WithinValidRange() => Within(Variable.Range.Min, Variable.Range.Max);

    public Limit Within(double min, double max) => new(Variable, Math.Max(Min, min), Math.Min(Max, max));

    public FormattableString Describe() => this switch
    {
        { IsEquality: true } => $"{Variable} {Variable.Of(Min)}",
        { HasMax: false } => $"{Variable} of at least {Variable.Of(Min)}",
        { HasMin: false } => $"{Variable} of at most {Variable.Of(Max)}",
        _ => (FormattableString)$"{Variable} from {Variable.Of(Min)} to {Variable.Of(Max)}",
    };
}

/// <summary>A control that is one of a list of values.</summary>
internal sealed record Alternatives(IVariable Variable, double[] Values);
