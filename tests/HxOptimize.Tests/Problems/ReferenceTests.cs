using HxOptimize.Exchangers;
using HxOptimize.Problems;
using HxOptimize.Tests.Reference;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Tests.Problems;

public class ReferenceTests
{
    public static TheoryData<int> OptimumRows => [.. Enumerable.Range(0, ReferenceRow.Optima.Count)];

    [Fact]
    public void RatingsMatch() => Assert.All(ReferenceRow.Ratings, row =>
    {
        Solution solution = Given(row, ControlledStream.InletTemperature, ControlledStream.CapacityRate).Solve();

        Quantity[] results = [Duty, EntropyGeneration, WallEntropyGeneration, EntransyResistance, Perfectness.Universal.Bound];
        foreach (Quantity result in results)
        {
            Assert.NotNull(solution[result]);
            if (row.Has(result.Name))
            {
                Near.Relative(row[result.Name], solution[result], 1e-9, result.Name);
            }
        }

        Assert.All(
            [Perfectness.Structure, Perfectness.Wall, Perfectness.Universal, Perfectness.Entransy],
            bound => Assert.InRange(solution[bound.Score]!.Value, double.Epsilon, 1));
    });

    [Theory]
    [MemberData(nameof(OptimumRows))]
    public void OptimaMatchWithAndWithoutClosedForms(int index)
    {
        ReferenceRow row = ReferenceRow.Optima[index];
        Quantity objective = Find(row.Text("minimize"))!;
        CompiledProblem problem = Given(row)
            .Set(FixedStreamRole, row.Choice<StreamRole>(FixedStreamRole.Name))
            .Control(ControlledStream.InletTemperature)
            .Control(ControlledStream.CapacityRate, max: row["most controlled capacity rate"])
            .Require(Duty, row["duty"])
            .Minimize(objective)
            .Compile();

        Assert.All([problem.Solve(), problem.SolveNumerically()], solution =>
        {
            Assert.Null(solution.Message);
            Near.Relative(row["objective.value"], solution[objective], 1e-11);
            Quantity[] controls = [ControlledStream.InletTemperature, ControlledStream.CapacityRate];
            foreach (Quantity control in controls.Where(control => row.Has(control.Name)))
            {
                Near.Relative(row[control.Name], solution[control], 1e-5, control.Name);
            }
        });
    }

    private static Problem Given(ReferenceRow row, params Quantity[] more) =>
        more.Concat([FixedStream.InletTemperature, FixedStream.CapacityRate, Exchanger.Conductance, Exchanger.Shells])
            .Aggregate(new Problem(), (problem, input) => problem.Set(input, row[input.Name]))
            .Set(Exchanger.Arrangement, row.Choice<Arrangement>(Exchanger.Arrangement.Name))
            .Set(FixedStream.Hydrodynamics, row.Structure.Fixed)
            .Set(ControlledStream.Hydrodynamics, row.Structure.Controlled);
}
