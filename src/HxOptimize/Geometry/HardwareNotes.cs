using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.HeatCurves;
using HxOptimize.Measures;

namespace HxOptimize.Geometry;

/// <summary>The refusals and warnings of a rating in a geometry, in words.</summary>
internal static class HardwareNotes
{
    private const string OutsideRange = "outside-correlation-range";
    private const string GiveCoefficient = "give the exchanger's heat_transfer_coefficient";
    private const double FastestMach = 0.3;

    public static IEnumerable<Warning> Warnings(this HardwareRating rating, Func<Side, bool>? knowsPressureDrop = null)
    {
        Hardware hardware = rating.Hardware;
        if (hardware.GivenCoefficient is not null && hardware.FixedFouling + hardware.ControlledFouling > 0)
        {
            yield return new(
                "fouling-not-added", $"the given heat_transfer_coefficient is the overall one, so fouling is not added to it");
        }

        foreach (Side side in Enum.GetValues<Side>())
        {
            foreach (Warning warning in Warnings(rating, side, knowsPressureDrop?.Invoke(side) ?? false))
            {
                yield return warning;
            }
        }
    }

    public static Refusal? CheckStructure(Hardware hardware, Structure structure)
    {
        if (structure.Arrangement is not (Arrangement.Counterflow or Arrangement.Parallel) || structure.UnitsInSeries != 1)
        {
            return new(RefusalKind.MissingInput, () =>
                $"{hardware.Name} is one unit in counterflow or parallel flow, not {structure.Pattern.Name}");
        }

        return structure.Pattern is StirredTank && hardware.GivenCoefficient is null
            ? new(RefusalKind.MissingInput, () =>
                $"the correlations for {hardware.Name} do not cover a stirred stream: {GiveCoefficient}")
            : null;
    }

    public static Refusal PhaseChange(StreamPair pair) => new(RefusalKind.NotModelled, () =>
        $"{RatingRefusals.FirstPhaseChange(pair)}, and the film correlations are for one phase: {GiveCoefficient}");

    public static Refusal NoFilm(StreamPair pair, Side side)
    {
        string stream = RatingRefusals.NameOf(side);
        return pair[side].IsIsothermalTo(0)
            ? new(RefusalKind.NotModelled, () =>
                $"{stream} changes phase, and the film correlations are for one phase: {GiveCoefficient}")
            : new(RefusalKind.MissingInput, () =>
                $"the film coefficient of {stream} needs a fluid with viscosity and conductivity; or else {GiveCoefficient}");
    }

    private static IEnumerable<Warning> Warnings(HardwareRating rating, Side side, bool knowsPressureDrop)
    {
        (DuctFlow flow, HeatCurve curve, string stream) = (rating[side], rating.Exchange.Pair[side], RatingRefusals.NameOf(side));
        if (double.IsNaN(flow.PressureDrop) && !knowsPressureDrop)
        {
            string why = curve.IsSinglePhaseTo(rating.Exchange.Duty) ? "has no density and viscosity" : "changes phase";
            yield return new(
                "pressure-drop-unknown",
                $"{stream} {why}, so the geometry gives no pressure drop for it; its friction is left out unless you give one");
        }

        double prandtl = rating.Hardware.GivenCoefficient is null ? flow.Prandtl : double.NaN;
        foreach (CorrelationRange range in flow.Reynolds > 0 ? flow.Duct.Ranges(flow.Reynolds, prandtl) : [])
        {
            if (range.IsExceeded)
            {
                (Measure value, Measure least, Measure most) =
                    (Dimension.Number.Of(range.Value), Dimension.Number.Of(range.Least), Dimension.Number.Of(range.Most));
                yield return new(
                    OutsideRange,
                    $"{stream}'s {range.Quantity} is {value:4}, and {range.Correlation} correlation covers {least} to {most}");
            }
        }

        // The speed of sound is that of a gas with a heat capacity ratio of 1.35, between air's and steam's.
        if (flow.Bulk.IsGas
            && flow.Velocity / Math.Sqrt(1.35 * curve.Inlet.Isobar!.Pressure / flow.Density) is > FastestMach and var mach)
        {
            yield return new(
                OutsideRange,
                $"{stream} flows at about Mach {Dimension.Number.Of(mach):2}, and the model holds up to {FastestMach}");
        }

        if (FurthestWall(rating, side) is var wall && StreamNotes.Beyond(curve, wall) is { } beyond)
        {
            yield return new(OutsideRange, $"{stream}'s wall reaches about {Dimension.Temperature.Of(wall):3}, {beyond}");
        }
    }

    /// <summary>
    /// The wall temperature furthest from a stream's inlet, with the film taking its mean share of each local difference.
    /// </summary>
    private static double FurthestWall(HardwareRating rating, Side side)
    {
        double share = rating[side].FilmResistance * rating.Exchange.Conductance;
        double inlet = rating.Exchange.Pair[side].Inlet.Temperature;
        return rating.Exchange.Temperatures(1)
            .Select(at => side == Side.Fixed
                ? double.Lerp(at.Fixed, at.Controlled, share)
                : double.Lerp(at.Controlled, at.Fixed, share))
            .MaxBy(wall => Math.Abs(wall - inlet));
    }
}
