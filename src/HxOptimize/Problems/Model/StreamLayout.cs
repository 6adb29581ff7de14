namespace HxOptimize.Problems;

/// <summary>How a problem describes one stream.</summary>
internal sealed class StreamLayout(Layout layout, StreamQuantities stream)
{
    public bool IsFluid { get; } =
        layout.Has(stream.Fluid) || layout.Has(stream.EthyleneGlycol) || layout.Has(stream.PropyleneGlycol);

    /// <summary>The inputs that multiply to the capacity rate of a stream that is not a real fluid.</summary>
    public Product Rate { get; } = layout.Has(stream.CapacityRate) ? new(stream.CapacityRate)
        : layout.Has(stream.MassFlow) ? new(stream.MassFlow, stream.SpecificHeat)
        : new(stream.VolumeFlow, stream.Density, stream.SpecificHeat);

    public bool HasMassFlow => IsFluid || layout.Has(stream.SpecificHeat);

    public bool HasVolumeFlow => IsFluid || layout.Has(stream.Density);

    public bool ScalesPressureDrop { get; } = layout.Has(stream.NominalMassFlow) || layout.Has(stream.NominalVolumeFlow);
}
