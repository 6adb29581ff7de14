using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.Numerics;
using HxOptimize.SecondLaw;

namespace HxOptimize.HeatCurves;

/// <summary>
/// Two inlets and a structure: all of an exchanger but its size. Counterflow, parallel flow and stirred streams are integrated
/// along the heat curves. Other structures take counterflow's integral with their own correction factor F at the mean capacity
/// rates. One instance can rate many sizes, but on one thread only.
/// </summary>
internal sealed class StreamPair
{
    // The correction is a ratio of two conductances that are both infinite at the pinch itself.
    private const double BelowPinch = 1 - 1e-13;

    private readonly Profile layout;
    private double? greatestDuty;
    private double? equalOutlets;
    private EntropyPeak? peak;

    public StreamPair(Structure structure, in StreamInlet fixedInlet, in StreamInlet controlledInlet)
    {
        (Structure, Pattern) = (structure, structure.Pattern);
        bool fixedIsHot = fixedInlet.Temperature >= controlledInlet.Temperature;
        IsIntegrated = Pattern is Counterflow or ParallelFlow or StirredTank;
        layout = new(
            new(fixedInlet, controlledInlet.Temperature, fixedIsHot),
            IsIntegrated && structure.Fixed == Hydrodynamics.Stirred ? Course.Stirred : Course.Along,
            new(controlledInlet, fixedInlet.Temperature, !fixedIsHot),
            Pattern is Counterflow || !IsIntegrated ? Course.Against
                : structure.Controlled == Hydrodynamics.Stirred ? Course.Stirred
                : Course.Along,
            Math.Abs(fixedInlet.Temperature - controlledInlet.Temperature),
            0);
    }

    public Structure Structure { get; }

    public FlowPattern Pattern { get; }

    /// <summary>Whether the structure is integrated as it is, with no correction factor.</summary>
    public bool IsIntegrated { get; }

    public HeatCurve Fixed => layout.Fixed;

    public HeatCurve Controlled => layout.Controlled;

    public bool FixedIsHot => Fixed.IsCooled;

    public double InletDifference => layout.InletDifference;

    /// <summary>What endless counterflow would transfer, a pinch inside included: the divisor of the effectiveness.</summary>
    public double GreatestDuty => greatestDuty ??= IsIdle ? 0 : DutySolver.CounterflowLimit(Fixed, Controlled, InletDifference);

    /// <summary>The duty that takes a fluid to the end of its range.</summary>
    public double Reach => Math.Min(Fixed.Reach, Controlled.Reach);

    /// <summary>The duty at which a stream begins or ends a phase change.</summary>
    public double PhaseReach => Math.Min(Fixed.PhaseReach, Controlled.PhaseReach);

    /// <summary>The duty at which the gap closes in the profile that is integrated.</summary>
    public double Limit => layout.IsCounterflow ? GreatestDuty : EqualOutlets;

    /// <summary>The peak is at equal outlets. All of it is NaN if that is out of a fluid's range, or is not modelled.</summary>
    public EntropyPeak Peak => peak ??= FindPeak();

    private bool IsIdle => InletDifference == 0 || Fixed.Inlet.Flow == 0 || Controlled.Inlet.Flow == 0;

    private double EqualOutlets => equalOutlets ??= IsIdle ? 0 : DutySolver.EqualOutlets(Fixed, Controlled, InletDifference);

    public HeatCurve this[Side side] => side == Side.Fixed ? Fixed : Controlled;

    public Profile ProfileAt(double duty) => layout with { Duty = duty };

    /// <summary>Finds the duty of a conductance from zero to infinity.</summary>
    public Outcome<CurveExchange> Rate(double conductance)
    {
        double duty = DutyAt(conductance);
        return double.IsNaN(duty) ? RatingRefusals.PhaseChange(this)
            : duty > Reach ? RatingRefusals.LeavesRange(this)
            : new CurveExchange(this, conductance, duty);
    }

