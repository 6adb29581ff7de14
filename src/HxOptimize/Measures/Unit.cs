namespace HxOptimize.Measures;

/// <summary>A unit of measure: <c>SI value = value × Factor + Offset</c>.</summary>
internal readonly record struct Unit(string Symbol, double Factor, double Offset = 0)
{
    // Exact by definition (NIST SP 811, appendix B). The Btu is the International Table one.
    public const double Foot = 0.3048;
    public const double Inch = 0.0254;
    public const double Pound = 0.45359237;
    public const double Btu = 1055.05585262;
    public const double Hour = 3600;
    public const double Rankine = 5.0 / 9;
    public const double Psi = Pound * 9.80665 / (Inch * Inch);
    public const double Atmosphere = 101325;
    public const double ZeroCelsius = 273.15;
    public const double ZeroFahrenheit = 459.67 * Rankine;

    public double ToSI(double value) => (value * Factor) + Offset;

    public double FromSI(double value) => (value - Offset) / Factor;
}
