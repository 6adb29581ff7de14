using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Measures;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>Chooses each control's axis from the sizes that the rest of the problem suggests.</summary>
internal static class Scaling
{
    /// <summary>An axis is logarithmic within this factor of its reference.</summary>
    private const double Decades = 1e3;

    /// <summary>How near an axis comes to zero and infinity, as a factor of its reference.</summary>
    private const double Extreme = 1e12;

    private const double TypicalRate = 1000;

    /// <param name="problem">The case.</param>
    /// <param name="controls">The controls to scale.</param>
    /// <param name="centre">A design to centre the axes on, where the first guess was far off.</param>
    public static Axis[] Axes(Case problem, ReadOnlySpan<Limit> controls, double[]? centre = null)
    {
        Axis[] axes = new Axis[controls.Length];
        for (int index = 0; index < axes.Length; index++)
        {
            Limit range = controls[index].WithinValidRange();
            double centred = centre is null ? double.NaN : centre[range.Quantity.Slot];
            axes[index] = range.Quantity.Dimension == Dimension.Temperature
                ? OfTemperature(problem, range, centred)
                : OfMagnitude(problem, range, centred);
        }

        return axes;
    }

    /// <summary>
    /// The span that a free temperature is searched in: far beyond any use, but short of absolute zero and infinity.
    /// </summary>
    public static Limit Reachable(Case problem, Limit temperature)
    {
        double typical = Math.Clamp(TypicalTemperature(problem), temperature.Min, temperature.Max);
        return new(
            temperature.Quantity,
            temperature.Min > 0 ? temperature.Min : 1e-7 * typical,
            temperature.HasMax ? temperature.Max : 300 * typical);
    }

    /// <summary>
    /// An inlet temperature is measured from the other inlet where it stays on one side of it: the difference drives
    /// everything.
    /// </summary>
    private static Axis OfTemperature(Case problem, Limit range, double centred)
    {
        Limit reach = Reachable(problem, range);
        (double, AxisEnd) cold = (reach.Min, range.Min > 0 ? AxisEnd.Limit : AxisEnd.Open);
        (double, AxisEnd) hot = (reach.Max, range.HasMax ? AxisEnd.Limit : AxisEnd.Open);
        Side otherSide = range.Quantity == FixedStream.InletTemperature ? Side.Controlled : Side.Fixed;
        double other = range.Quantity == AmbientTemperature ? double.NaN
            : Roles.Span(problem, otherSide) is { IsEquality: true } span ? span.Min
            : double.NaN;
        if (!(other <= range.Min || other >= range.Max))
        {
            double typical = Math.Clamp(TypicalTemperature(problem), reach.Min, reach.Max);
            return new(range.Quantity, 0, typical, 1, double.PositiveInfinity, cold, hot);
        }

        ((double Value, AxisEnd End) near, (double Value, AxisEnd End) far) = other <= range.Min ? (cold, hot) : (hot, cold);
        double reference = Math.Abs(centred - other) is > 0 and var gap ? gap : 0.2 * other;
        if (near.Value == other)
        {
            double offset = Math.Min(1e-10 * other, 0.5 * Math.Abs(far.Value - other));
            near = (other + Math.CopySign(offset, far.Value - other), AxisEnd.Zero);
        }

        return new(range.Quantity, other, reference, 0.01, double.PositiveInfinity, near, far);
    }

    private static Axis OfMagnitude(Case problem, Limit range, double centred)
    {
        ValidRange valid = range.Quantity.Range;
        double reference = Math.Clamp(
            centred is > 0 and < double.PositiveInfinity ? centred : Typical(problem, range.Quantity), range.Min, range.Max);
        bool extensive = valid == ValidRange.ZeroToInfinity;
        bool reachesInfinity = extensive && problem.Layout.AllowsInfinite(range.Quantity);
        (double, AxisEnd) low = range.Min > 0 || (valid.IncludesMin && !extensive) ? (range.Min, AxisEnd.Limit)
            : extensive ? (reference / Extreme, AxisEnd.Zero)
            : (reference / Decades, AxisEnd.Open);
        (double, AxisEnd) high = range.HasMax ? (range.Max, AxisEnd.Limit)
            : reachesInfinity ? (reference * Extreme, AxisEnd.Infinite)
            : (reference * Decades, AxisEnd.Open);
        double small = extensive ? 1 / Decades : valid.IncludesMin && range.Min == 0 ? 1 : 0;
        return new(range.Quantity, 0, reference, small, reachesInfinity ? Decades : double.PositiveInfinity, low, high);
    }

    private static double Typical(Case problem, Quantity input)
    {
        Layout layout = problem.Layout;
        double[] values = problem.Values;
        (double fixedRate, double controlledRate) = (KnownRate(problem, Side.Fixed), KnownRate(problem, Side.Controlled));
        double dutyRate = Limit.IndexOf(problem.Limits, Duty) is >= 0 and var index
            ? Usable((problem.Limits[index].Min > 0 ? problem.Limits[index].Min : problem.Limits[index].Max)
                / TypicalDifference(problem))
            : double.NaN;
        double weakRate = double.MinNumber(fixedRate, controlledRate);
        if (layout.Size.Contains(input))
        {
            return First(dutyRate, weakRate, TypicalRate) / First(Usable(layout.Size.Per(input, values)), 1, 1);
        }

        Side side = layout.Of(Side.Fixed).Rate.Contains(input) ? Side.Fixed : Side.Controlled;
        double conductance = layout.Geometry is null ? Usable(layout.Size.Of(values)) : double.NaN;
        return layout.Of(side).Rate.Contains(input)
            ? First(weakRate, First(conductance, dutyRate, TypicalRate), 1) / First(Usable(RatePer(problem, side, input)), 1, 1)
            : input.Typical;
    }

    private static double KnownRate(Case problem, Side side) =>
        Usable(problem.Values[problem.Layout.Of(side).Rate.Factors[0].Slot]
            * RatePer(problem, side, problem.Layout.Of(side).Rate.Factors[0]));

    /// <summary>The capacity rate per unit of an input. For a real fluid it is a rough guess: a gas's or a liquid's.</summary>
    private static double RatePer(Case problem, Side side, Quantity input)
    {
        if (!problem.Layout.Of(side).IsFluid)
        {
            return problem.Layout.Of(side).Rate.Per(input, problem.Values);
        }

        bool gas = new FluidInlet(problem.Layout, Stream(side)).FluidOf(problem.Values) == Fluid.Air;
        return (gas ? 1000 : 4000) * (input == Stream(side).VolumeFlow && !gas ? 1000 : 1);
    }

    private static double TypicalTemperature(Case problem) => First(
        problem.Values[FixedStream.InletTemperature.Slot],
        problem.Values[ControlledStream.InletTemperature.Slot],
        FixedStream.InletTemperature.Typical);

    private static double TypicalDifference(Case problem) => First(
        Usable(Math.Abs(problem.Values[FixedStream.InletTemperature.Slot]
            - problem.Values[ControlledStream.InletTemperature.Slot])),
        0.1 * TypicalTemperature(problem),
        1);

    private static double Usable(double value) => value is > 0 and < double.PositiveInfinity ? value : double.NaN;

    private static double First(double first, double second, double last) =>
        !double.IsNaN(first) ? first : !double.IsNaN(second) ? second : last;
}