    /// <summary>Finds the least conductance that gives a duty, by one integral.</summary>
    public Outcome<CurveExchange> Size(double duty)
    {
        if (duty > Reach && Reach < Limit)
        {
            return RatingRefusals.LeavesRange(this);
        }

        if (duty > Limit * (1 + 1e-14))
        {
            return RatingRefusals.Unreachable(this, duty);
        }

        if (!IsModelledTo(duty))
        {
            return RatingRefusals.PhaseChange(this);
        }

        double conductance = duty == 0 ? 0
            : !IsExactTo(duty) ? AtMeanRates(duty, Pattern).Conductance / Correction(duty)
            : duty >= Limit ? double.PositiveInfinity
            : ProfileAt(duty).Conductance().Conductance;
        return double.IsNaN(conductance) ? RatingRefusals.Unreachable(this, duty) : new CurveExchange(this, conductance, duty);
    }

    /// <summary>The duty whatever the fluids' ranges, or NaN where the structure does not model a phase change.</summary>
    public double DutyAt(double conductance)
    {
        double counterflow = DutySolver.AtConductance(layout, Limit, conductance);
        if (IsExactTo(counterflow))
        {
            return counterflow;
        }

        double most = Math.Min(Math.Min(counterflow, Limit * BelowPinch), PhaseReach);
        double duty = Roots.Between(
            static (s, trial) => trial - s.Pair.Equivalent(s.conductance, trial).Duty, (Pair: this, conductance), 0, most, 1e-14);
        return !double.IsNaN(duty) ? duty : counterflow <= PhaseReach ? counterflow : double.NaN;
    }

    /// <summary>
    /// Whether no correction is needed: against an isothermal stream, plug flow is the same in every arrangement.
    /// </summary>
    public bool IsExactTo(double duty) => IsIntegrated || duty == 0
        || (Fixed.IsIsothermalTo(duty) && (Structure.Controlled == Hydrodynamics.Plug || Controlled.IsIsothermalTo(duty)))
        || (Controlled.IsIsothermalTo(duty) && Structure.Fixed == Hydrodynamics.Plug);

    /// <summary>
    /// The exchange at constant rates that has this duty's four end temperatures, if the conductance gives that duty.
    /// </summary>
    public Exchange Equivalent(double conductance, double duty) => Exchange.Rate(
        Pattern, Fixed.Inlet.Temperature, Fixed.MeanRateTo(duty), Controlled.Inlet.Temperature, Controlled.MeanRateTo(duty),
        Correction(duty) is > 0 and var correction ? conductance * correction : 0);

    private bool IsModelledTo(double duty) => duty <= PhaseReach || IsExactTo(duty);

    private Exchange AtMeanRates(double duty, FlowPattern pattern) => Exchange.SizedFor(
        duty, pattern,
        Fixed.Inlet.Temperature, Fixed.MeanRateTo(duty), Controlled.Inlet.Temperature, Controlled.MeanRateTo(duty));

    /// <summary>Counterflow's true mean temperature difference over the logarithmic mean of its ends.</summary>
    private double Correction(double duty)
    {
        duty = Math.Min(duty, Limit * BelowPinch);
        double straight = AtMeanRates(duty, new Structure(Arrangement.Counterflow).Pattern).Conductance;
        double ratio = straight / ProfileAt(duty).Conductance().Conductance;
        return double.IsFinite(ratio) ? ratio : 1;
    }

    private EntropyPeak FindPeak()
    {
        double duty = EqualOutlets;
        if (duty == 0 || double.IsInfinity(duty))
        {
            return new(duty, duty == 0 ? double.NaN : duty, duty);
        }

        if (duty > Reach || !IsModelledTo(duty))
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        (double a, double b) = (1 / Fixed.MeanRateTo(duty), 1 / Controlled.MeanRateTo(duty));
        double conductance = duty >= Limit * (1 - 1e-12) ? double.PositiveInfinity
            : IsExactTo(duty) ? ProfileAt(duty).Conductance().Conductance
            : Pattern.ConductanceFor(0.5 * (a + b), a, b) / Correction(duty);
        return new(duty, conductance, new CurveExchange(this, conductance, duty).EntropyGeneration);
    }
}
