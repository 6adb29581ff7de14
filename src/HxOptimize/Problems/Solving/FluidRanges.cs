using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Measures;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>What a case's fluids say about its inlets before anything is rated.</summary>
internal static class FluidRanges
{
    /// <summary>Given inlet states that their fluids do not cover.</summary>
    public static IEnumerable<InputFault> Check(Case problem)
    {
        foreach (StreamQuantities stream in new[] { FixedStream, ControlledStream })
        {
            double[] values = problem.Values;
            bool given = !double.IsNaN(values[stream.Pressure.Slot])
                && !(double.IsNaN(values[stream.InletTemperature.Slot]) && double.IsNaN(values[stream.InletQuality.Slot]));
            if (given && problem.Layout.Of(stream.Side).IsFluid
                && new FluidInlet(problem.Layout, stream).At(values, out Quantity blamed).Refusal is { } refusal)
            {
                yield return new(blamed.Name, Wording.Render(refusal.Message));
            }
        }
    }

    /// <summary>The case with each free inlet temperature kept within its fluid's range, where that range is already known.</summary>
    public static Case Apply(Case problem)
    {
        foreach (StreamQuantities stream in new[] { FixedStream, ControlledStream })
        {
            FluidInlet inlet = new(problem.Layout, stream);
            if (Limit.IndexOf(problem.Controls, stream.InletTemperature) is >= 0 and var index
                && inlet.IsobarAt(problem.Values, problem.Values[stream.Pressure.Slot]) is { } isobar)
            {
                (double min, double max) = inlet.RangeOn(isobar);
                problem = problem.WithControl(index, problem.Controls[index].Within(min, max));
            }
        }

        return problem;
    }

    /// <summary>The inlet temperatures of a saturated stream over a range of pressures.</summary>
    public static Limit Saturation(Case problem, Side side, Limit pressure)
    {
        FluidInlet inlet = new(problem.Layout, Stream(side));
        double? Boiling(double at) => inlet.IsobarAt(problem.Values, at) is { Saturation: IsobarPiece wet } ? wet.Low.Temperature : null;

        return new(Stream(side).InletTemperature, Boiling(pressure.Min) ?? 0, Boiling(pressure.Max) ?? double.PositiveInfinity);
    }
}
