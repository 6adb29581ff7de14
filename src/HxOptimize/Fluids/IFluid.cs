namespace HxOptimize.Fluids;

/// <summary>
/// A fluid, described by its enthalpy along an isobar. Specific heat, entropy and latent heat are derived from that, so they
/// cannot contradict it. An implementation must be immutable: its answers are cached, and asked for on any thread.
/// </summary>
public interface IFluid
{
    /// <summary>What messages call the fluid, such as "water".</summary>
    string Name { get; }

    /// <summary>The lowest absolute pressure at which the fluid is described, in Pa.</summary>
    double MinimumPressure => 0;

    /// <summary>The highest absolute pressure at which the fluid is described, in Pa.</summary>
    double MaximumPressure => double.PositiveInfinity;

    /// <summary>
    /// The fluid's regions at an absolute pressure in Pa, from cold to hot. Where one ends at the temperature at which the next
    /// begins, a step up in enthalpy is a phase change. A temperature that no region covers is out of range.
    /// </summary>
    IReadOnlyList<FluidRegion> RegionsAt(double pressure);
}
