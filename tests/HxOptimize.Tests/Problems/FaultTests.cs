using HxOptimize.Exchangers;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;
using static HxOptimize.Tests.Problems.Samples;

namespace HxOptimize.Tests.Problems;

public class FaultTests
{
    private static readonly (Problem Problem, string Fault)[] Faulty =
    [
        (Rating.Set(FixedStream.InletTemperature, -5), "fixed_stream.inlet_temperature: must be above absolute zero"),
        (Rating.Set(Exchanger.Conductance, double.NaN), "exchanger.conductance: must be zero or more"),
        (Rating.Set(Exchanger.Conductance, 1e200), "exchanger.conductance: 1e194 MW/K is too large"),
        (Rating.Set(Duty, 5), "duty: is a result, not an input"),
        (Rating.Set(Exchanger.Shells, 2), "exchanger.shells: needs 'arrangement: shell-and-tube'"),
        (Rating.Set(Exchanger.Arrangement, Arrangement.ShellAndTube).Set(Exchanger.Shells, 1.5),
            "exchanger.shells: must be a whole number from 1 to 50"),
        (Rating.Set(Exchanger.Arrangement, (Arrangement)9), "exchanger.arrangement: must be counterflow, parallel"),
        (Rating.Set(FixedStream.MassFlow, 1), "fixed_stream.mass_flow: contradicts capacity_rate"),
        (Rating.Remove(FixedStream.CapacityRate).Set(FixedStream.MassFlow, 1),
            "fixed_stream.mass_flow: needs a specific_heat or a fluid"),
        (Rating.Set(FixedStream.PressureDrop, 100), "fixed_stream.pressure_drop: needs the volume flow"),
        (Rating.Set(Exchanger.Area, 1).Set(Exchanger.HeatTransferCoefficient, 5),
            "exchanger.area: with heat_transfer_coefficient it gives the size"),
        (Rating.Set(FixedStreamRole, StreamRole.Cold), "fixed_stream.role: is cold, but the fixed stream enters at 600 °C"),
        (Rating.Control(Exchanger.Conductance, 5, 1).Minimize(Duty), "exchanger.conductance: min 5 W/K is above max 1 W/K"),
        (Rating.Control(Exchanger.Conductance),
            "exchanger.conductance: exchanger.conductance is free, with no equality constraint"),
        (Rating.OneOf(Exchanger.Conductance, 1, 2), "exchanger.conductance: nothing says which"),
        (Rating.Limit(Exchanger.Area, max: 5), "constraints.exchanger.area: this problem has no exchanger.area"),
        (Rating.Require(Effectiveness, 80), "constraints.effectiveness: must be from 0 % to 100 %, not 8000 %"),
        (Rating.Minimize(Exchanger.Arrangement), "minimize: exchanger.arrangement is a choice"),
        (Economiser.Envelope(ControlledStream.CapacityRate, 1, 2), "envelope.controlled_stream.capacity_rate: is a control too"),
        (Waters(1, 1).Set(Exchanger.Plate.Count, 10), "exchanger.plate: needs length, width and gap"),
    ];

    [Fact]
    public void EachFaultIsNamedWithItsCause() => Assert.All(Faulty, faulty =>
    {
        Assert.StartsWith(faulty.Fault, Assert.Single(faulty.Problem.Check()).ToString(), StringComparison.Ordinal);
        Assert.Throws<InputException>(faulty.Problem.Solve);
    });

    [Fact]
    public void AllFaultsComeAtOnce() => Assert.Equal(
        ["fixed_stream", "fixed_stream", "controlled_stream", "controlled_stream", "exchanger"],
        new Problem().Check().Select(fault => fault.Name));

    [Fact]
    public void AParametersValueIsCheckedAtEachSolve()
    {
        CompiledProblem problem = Economiser.Control(ControlledStream.CapacityRate, 1000, 9000)
            .Compile(Parameter.Max(ControlledStream.CapacityRate), Exchanger.Conductance);

        Near.Relative(4.840136835775639, problem.Solve(1500, 8000)[EntropyGeneration], 1e-12);
        Assert.Contains(
            "min 1 kW/K is above max 500 W/K",
            Assert.Throws<InputException>(() => problem.Solve(500, 8000)).Message,
            StringComparison.Ordinal);
        Assert.Equal("exchanger.conductance", Assert.Throws<InputException>(() => problem.Solve(1500, -1)).Faults[0].Name);
    }
}
