using System.Runtime.CompilerServices;

namespace HxOptimize.Testing;

/// <summary>Assertions on floating-point values. A missing value or NaN always fails.</summary>
internal static class Near
{
    public static void Relative(
        double expected, double? actual, double tolerance, [CallerArgumentExpression(nameof(actual))] string what = "") =>
        Absolute(expected, actual, double.IsFinite(expected) ? tolerance * Math.Abs(expected) : 0, what);

    public static void Absolute(
        double expected, double? actual, double tolerance, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        if (!(actual is { } value && (value == expected || Math.Abs(value - expected) <= tolerance)))
        {
            Assert.Fail(FormattableString.Invariant($"{what}: expected {expected:R} ± {tolerance:G3}, got {actual:R}"));
        }
    }
}
