using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>Which inputs a problem supplies, and what follows from that whatever their values are.</summary>
internal sealed class Layout
{
    private readonly bool[] supplied = new bool[Slots];
    private readonly StreamLayout fixedStream;
    private readonly StreamLayout controlledStream;

    public Layout(IEnumerable<Quantity> inputs, IReadOnlyList<IFluid> fluids)
    {
        foreach (Quantity input in inputs)
        {
            supplied[input.Slot] = true;
        }

        Fluids = fluids;
        fixedStream = new(this, FixedStream);
        controlledStream = new(this, ControlledStream);
        Geometry = Array.Find(Exchanger.Geometries, geometry => Array.Exists(geometry.All, Has));
        HasConstantRates = !fixedStream.IsFluid && !controlledStream.IsFluid && Geometry is null;
        Size = Geometry is not null ? new()
            : Has(Exchanger.Conductance) ? new(Exchanger.Conductance)
            : Has(Exchanger.Length) ? new(Exchanger.Length, Exchanger.ConductancePerLength)
            : new(Exchanger.Area, Exchanger.HeatTransferCoefficient);
    }

    /// <summary>The fluids that the values of the <c>fluid</c> inputs index.</summary>
    public IReadOnlyList<IFluid> Fluids { get; }

    /// <summary>The inputs that multiply to the conductance; none for a geometry.</summary>
    public Product Size { get; }

    public GeometryInputs? Geometry { get; }

    /// <summary>Whether the closed relations apply: no real fluid and no geometry.</summary>
    public bool HasConstantRates { get; }

    public bool UsesCorrelations => Geometry is not null && !Has(Exchanger.HeatTransferCoefficient);

    public bool IsFrictionless => !HasFriction(Side.Fixed) && !HasFriction(Side.Controlled);

    public bool HasArea => Geometry is not null || Has(Exchanger.Area) || Has(Exchanger.HeatTransferCoefficient);

    public bool Has(Quantity input) => supplied[input.Slot];

    public StreamLayout Of(Side side) => side == Side.Fixed ? fixedStream : controlledStream;

    public bool HasFriction(Side side) => Geometry is not null || Has(Stream(side).PressureDrop);

    /// <summary>Whether such a problem has this quantity at all.</summary>
    public bool Knows(Quantity quantity) =>
        (quantity.IsInput && Has(quantity)) || (quantity.AppliesTo?.Invoke(this) ?? !quantity.IsInput);

    /// <summary>Whether its results list this quantity, if only as undefined.</summary>
    public bool Reports(Quantity quantity) => quantity.AlwaysReported || Knows(quantity);

    /// <summary>Whether a design gives back this input's own value, so that a limit on it is a limit on the input.</summary>
    public bool ReportsAsGiven(Quantity input) =>
        input != Exchanger.Shells
        && !(input == FixedStream.PressureDrop && fixedStream.ScalesPressureDrop)
        && !(input == ControlledStream.PressureDrop && controlledStream.ScalesPressureDrop);

    /// <summary>Whether the model can take an infinite value of a flow or a size.</summary>
    public bool AllowsInfinite(Quantity input) =>
        Size.Contains(input)
        || (fixedStream.Rate.Contains(input) && !HasFriction(Side.Fixed))
        || (controlledStream.Rate.Contains(input) && !HasFriction(Side.Controlled));

    /// <summary>A design that takes over these values, and is yet to be evaluated.</summary>
    public Design NewDesign(double[] values) =>
        HasConstantRates ? new ConstantRateDesign(this, values) : new FluidDesign(this, values);
}
