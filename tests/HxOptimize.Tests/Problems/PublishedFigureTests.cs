using HxOptimize.Exchangers;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;
using static HxOptimize.Tests.Problems.Samples;

namespace HxOptimize.Tests.Problems;

/// <summary>The figures and formulas of the papers listed in docs/published-figures.md.</summary>
public class PublishedFigureTests
{
    // Galović, Virag and Živić (2003), Table 1 and Figure 7: the exact value, then the printed one.
    [Theory]
    [InlineData(Arrangement.Parallel, 0.5, 0.6109, 0.4041, 0.400, 0.2282, 0.220)]
    [InlineData(Arrangement.Parallel, 1, 0.8047, 0.2213, 0.215, 0.1657, 0.165)]
    [InlineData(Arrangement.Crossflow, 0.5, 0.5886, 0.4169, 0.415, 0.2364, 0.230)]
    [InlineData(Arrangement.Crossflow, 1, 0.7050, 0.2499, 0.245, 0.1874, 0.185)]
    [InlineData(Arrangement.Counterflow, 0.5, 0.5754, 0.4290, 0.420, 0.2423, 0.235)]
    [InlineData(Arrangement.Counterflow, 1, 0.6667, 0.2671, 0.265, 0.2000, 0.195)]
    [InlineData(Arrangement.Crossflow, 0, 0.5108, 0.7429, 0.735, 0.2818, 0.275)]
    public void RelativeEntropyGenerationAtFortyPercent(
        Arrangement arrangement, double ratio, double ntu, double cooled, double cooledPrinted, double heated,
        double heatedPrinted) =>
        Assert.All<(double TemperatureRatio, double Exact, double Printed)>(
            [(0.2, cooled, cooledPrinted), (10, heated, heatedPrinted)],
            figure =>
            {
                Solution solution = Streams(300, 1000, 300 * figure.TemperatureRatio, 1000 / ratio)
                    .Set(Exchanger.Arrangement, arrangement).Control(Exchanger.Conductance).Require(Effectiveness, 0.4).Solved();

                Near.Absolute(ntu, solution[Ntu], 1e-4);
                Near.Absolute(figure.Exact, solution[RelativeEntropyGeneration], 1e-4);
                Near.Absolute(figure.Printed, solution[RelativeEntropyGeneration], 0.01);
            });

    // "Hydrodynamic models", Table 1, in its variables α = K/C and q = duty/(K T).
    [Theory]
    [InlineData(0.1, 0.5)]
    [InlineData(2, 0.2)]
    public void TheWallBoundsAreTheThreeBoundaryCurves(double alpha, double q)
    {
        double Bound(Arrangement arrangement, Hydrodynamics fixedFlow, Hydrodynamics controlledFlow) =>
            Streams(500, 1 / alpha, 0, 40)
            .Set(Exchanger.Conductance, 1).Set(Exchanger.Arrangement, arrangement)
            .Set(FixedStream.Hydrodynamics, fixedFlow).Set(ControlledStream.Hydrodynamics, controlledFlow)
            .Control(ControlledStream.InletTemperature).Require(Duty, 500 * q).Solved().Value(Perfectness.Wall.Bound);
        double logarithm = Math.Log(1 - (alpha * q));
        double tank = (q / (1 - (q * (1 + alpha)))) - (q / (1 - (alpha * q)));
        double isothermal = (q * (1 - Math.Exp(alpha)) / (1 - (Math.Exp(alpha) * (1 - (alpha * q))))) + (logarithm / alpha);

        Near.Relative(
            logarithm * logarithm / (alpha * (alpha + logarithm)),
            Bound(Arrangement.Counterflow, Hydrodynamics.Plug, Hydrodynamics.Plug),
            1e-12);
        Near.Relative(isothermal, Bound(Arrangement.Parallel, Hydrodynamics.Plug, Hydrodynamics.Plug), 1e-12);
        Near.Relative(isothermal, Bound(Arrangement.Counterflow, Hydrodynamics.Plug, Hydrodynamics.Stirred), 1e-12);
        Near.Relative(tank, Bound(Arrangement.Counterflow, Hydrodynamics.Stirred, Hydrodynamics.Plug), 1e-12);
        Near.Relative(tank, Bound(Arrangement.Counterflow, Hydrodynamics.Stirred, Hydrodynamics.Stirred), 1e-12);
    }

    // "Hydrodynamic models", equations 6 to 8, 10, 12 and 13, 18, and 25 and 26.
    [Fact]
    public void TheOptimalControlsAreThePapers()
    {
        const double Inlet = 873.15, Outlet = 798.15, Heat = 150e3, Most = 20e3;
        double ratio = 1 - (2 * Math.Log(Inlet / Outlet));
        Problem tank = Economiser.Set(FixedStream.Hydrodynamics, Hydrodynamics.Stirred);
        static double BestInlet(Problem problem) => problem.Solved().Value(ControlledStream.InletTemperature);

        Near.Relative(2000 / ratio, Economiser.Solved()[ControlledStream.CapacityRate], 1e-13);
        Near.Relative(ratio * Outlet, BestInlet(Economiser), 1e-13);
        Near.Relative(Outlet - (Heat / 1000), BestInlet(tank.Control(ControlledStream.CapacityRate)), 1e-13);
        Near.Relative(Inlet - (Heat * ((1 / (Most * (1 - Math.Exp(-1000 / Most)))) + (1 / 2000.0))), BestInlet(tank), 1e-13);
        Near.Relative(
            Outlet - (Heat * ((1 / Most) + (1 / (2000 * (Math.Exp(0.5) - 1))))),
            BestInlet(Economiser.Set(ControlledStream.Hydrodynamics, Hydrodynamics.Stirred)),
            1e-13);
        Near.Relative(
            Inlet - (Heat / 1000 * 0.55 / (1 - Math.Exp(-0.55))),
            BestInlet(Economiser.Set(Exchanger.Arrangement, Arrangement.Parallel)),
            1e-13);
    }

