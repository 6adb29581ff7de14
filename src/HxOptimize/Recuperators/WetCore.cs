using HxOptimize.Exchangers;

namespace HxOptimize.Recuperators;

/// <summary>
/// A counterflow core in which the extract air condenses, summed over a dry zone and several wet ones. Each zone takes its heat
/// from the moist air's enthalpy at a constant capacity rate, so its entropy change is the moist air's <c>∫ dH/T</c>.
/// </summary>
/// <param name="Conductance">NaN when the supply air would be warmer than the extract air somewhere inside.</param>
/// <param name="EntropyGeneration">Per kg of dry extract air, like the rest.</param>
/// <param name="ExtractEntropyChange">That of the air and its condensate.</param>
/// <param name="Resistance">The entransy dissipation over the square of the duty.</param>
internal readonly record struct WetCore(
    double Conductance, double EntropyGeneration, double ExtractEntropyChange, double Resistance)
{
    private const int WetZones = 8;

    public static WetCore Of(in CoreBalance core, FlowPattern counterflow)
    {
        double dewPoint = Math.Min(core.Air.DewPoint, core.Extract);
        double hot = core.Extract, enthalpy = core.Air.Enthalpy(hot), cold = core.Supply;
        double conductance = 0, entropy = 0, change = 0, entransy = 0;
        for (int zone = 0; zone <= WetZones; zone++)
        {
            double cooled = dewPoint + ((core.Exhaust - dewPoint) * zone / WetZones);
            double left = core.Air.Enthalpy(cooled);
            double heat = enthalpy - left;
            if (heat > 1e-9 * core.Heat)
            {
                cold -= heat / core.SupplyRate;
                Exchange part = Exchange.SizedFor(heat, counterflow, hot, heat / (hot - cooled), cold, core.SupplyRate);
                conductance += cooled > cold ? part.Conductance : double.NaN;
                entropy += part.EntropyGeneration;
                change += part.FixedEntropyChange;
                entransy += heat * heat * part.Resistance;
                (hot, enthalpy) = (cooled, left);
            }
        }

        return new(conductance, entropy, change, entransy / (core.Heat * core.Heat));
    }
}
