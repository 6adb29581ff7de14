using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Measures;
using HxOptimize.Numerics;

namespace HxOptimize.HeatCurves;

/// <summary>What a stream's pressure drop costs.</summary>
/// <param name="EntropyGeneration">ṁ ∫v/T dp, in W/K.</param>
/// <param name="PumpingPower">The pressure drop times the volume flow at the inlet, with no pump efficiency.</param>
internal readonly record struct Friction(double EntropyGeneration, double PumpingPower)
{
    /// <summary>
    /// Takes v/T at the stream's own pressure and at half of the duty (at the outlet if it is stirred). Liquid keeps its volume,
    /// and gas expands as 1/p, which gives an ideal gas its exact ṁ R ln(p/(p − Δp)).
    /// </summary>
    public static Outcome<Friction> Of(CurveExchange exchange, Side side, double pressureDrop)
    {
        HeatCurve curve = exchange.Pair[side];
        if (pressureDrop == 0 || curve.Inlet.Flow == 0)
        {
            return default(Friction);
        }

        Hydrodynamics flow = side == Side.Fixed ? exchange.Pair.Structure.Fixed : exchange.Pair.Structure.Controlled;
        if (curve.StateAt(flow == Hydrodynamics.Stirred ? exchange.Duty : 0.5 * exchange.Duty) is not { } mean
            || mean.Volume(ofGas: false) is not { } liquid
            || mean.Volume(ofGas: true) is not { } gas
            || curve.StateAt(0)?.Density is not { } inletDensity)
        {
            return NoDensity(side);
        }

        double pressure = mean.Isobar.Pressure;
        if (gas > 0 && !(pressureDrop < pressure))
        {
            return NoPressureLeft(side, pressureDrop, pressure);
        }

        double work = (liquid * pressureDrop) - (gas > 0 ? gas * pressure * Stable.Log1P(-pressureDrop / pressure) : 0);
        return new Friction(curve.Inlet.Flow * work / mean.Temperature, curve.Inlet.Flow * pressureDrop / inletDensity);
    }

    private static Refusal NoDensity(Side side) => new(RefusalKind.MissingInput, () =>
        $"the pressure drop of {RatingRefusals.NameOf(side)} counts only with its volume flow: give a fluid with a density");

    private static Refusal NoPressureLeft(Side side, double drop, double pressure) => new(RefusalKind.OutOfRange, () =>
    {
        (Measure lost, Measure whole) = (Dimension.PressureDifference.Of(drop), Dimension.Pressure.Of(pressure));
        return $"{RatingRefusals.NameOf(side)} is a gas at {whole}, and cannot lose {lost} of it";
    });
}
