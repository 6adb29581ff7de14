namespace HxOptimize.Geometry;

/// <summary>The passage that one stream flows through, with its correlations.</summary>
/// <param name="FlowArea">The cross-section of the whole stream.</param>
/// <param name="HydraulicDiameter">The length in the Reynolds and Nusselt numbers.</param>
/// <param name="Length">The length in the friction factor.</param>
/// <param name="WallArea">The area that the stream exchanges heat through.</param>
internal abstract record Duct(double FlowArea, double HydraulicDiameter, double Length, double WallArea)
{
    /// <summary>Darcy's.</summary>
    public abstract double FrictionFactor(double reynolds);

    /// <summary>The mean over the length, for constant properties.</summary>
    public abstract double Nusselt(double reynolds, double prandtl);

    /// <summary>The factor on the Nusselt number for properties that differ at the wall.</summary>
    public abstract double WallCorrection(in FilmProperties bulk, in FilmProperties wall);

    /// <summary>The pressure drop outside the duct itself.</summary>
    public virtual double PortLoss(double massFlow, double density) => 0;

    /// <summary>The ranges that the correlations were fitted over.</summary>
    public abstract IEnumerable<CorrelationRange> Ranges(double reynolds, double prandtl);
}

/// <summary>The properties that differ between the bulk of a stream and its wall.</summary>
internal readonly record struct FilmProperties(double Temperature, double Viscosity, double Conductivity, bool IsGas);

/// <summary>A number, and the range that a correlation has for it.</summary>
internal readonly record struct CorrelationRange(string Correlation, string Quantity, double Value, double Least, double Most)
{
    public bool IsExceeded => Value < Least * (1 - 1e-12) || Value > Most * (1 + 1e-12);
}
