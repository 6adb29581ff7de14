namespace HxOptimize.Problems;

/// <summary>A range for a quantity: a control's, a constraint's or an envelope's. A side with no limit is infinite.</summary>
internal readonly record struct Limit(Quantity Quantity, double Min, double Max)
{
    public bool IsEquality => Min == Max;

    public bool HasMin => Min != double.NegativeInfinity;

    public bool HasMax => Max != double.PositiveInfinity;

    /// <summary>Its name as a constraint.</summary>
    public string Key => $"constraints.{Quantity.Name}";

    public static Limit Of(Quantity quantity, double? min, double? max) =>
        new(
            quantity ?? throw new ArgumentNullException(nameof(quantity)),
            min ?? double.NegativeInfinity,
            max ?? double.PositiveInfinity);

    public static int IndexOf(ReadOnlySpan<Limit> limits, Quantity quantity)
    {
        for (int index = 0; index < limits.Length; index++)
        {
            if (limits[index].Quantity == quantity)
            {
                return index;
            }
        }

        return -1;
    }

    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>The part of it that the quantity can take.</summary>
    public Limit WithinValidRange() => Within(Quantity.Range.Min, Quantity.Range.Max);

    public Limit Within(double min, double max) => new(Quantity, Math.Max(Min, min), Math.Min(Max, max));

    public FormattableString Describe() =>
        IsEquality ? (FormattableString)$"{Quantity} {Quantity.Of(Min)}"
        : !HasMax ? (FormattableString)$"{Quantity} of at least {Quantity.Of(Min)}"
        : !HasMin ? (FormattableString)$"{Quantity} of at most {Quantity.Of(Max)}"
        : (FormattableString)$"{Quantity} from {Quantity.Of(Min)} to {Quantity.Of(Max)}";
}

/// <summary>A control that is one of a list of values.</summary>
internal readonly record struct Options(Quantity Input, double[] Values);
