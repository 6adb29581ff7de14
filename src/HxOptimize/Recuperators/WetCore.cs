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

    public static WetCore Of(in CoreBalance core)
    {
        double dewPoint = Math.Min(core.Air.DewPoint, core.Extract);
        double hot = core.Extract, enthalpy = core.Air.Enthalpy(hot), gap = hot - core.Supply;
        double conductance = 0, change = 0, entransy = 0, cold = core.Supply;
        for (int zone = 0; zone <= WetZones; zone++)
        {
            double cooled = dewPoint + ((core.Exhaust - dewPoint) * zone / WetZones);
            double left = core.Air.Enthalpy(cooled);
            double heat = enthalpy - left;
            cold -= heat / core.SupplyRate;
            conductance += cooled > cold ? heat * OverLogMean(gap, cooled - cold) : double.NaN;
            change -= heat * OverLogMean(hot, cooled);
            entransy += 0.5 * heat * (gap + cooled - cold);
            (hot, enthalpy, gap) = (cooled, left, cooled - cold);
        }

        double supplyChange = core.Heat * OverLogMean(core.Supply, core.Outdoor);
        return new(conductance, change + supplyChange, change, entransy / (core.Heat * core.Heat));
    }

    /// <summary><c>ln(a/b) / (a − b)</c>. Taking both parts from the rounded ratio keeps its digits as the two meet.</summary>
    private static double OverLogMean(double a, double b) =>
        a / b is var ratio && ratio != 1 ? Math.Log(ratio) / ((ratio - 1) * b) : 1 / b;
}
