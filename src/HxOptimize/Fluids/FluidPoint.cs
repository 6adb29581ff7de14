namespace HxOptimize.Fluids;

/// <summary>One row of a fluid's table. An optional property is interpolated between neighbours that both give it.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Value">The specific enthalpy in J/kg or the specific heat in J/(kg K), whichever the table lists.</param>
public readonly record struct FluidPoint(double Temperature, double Value)
{
    /// <summary>Density in kg/m³. Below 200 kg/m³ the fluid counts as a gas.</summary>
    public double? Density { get; init; }

    /// <summary>Dynamic viscosity in Pa s.</summary>
    public double? Viscosity { get; init; }

    /// <summary>Thermal conductivity in W/(m K).</summary>
    public double? Conductivity { get; init; }
}