    // Galović, Živić and Andrassy: equations 10 to 12, 16 to 20 and 22 to 24.
    [Theory]
    [InlineData(0.2)]
    [InlineData(6)]
    public void ParallelFlowFollowsItsPaper(double temperatures)
    {
        Solution At(double ratio, double ntu) =>
            Streams(300, 1, 300 * temperatures, 1 / ratio).Set(Exchanger.Arrangement, Arrangement.Parallel)
                .Set(Exchanger.Conductance, ntu).Solved();
        double share = 2.0 / 3 * (1 - Math.Exp(-1.5 * 3));
        double general = (0.5 * Math.Log(1 - (share * (1 - temperatures))))
            + Math.Log(1 + (0.5 * share * ((1 / temperatures) - 1)));
        double condensed = 1 - Math.Exp(-1);
        double condenser = Math.Log(1 - condensed + (temperatures * condensed)) + (((1 / temperatures) - 1) * condensed);

        Near.Absolute(0.659, At(0.5, 3)[Effectiveness], 5e-4);
        Near.Relative(0.5 * (1 - Math.Exp(-5)), At(1, 2.5)[Effectiveness], 1e-13);
        Near.Relative(general, At(0.5, 3)[StrongStreamEntropyNumber], 1e-13);
        Near.Relative(general / share, At(0.5, 3)[EntropyPerEffectiveness], 1e-13);
        Near.Relative(
            Math.Log(Math.Pow(1 + temperatures, 2) / (4 * temperatures)), At(1, Infinite)[StrongStreamEntropyNumber], 1e-13);
        Near.Relative(condenser, At(0, 1)[EntropyNumber], 1e-13);
        Near.Relative(condenser / condensed, At(0, 1)[EntropyPerEffectiveness], 1e-13);
        Near.Relative(Math.Pow(temperatures - 1, 2) / temperatures, At(0, 1e-10)[EntropyPerEffectiveness], 1e-9);
        Near.Relative(
            Math.Log(temperatures) + ((1 - temperatures) / temperatures), At(0, Infinite)[EntropyPerEffectiveness], 1e-13);
    }

    [Fact]
    public void TheAsymptoteOfParallelFlowNeedsEquationElevenCorrected() => Near.Absolute(
        0.466228,
        Streams(300, 1, 60, 2).Set(Exchanger.Arrangement, Arrangement.Parallel)
            .Set(Exchanger.Conductance, Infinite).Solved()[StrongStreamEntropyNumber],
        5e-7);

    // Kim and Kim.
    [Theory]
    [InlineData(Arrangement.Counterflow, true)]
    [InlineData(Arrangement.Parallel, false)]
    public void ResistanceIgnoresTheInletsAndFallsWithSize(Arrangement arrangement, bool peaks)
    {
        Problem unit = Rating.Set(Exchanger.Arrangement, arrangement);
        double[] BySize(Quantity quantity) =>
            [.. Enumerable.Range(1, 10).Select(size => unit.Set(Exchanger.Conductance, 1000 * size).Solved().Value(quantity))];

        Near.Relative(
            BySize(EntransyResistance)[0], unit.Set(FixedStream.InletTemperature, 1200).Solved()[EntransyResistance], 1e-14);
        Assert.Equal(BySize(EntransyResistance).OrderDescending(), BySize(EntransyResistance));
        Assert.All([EntropyGeneration, EntransyDissipation], loss => Assert.Equal(peaks, BySize(loss).Max() > BySize(loss)[^1]));
    }

    // "Hydrodynamic models", Table 2, with the flow ratio that closes the energy balance.
    [Theory]
    [InlineData(-3, 4.4, 19.9, 21.1, 0.7293, 4.900, 0.000908, 0.7765)]
    [InlineData(4, 9.3, 20.4, 21.2, 0.7256, 5.000, 0.000447, 0.7689)]
    [InlineData(10, 13.3, 20.7, 21.1, 0.7290, 5.676, 0.000174, 0.7354)]
    public void TheVentilationUnit(
        double outdoor, double exhaust, double supply, double extract, double ratio, double size, double entropy, double score)
    {
        Solution solution = Streams(extract + 273.15, 1, outdoor + 273.15, 1).Control(ControlledStream.CapacityRate)
            .Control(Exchanger.Conductance)
            .Require(FixedStream.OutletTemperature, exhaust + 273.15)
            .Require(ControlledStream.OutletTemperature, supply + 273.15).Solved();

        Near.Absolute(ratio, solution[ControlledStream.CapacityRate], 5e-5);
        Near.Absolute(size, solution[Exchanger.Conductance], 5e-4);
        Near.Absolute(entropy, solution[EntropyGeneration], 5e-7);
        Near.Absolute(score, solution[Perfectness.Universal.Score], 5e-5);
    }
}
