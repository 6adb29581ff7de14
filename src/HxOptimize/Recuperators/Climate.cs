using HxOptimize.Measures;

namespace HxOptimize.Recuperators;

/// <summary>The two inlet temperatures, in K, of a test or a comparison with dry air at one atmosphere.</summary>
internal readonly record struct Climate(double Outdoor, double Extract)
{
    public static Climate InCelsius(double outdoor, double extract) =>
        new(outdoor + Unit.ZeroCelsius, extract + Unit.ZeroCelsius);

    /// <summary>The extract air's heat capacity per volume, in J/(m³ K).</summary>
    public double HeatCapacity => MoistAir.DrySpecificHeat * Unit.Atmosphere / (Fluids.DryAir.GasConstant * Extract);
}
