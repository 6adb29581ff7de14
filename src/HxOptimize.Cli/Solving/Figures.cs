using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Cli.Solving;

/// <summary>Writes a solution's values in the reader's units.</summary>
internal sealed class Figures(Solution solution, UnitSystem units)
{
    public const int Full = 6;
    public const int Brief = 4;

    // Below this many kg/m³ a stream is a gas, whose flow US practice gives in cfm; a liquid's is in gpm.
    private const double DensestGas = 200;

    private static readonly Dimension LiquidFlow =
        new("volume flow", "m3/s", [new("m³/h", 1 / Unit.Hour)], [new("gpm", 231 * Math.Pow(Unit.Inch, 3) / 60)]);

    public UnitSystem Units => units;

    /// <summary>A quantity's name in words, without its section.</summary>
    public static string Label(Quantity quantity) =>
        quantity.Name[(quantity.Name.LastIndexOf('.') + 1)..].Replace('_', ' ').Replace("reynolds", "Reynolds number");

    /// <summary>A score, with as many digits as tell it from 1.</summary>
    public static string Score(double? score) => Measure.Digits(score ?? double.NaN, score > 0.9999 ? Full : Brief);

    /// <summary>The solved value, or the spelling of a choice.</summary>
    public string Of(Quantity quantity, int digits = Brief) =>
        quantity.IsNumber ? Of(quantity, solution[quantity] ?? double.NaN, digits) : solution.Spelling(quantity) ?? "undefined";

    public string Of(Quantity quantity, double value, int digits = Brief) =>
        IsScore(quantity) ? Score(value) : DimensionOf(quantity).Of(value).ToString(units, digits);

    /// <summary>
    /// A value that is part of the answer: in full, and a temperature in kelvins too, which is what the second law uses.
    /// </summary>
    public string Answer(Quantity quantity) => (units, quantity.Unit, solution[quantity]) switch
    {
        (UnitSystem.SI, _, { } kelvins) when quantity.Dimension == Dimension.Temperature =>
            $"{Of(quantity, Full)} ({Measure.Digits(kelvins)} K)",
        (UnitSystem.SI, "W/K", >= 1e3 and < 1e4 and { } rate) => $"{Measure.Digits(rate)} W/K",
        _ => Of(quantity, Full),
    };

    /// <summary>The dimension of a change in the quantity.</summary>
    public Dimension ChangeOf(Quantity quantity) =>
        quantity.Dimension == Dimension.Temperature ? Dimension.TemperatureDifference
        : quantity.Dimension == Dimension.Pressure ? Dimension.PressureDifference
        : IsScore(quantity) ? Dimension.Number
        : DimensionOf(quantity);

    private static bool IsScore(Quantity quantity) => quantity.Name.EndsWith(".score", StringComparison.Ordinal);

    private Dimension DimensionOf(Quantity quantity)
    {
        StreamQuantities stream = quantity.Name.StartsWith(Quantities.FixedStream.Name, StringComparison.Ordinal)
            ? Quantities.FixedStream
            : Quantities.ControlledStream;
        return quantity.Dimension == Dimension.VolumeFlow && solution[stream.MassFlow] / solution[stream.VolumeFlow] > DensestGas
            ? LiquidFlow
            : quantity.Dimension;
    }
}
