using HxOptimize.Measures;

namespace HxOptimize.Tests;

public class MeasureTests
{
    [Fact]
    public void AMessageFollowsTheReadersUnits()
    {
        FormattableString inner = $"{Dimension.Temperature.Of(373.15)}";
        FormattableString message = $"{Dimension.Power.Of(150e3):4} at {inner}, ratio {0.5}";

        Assert.Equal("150 kW at 100 °C, ratio 0.5", Wording.Render(message));
        Assert.Equal("511821 Btu/h at 212 °F, ratio 0.5", Wording.Render(message, UnitSystem.US));
    }

    [Theory]
    [InlineData(2437.899464, "2437.9")]
    [InlineData(0.000123456789, "0.000123457")]
    [InlineData(2.5e-13, "2.5e-13")]
    [InlineData(-0.0, "0")]
    [InlineData(double.PositiveInfinity, "infinite")]
    public void NumbersKeepSixDigits(double value, string expected) => Assert.Equal(expected, Measure.Digits(value));
}
