using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Selection.Tests;

public sealed class CandidateTests
{
    private static readonly Problem Cooler = new Problem()
        .Set(FixedStream.InletTemperature, 363.15).Set(FixedStream.CapacityRate, 2000)
        .Set(ControlledStream.InletTemperature, 298.15).Set(ControlledStream.CapacityRate, 4000);

    [Fact]
    public void UnitsAtDifferentDutiesAreSaidToBe()
    {
        // Counterflow at NTU 0.7 and 10, with half the capacity rate: effectiveness 0.45597 and 0.99662 of 130 kW.
        SelectionResult result = new SelectionProblem(
            [new("S", 1400, 2), new("XL", 20_000, 1)], [new("d", Cooler.Limit(Duty, 50e3, 50e3))])
        { Minimize = SelectionObjective.Price }.Run();
        Assert.Contains(
            "XL gives 129.6 kW. The candidates transfer 59.28 kW to 129.6 kW",
            result.Warnings.Single(warning => warning.Code == "unequal-duties").Message);
    }

    [Theory]
    [InlineData(10e3, Status.Solved)]
    [InlineData(500e3, Status.NotConverged)]
    public void TheTimeLimitCoversSolvingAndProvesNothingOfTheRest(double duty, Status status)
    {
        SelectionResult result = new SelectionProblem(
            [.. Enumerable.Range(1, 40).Select(size => new CatalogueModel($"K{size}", 100 * size, size))],
            [new("d", Cooler.Limit(Duty, min: duty))])
        { TimeLimit = TimeSpan.FromTicks(1) }.Run();
        Assert.Equal((status, false, 0), (result.Status, result.IsProven, result.Bound ?? 0));
        Assert.Equal(32, result.Duties[0].Candidates.Count(candidate => candidate.IsUntried));
        Assert.Contains("the time limit passed", result.Message ?? result.Warnings[0].Message);
    }

    [Fact]
    public void ASearchFromCounterflowFindsWhatTheFullSearchDoes()
    {
        Problem heater = new Problem()
            .Set(FixedStream.Fluid, Fluid.Water).Set(FixedStream.InletTemperature, 360).Set(FixedStream.MassFlow, 0.3)
            .Set(ControlledStream.CapacityRate, 2000).Control(ControlledStream.InletTemperature, 280, 350)
            .Limit(Duty, min: 30e3).Minimize(ExergyLoss);
        DutySolver solver = new(new("d", heater));
        Candidate units = new(new("R", 3000, 1) { Arrangement = Arrangement.ShellAndTube }, 1, Connection.None);
        solver.Rate(units);
        Near.Relative(solver.Solve(units)[ExergyLoss]!.Value * 8760 * 3600, units.AnnualExergyLoss, 1e-6);
    }
}
