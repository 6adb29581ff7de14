using HxOptimize.Fluids;

namespace HxOptimize.Tests.Fluids;

public class UserFluidTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnEnthalpyTableMayBeginAndEndWithAPhaseChange(bool falling)
    {
        FluidPoint[] points = [new(300, 0), new(300, 1e5), new(350, 2e5), new(350, 5e5)];
        Isobar isobar = Isobar.Of(Fluid.FromEnthalpyTable("wax", falling ? Enumerable.Reverse(points) : points), 1e5).Value;
        Near.Relative(1.5e5, isobar.AtTemperature(325, false).Value.SpecificEnthalpy, 1e-14);
        Assert.Equal(0, isobar.AtTemperature(300, isCooled: false).Value.SpecificEnthalpy);
        Assert.Equal(5e5, isobar.AtTemperature(350, isCooled: true).Value.SpecificEnthalpy);
        Assert.Contains("has 2", isobar.AtQuality(0.5).Refusal?.ToString());
    }

    [Fact]
    public void ASpecificHeatTableIsIntegrated()
    {
        IFluid oil = Fluid.FromSpecificHeatTable(
            "oil", [new(300, 1000) { Viscosity = 0.1 }, new(400, 3000) { Viscosity = 0.001 }, new(400, 500), new(500, 500)]);
        Isobar isobar = Isobar.Of(oil, 1e5).Value;
        Near.Relative(75_000, isobar.AtTemperature(350, false).Value.SpecificEnthalpy, 1e-12);
        Near.Relative(0.01, isobar.AtTemperature(350, false).Value.Viscosity, 1e-12);
        Near.Relative(225_000, isobar.AtTemperature(450, false).Value.SpecificEnthalpy, 1e-12);
        Assert.Null(isobar.Saturation);
    }

    [Fact]
    public void EveryFaultOfATableNamesItsPoint()
    {
        FluidPoint[] points = [new(300, 0), new(290, 10), new(310, 5), new(320, 20) { Density = -1 }, new(330, double.NaN)];
        IReadOnlyList<InputFault> faults = Assert.Throws<InputException>(() => Fluid.FromEnthalpyTable("x", points)).Faults;
        Assert.Equal(
            ["2 temperature", "3 specific_enthalpy", "4 density", "5 specific_enthalpy"],
                faults.Select(f => $"{f.Line} {f.Name}"));
        Assert.Throws<InputException>(() => Fluid.FromSpecificHeatTable("x", [new(300, 1)]));
        Assert.Throws<InputException>(() => Fluid.FromSpecificHeatTable("x", [new(300, 1), new(310, 0)]));
    }

    [Fact]
    public void AnOwnFluidNeedsOnlyItsEnthalpy()
    {
        // A hump in the specific heat, as near a critical point, and an undeclared kink.
        static double Enthalpy(double t) => (1000 * t) + (5e4 * Math.Atan(t - 310)) + (300 * Math.Abs(t - 400));
        Isobar isobar = Isobar.Of(new OwnFluid(Enthalpy), 1e5).Value;
        for (double t = 250; t <= 500; t += 0.37)
        {
            Near.Relative(Enthalpy(t), isobar.AtTemperature(t, false).Value.SpecificEnthalpy, 1e-9);
        }
    }

    [Fact]
    public void AnOwnFluidInSinglePrecisionIsNotHalvedForEver() =>
        Assert.InRange(Isobar.Of(new OwnFluid(t => (float)(t * (1000 + t))), 1e5).Value.Pieces.Length, 1, 1000);

    [Fact]
    public void AnEnthalpyThatFallsIsAFault() => Assert.Throws<InputException>(() => Isobar.Of(new OwnFluid(Math.Sin), 1e5));

    private sealed class OwnFluid(Func<double, double> enthalpy) : FluidRegion(250, 500), IFluid
    {
        public string Name => "own";

        public IReadOnlyList<FluidRegion> RegionsAt(double pressure) => [this];

        public override double SpecificEnthalpy(double temperature) => enthalpy(temperature);
    }
}
