using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Numerics;
using HxOptimize.SecondLaw;

namespace HxOptimize.HeatCurves;

/// <summary>
/// A rated pair of streams. Whatever costs more than a look-up is worked out when it is read. A value that is undefined is NaN.
/// Entropy here is that of heat transfer and mixing: <see cref="Friction"/> has the rest.
/// </summary>
internal sealed class CurveExchange(StreamPair pair, double conductance, double duty)
{
    private (double Change, double Shortfall)? fixedIntegrals;
    private (double Change, double Shortfall)? controlledIntegrals;
    private Exchange? equivalent;
    private double? isothermalDifference;

    public StreamPair Pair => pair;

    public double Conductance => conductance;

    /// <summary>The heat transferred, never negative.</summary>
    public double Duty => duty;

    public double Effectiveness => double.IsInfinity(pair.GreatestDuty) ? double.NaN : duty / pair.GreatestDuty;

    /// <summary>False where the result rests on a correction factor at the mean capacity rates.</summary>
    public bool IsExact => pair.IsExactTo(duty);

    /// <summary>The fixed stream's entropy change by heat: negative when it is cooled.</summary>
    public double FixedEntropyChange =>
        ((pair.FixedIsHot ? -duty : duty) / pair.Fixed.Inlet.Temperature) - FixedIntegrals.Shortfall;

    /// <summary>The sum of the streams' entropy changes, ∫dH/T, with the terms that nearly cancel taken together.</summary>
    public double EntropyGeneration => double.IsInfinity(duty)
        ? duty
        : Entropy(pair.InletDifference, FixedIntegrals.Shortfall + ControlledIntegrals.Shortfall);

    /// <summary>∫T dH of the hot stream less that of the cold.</summary>
    public double EntransyDissipation => double.IsInfinity(duty)
        ? duty
        : Math.Max(0, (duty * pair.InletDifference) - FixedIntegrals.Change - ControlledIntegrals.Change);

    /// <summary>The least hot-minus-cold difference anywhere inside.</summary>
    public double MinimumApproach => pair.Fixed.Inlet.Flow == 0 || pair.Controlled.Inlet.Flow == 0 ? double.NaN
        : !IsExact ? Equivalent.MinimumApproach
        : double.IsInfinity(duty) ? pair.InletDifference
        : Math.Max(0, pair.ProfileAt(duty).Narrowest().Gap);

    /// <summary>Where the minimum approach lies. Null with no duty, and where the streams follow no single path.</summary>
    public Pinch? Pinch => IsExact && duty > 0 && double.IsFinite(duty) ? HeatCurves.Pinch.Of(pair.ProfileAt(duty)) : null;

    public double UniversalBound => duty == 0 ? double.NaN : Bounds.Universal(FixedEntropyChange, conductance);

    /// <summary>The least entropy generation that this structure can reach with any controlled stream.</summary>
    public double StructureBound => Least(wallOnly: false);

    /// <summary>The same for the entropy made at the wall.</summary>
    public double WallBound => Least(wallOnly: true);

    private (double Change, double Shortfall) FixedIntegrals => fixedIntegrals ??= pair.Fixed.IntegralsTo(duty);

    private (double Change, double Shortfall) ControlledIntegrals => controlledIntegrals ??= pair.Controlled.IntegralsTo(duty);

    private Exchange Equivalent => equivalent ??= pair.Equivalent(conductance, duty);

    private bool FixedIsStirred => pair.Structure.Fixed == Hydrodynamics.Stirred;

    public double OutletTemperature(Side side) => pair[side].Inlet.Flow == 0 ? double.NaN
        : double.IsInfinity(duty) ? pair[side].Inlet.Temperature
        : pair[side].TemperatureAt(duty);

    /// <summary>
    /// The temperature of the strand that changes most, at the mean capacity rates; NaN if the stream leaves as one.
    /// </summary>
    public double FurthestStrand(Side side)
    {
        Side other = side == Side.Fixed ? Side.Controlled : Side.Fixed;
        double share =
            IsExact ? double.NaN : pair.Pattern.FurthestShare(side, Equivalent.Conductance, Equivalent.A, Equivalent.B);
        return double.Lerp(pair[side].Inlet.Temperature, pair[other].Inlet.Temperature, share);
    }

    /// <summary>Null for a constant capacity rate.</summary>
    public FluidState? InletState(Side side) => pair[side].StateAt(0);

    /// <summary>Null for a constant capacity rate, and with no flow.</summary>
    public FluidState? OutletState(Side side) => pair[side].Inlet.Flow == 0 ? null : pair[side].StateAt(duty);

