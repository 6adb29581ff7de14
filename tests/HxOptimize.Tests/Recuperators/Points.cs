using HxOptimize.Recuperators;

namespace HxOptimize.Tests.Recuperators;

/// <summary>Builds operating points from °C and m³/h.</summary>
internal static class Points
{
    public const double Zero = 273.15;
    public const double Hour = 3600;

    public static OperatingPoint Of(double outdoor, double supply, double extract, double exhaust, double? flow = null) => new()
    {
        OutdoorTemperature = outdoor + Zero,
        SupplyTemperature = supply + Zero,
        ExtractTemperature = extract + Zero,
        ExhaustTemperature = exhaust + Zero,
        Flow = flow / Hour,
    };

    public static OperatingPoint Sheet(
        string name, double efficiency, double wattHours, EfficiencyBasis basis = EfficiencyBasis.PassiveHouse) =>
        new() { Unit = name, Efficiency = efficiency, EfficiencyBasis = basis, SpecificFanPower = wattHours * Hour };

    public static string[] Codes(this IReadOnlyList<Warning> warnings) => [.. warnings.Select(warning => warning.Code)];
}
