using HxOptimize.Exchangers;
using HxOptimize.Measures;
using static HxOptimize.Problems.ValidRange;

namespace HxOptimize.Problems;

/// <summary>The arrangement and size of the exchanger.</summary>
public sealed class ExchangerQuantities
{
    internal ExchangerQuantities(Register register)
    {
        Arrangement = register.Choice<Arrangement>(
            "exchanger.arrangement",
            [
                "counterflow", "parallel", "crossflow", "crossflow-fixed-mixed", "crossflow-controlled-mixed",
                "crossflow-both-mixed", "shell-and-tube",
            ],
            "How the streams pass each other. Plain crossflow has both streams unmixed; a shell is TEMA E with even tube passes.",
            0, appliesTo: _ => true);
        Shells = register.Input(
            "exchanger.shells", Dimension.Number, Integers(1, 50), 1,
            "The number of shells in series, for shell-and-tube. The size is that of all of them together.",
            1, design => design.Shells, _ => true);
        UnitsInSeries = register.Input(
            "exchanger.units_in_series", Dimension.Number, Integers(1, 50), 1,
            "The number of equal units of any arrangement in counter-current series. The size is that of all of them together.",
            1);
        Conductance = register.Input(
            "exchanger.conductance", Dimension.PowerPerKelvin, ZeroToInfinity, 1000,
            "UA: the heat transferred per degree of difference.",
            read: design => design.Conductance, appliesTo: _ => true);
        Area = register.Input(
            "exchanger.area", Dimension.Area, ZeroToInfinity, 10, "The heat-transfer area.",
            read: design => design.Area, appliesTo: layout => layout.HasArea, alwaysReported: true);
        HeatTransferCoefficient = register.Input(
            "exchanger.heat_transfer_coefficient", Dimension.HeatTransferCoefficient, Positive, 100,
            "The overall coefficient U. Beside a geometry it overrides the heat-transfer correlations.",
            read: design => design.HeatTransferCoefficient, appliesTo: layout => layout.HasArea);
        Length = register.Input(
            "exchanger.length", Dimension.Length, ZeroToInfinity, 5, "The length, with a conductance per length.");
        ConductancePerLength = register.Input(
            "exchanger.conductance_per_length", Dimension.Conductivity, Positive, 200, "The conductance of one unit of length.");
        DoublePipe = new(register);
        Plate = new(register);
        Geometries = [DoublePipe.Inputs, Plate.Inputs];
    }

    /// <summary>How the streams pass each other.</summary>
    public Choice<Arrangement> Arrangement { get; }

    /// <summary>The number of shells in series, for shell-and-tube.</summary>
    public Quantity Shells { get; }

    /// <summary>The number of equal units of any arrangement in counter-current series, which share the size.</summary>
    public Quantity UnitsInSeries { get; }

    /// <summary>UA, in W/K.</summary>
    public Quantity Conductance { get; }

    /// <summary>The heat-transfer area, in m².</summary>
    public Quantity Area { get; }

    /// <summary>The overall coefficient U, in W/(m² K).</summary>
    public Quantity HeatTransferCoefficient { get; }

    /// <summary>The length, in m, with a conductance per length.</summary>
    public Quantity Length { get; }

    /// <summary>The conductance of one unit of length, in W/(m K).</summary>
    public Quantity ConductancePerLength { get; }

    /// <summary>The dimensions of a double pipe, in place of a conductance.</summary>
    public DoublePipeQuantities DoublePipe { get; }

    /// <summary>The dimensions of a plate pack, in place of a conductance.</summary>
    public PlateQuantities Plate { get; }

    internal GeometryInputs[] Geometries { get; }
}