    /// <summary>The duty over the temperature change: infinite for a stream that stays wet.</summary>
    public double MeanCapacityRate(Side side) => pair[side].MeanRateTo(duty);

    public (double Wall, double Mixing) SplitEntropy()
    {
        double total = EntropyGeneration, mixing = 0;
        if (!IsExact)
        {
            mixing = total > 0 && Equivalent.EntropyGeneration > 0
                ? total * Equivalent.SplitEntropy().Mixing / Equivalent.EntropyGeneration
                : 0;
        }
        else if (double.IsFinite(duty))
        {
            bool controlledIsStirred = pair.Structure.Controlled == Hydrodynamics.Stirred;
            mixing = (FixedIsStirred ? pair.Fixed.StirredShortfall(duty) - FixedIntegrals.Shortfall : 0)
                + (controlledIsStirred ? pair.Controlled.StirredShortfall(duty) - ControlledIntegrals.Shortfall : 0);
        }

        mixing = Math.Clamp(mixing, 0, total);
        return (total - mixing, mixing);
    }

    /// <summary>
    /// Both temperatures against the heat passed since the fixed stream's inlet end, at every joint of the curves and at about
    /// so many places in all. A structure with no single path is laid out as counterflow.
    /// </summary>
    public List<(double Heat, double Fixed, double Controlled)> Temperatures(int places)
    {
        Profile profile = pair.ProfileAt(double.IsFinite(duty) ? duty : 0);
        List<(double, double, double)> points = [At(0)];
        foreach (Panel panel in profile)
        {
            int steps = Math.Max(1, (int)Math.Ceiling(places * (panel.To - panel.From) / duty));
            points.AddRange(
                Enumerable.Range(1, steps).Select(step => At(double.Lerp(panel.From, panel.To, (double)step / steps))));
        }

        return points;

        (double, double, double) At(double x) => (
            x,
            pair.Fixed.TemperatureAt(profile.Position(profile.FixedCourse, x)),
            pair.Controlled.TemperatureAt(profile.Position(profile.ControlledCourse, x)));
    }

    private double Entropy(double inletDifference, double shortfall)
    {
        double inlet = pair.Fixed.Inlet.Temperature;
        return Math.Max(
            0, (duty * inletDifference / (inlet * (inlet + (pair.FixedIsHot ? -inletDifference : inletDifference)))) - shortfall);
    }

    private double Least(bool wallOnly)
    {
        if (duty == 0 || pair.Pattern.BestRate == BestRate.Matched || pair.Fixed.IsIsothermalTo(duty))
        {
            return UniversalBound;
        }

        if (pair.IsIntegrated)
        {
            double shortfall = wallOnly && FixedIsStirred ? pair.Fixed.StirredShortfall(duty) : FixedIntegrals.Shortfall;
            return Entropy(isothermalDifference ??= IsothermalDifference(), shortfall);
        }

        if (duty > pair.Fixed.PhaseReach)
        {
            return double.NaN;
        }

        // The score is that of the same structure at the mean capacity rates.
        double bound = wallOnly ? Bounds.Wall(Equivalent) : Bounds.Structure(Equivalent);
        double actual = wallOnly ? Equivalent.SplitEntropy().Wall : Equivalent.EntropyGeneration;
        double scaled = actual > 0 ? bound / actual * (wallOnly ? SplitEntropy().Wall : EntropyGeneration) : 0;
        return wallOnly ? scaled : Math.Max(scaled, UniversalBound);
    }

    /// <summary>
    /// How far from the fixed inlet an isothermal controlled stream must be to pass this duty through this conductance.
    /// </summary>
    private double IsothermalDifference()
    {
        double change = pair.Fixed.ChangeAt(duty), most = change + (duty / conductance);
        if (FixedIsStirred)
        {
            return most;
        }

        // It needs at least the gap that the actual controlled stream leaves at the outlets.
        double least = Math.Min(most, change + Math.Max(MinimumApproach, 1e-14 * change));
        Profile profile = new(
            pair.Fixed, Course.Along, new(StreamInlet.Constant(1, double.PositiveInfinity), 1, false), Course.Stirred, 0, duty);
        double found = Roots.Between(Excess, (profile, conductance), least, most, 1e-15);
        return !double.IsNaN(found) ? found : Excess((profile, conductance), least) > 0 ? least : most;

        static double Excess((Profile Profile, double Conductance) s, double difference) =>
            (1 / (s.Profile with { InletDifference = difference }).Conductance().Conductance) - (1 / s.Conductance);
    }
}
