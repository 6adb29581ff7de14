using HxOptimize.Exchangers;
using HxOptimize.Numerics;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>
/// Optima known from theory. Each is the optimum of the case with some of its constraints left out, so it is the optimum of
/// the whole case whenever it happens to meet them. Otherwise the search takes over.
/// </summary>
internal static class ClosedForms
{
    public static Outcome? TrySolve(Case problem) =>
        LeastLoss(problem) ?? Sizing(problem) ?? NoTransfer(problem) ?? WorstSize(problem);

    /// <summary>
    /// The least loss for a duty, over the controlled inlet and rate and the size. The loss grows with the duty and falls with
    /// the size, and has one minimum in the rate, so each goes to its nearest limit.
    /// </summary>
    private static Outcome? LeastLoss(Case problem)
    {
        if (problem.Objective is not { Sense: Sense.Minimize, Quantity: var loss } || !IsHeatAlone(problem)
            || !problem.IsControl(ControlledStream.InletTemperature))
        {
            return null;
        }

        bool entransy = loss == EntransyResistance || loss == EntransyDissipation;
        double duty = DutyTarget.Of(problem)?.Duty ?? problem.DutyFloor;
        (Product rate, Product size) = (problem.Layout.Of(Side.Controlled).Rate, problem.Layout.Size);
        (Limit? rateControl, Limit? sizeControl) = (ControlIn(problem, rate), ControlIn(problem, size));
        bool noOthers = problem.Controls.Length == 1 + (rateControl is null ? 0 : 1) + (sizeControl is null ? 0 : 1);
        bool wall = loss == WallEntropyGeneration
            && problem.Values[ControlledStream.Hydrodynamics.Slot] == (double)Hydrodynamics.Plug;
        if (!(entransy || wall || loss == EntropyGeneration || loss == ExergyLoss) || !(duty > 0) || !noOthers)
        {
            return null;
        }

        ConstantRateDesign design = new(problem.Layout, [.. problem.Values]);
        if (design.Pattern.BestRate == BestRate.Unknown)
        {
            return null;
        }

        SetProduct(problem, design.Values, size, sizeControl, Exchanger.Conductance, double.PositiveInfinity);
        double fixedRate = problem.Layout.Of(Side.Fixed).Rate.Of(design.Values);
        double ratio = design.Pattern.BestRate == BestRate.Largest ? 0 : entransy ? 1 : TemperatureRatio(design, fixedRate, duty);
        SetProduct(problem, design.Values, rate, rateControl, ControlledStream.CapacityRate, fixedRate / ratio);
        return ratio >= 0 && design.EvaluateWithInletFor(duty, Side.Controlled) && design.Inlet(Side.Controlled) > 0
            && problem.Allows(design)
            ? new(Status.Solved, design, Proof.ClosedForm)
            : null;
    }

    /// <summary>
    /// Counterflow makes the least entropy when the temperatures keep the ratio <c>k = 1 + Δs/K</c>, at <c>Cc = Cf/k</c>.
    /// </summary>
    private static double TemperatureRatio(Design design, double fixedRate, double duty)
    {
        double perKelvin = (Roles.IsCold(design.Values) ? duty : -duty) / design.Input(FixedStream.InletTemperature);
        double entropyChange = double.IsInfinity(fixedRate) ? perKelvin : fixedRate * Stable.Log1P(perKelvin / fixedRate);
        return 1 + (entropyChange / design.Layout.Size.Of(design.Values));
    }

    /// <summary>One size for one duty: the arrangement's relation inverted, at its smaller root.</summary>
    private static Outcome? Sizing(Case problem)
    {
        if (SizeAlone(problem) is not { } size || DutyTarget.Of(problem) is not { } target
            || Unsized(problem, size) is not { } design)
        {
            return null;
        }

        bool oneRoot = double.IsInfinity(design.Pattern.MostUsefulConductance(1, 1));
        bool asymptote = Math.Abs(design.DutyAt(double.PositiveInfinity) - target.Duty) < 1e-13 * target.Duty;
        return (problem.Objective is null || oneRoot) && !asymptote
            ? Sized(problem, size, design.SizedFor(target.Duty).Conductance)
            : null;
    }

    /// <summary>The most entropy over the size alone is at the entropy peak.</summary>
    private static Outcome? WorstSize(Case problem) =>
        problem.Objective is { Sense: Sense.Maximize, Quantity: var loss }
        && (loss == EntropyGeneration || loss == ExergyLoss) && IsHeatAlone(problem)
        && SizeAlone(problem) is { } size && Unsized(problem, size) is { } design
            ? Sized(problem, size, design.Peak.Conductance)
            : null;

    /// <summary>No loss is below zero, which is reached by transferring nothing, if the constraints allow that.</summary>
    private static Outcome? NoTransfer(Case problem)
    {
        if (problem.Objective is not { Sense: Sense.Minimize, Quantity: var loss } || problem.DutyFloor > 0)
        {
            return null;
        }

        Axis[] axes = Scaling.Axes(problem, problem.Controls);
        foreach (Axis stopped in axes.Where(axis => axis.LowEnd == AxisEnd.Zero).OrderBy(axis => axis.Origin == 0))
        {
            double[] values = [.. problem.Values];
            foreach (Axis axis in axes)
            {
                values[axis.Input.Slot] = axis == stopped ? axis.Origin : axis.ValueAt(axis.Ordinary);
            }

            if (Solver.Rate(problem, values) is { Design: { Duty: 0 } design } outcome && design[loss] == 0)
            {
                return outcome with { Proof = Proof.ClosedForm, DutyVanishes = true };
            }
        }

        return null;
    }

    private static bool IsHeatAlone(Case problem) => problem.Layout is { HasConstantRates: true, IsFrictionless: true };

    private static Quantity? SizeAlone(Case problem) =>
        problem.Controls is [var control] && problem.Layout.Size.Contains(control.Quantity) ? control.Quantity : null;

    private static Design? Unsized(Case problem, Quantity size)
    {
        Design design = problem.Layout.NewDesign([.. problem.Values]);
        design.Values[size.Slot] = 0;
        return design.Evaluate() ? design : null;
    }

    private static Outcome? Sized(Case problem, Quantity size, double conductance)
    {
        double[] values = [.. problem.Values];
        values[size.Slot] = conductance / problem.Layout.Size.Per(size, values);
        return size.Range.Contains(values[size.Slot]) ? Solver.Rate(problem, values) : null;
    }

    private static Limit? ControlIn(Case problem, Product product)
    {
        foreach (Limit control in problem.Controls)
        {
            if (product.Contains(control.Quantity) && (control.HasMax || control.Quantity.Range.IncludesMax))
            {
                return control;
            }
        }

        return null;
    }

    /// <summary>
    /// Brings a product as near to the wanted value as its controlled factor's range, and a constraint on it, allow.
    /// </summary>
    private static void SetProduct(Case problem, double[] values, Product product, Limit? factor, Quantity whole, double wanted)
    {
        if (factor is { } control)
        {
            if (Limit.IndexOf(problem.Limits, whole) is >= 0 and var index)
            {
                wanted = Math.Clamp(wanted, problem.Limits[index].Min, problem.Limits[index].Max);
            }

            values[control.Quantity.Slot] = Math.Clamp(wanted / product.Per(control.Quantity, values), control.Min, control.Max);
        }
    }
}
