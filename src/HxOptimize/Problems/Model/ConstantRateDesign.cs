using HxOptimize.Exchangers;
using HxOptimize.SecondLaw;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Problems;

/// <summary>A design whose streams both have constant capacity rates.</summary>
internal sealed class ConstantRateDesign(Layout layout, double[] values) : Design(layout, values)
{
    private Exchange exchange;

    public override ModelFault? Fault => double.IsFinite(Duty) ? null : new(Exchanger.Conductance, ModelFault.EndlessDuty);

    public override double Duty => exchange.Duty;

    public override double Conductance => exchange.Conductance;

    public override double GreatestDuty => WeakRate * exchange.InletDifference;

    public override double HeatEntropy => exchange.EntropyGeneration;

    public override double FixedEntropyChange => exchange.FixedEntropyChange;

    public override double EntransyResistance => exchange.Duty == 0 ? double.NaN : exchange.Resistance;

    public override double Approach =>
        Weaker is not null && exchange.Pattern is Counterflow ? InletDifference - (Duty / WeakRate) : exchange.MinimumApproach;

    public override bool Evaluate() => Take(Exchange.Rate(
        Pattern, Input(FixedStream.InletTemperature), Rate(Side.Fixed), Input(ControlledStream.InletTemperature),
        Rate(Side.Controlled), Layout.Size.Of(Values)));

    /// <summary>Sets one inlet temperature so that the duty is met exactly, and evaluates the design there.</summary>
    public bool EvaluateWithInletFor(double duty, Side side)
    {
        double known = Input((side == Side.Fixed ? ControlledStream : FixedStream).InletTemperature);
        bool defined = Take(Exchange.WithInletFor(
            duty, side, Pattern, known, Rate(Side.Fixed), Rate(Side.Controlled), Layout.Size.Of(Values),
            Input(FixedStreamRole) != (double)StreamRole.Cold));
        Values[Stream(side).InletTemperature.Slot] = Inlet(side);
        return defined && double.IsFinite(Inlet(side));
    }

    /// <summary>Takes over a rating of the present values that was made elsewhere.</summary>
    public void Adopt(double duty, double resistance)
    {
        double fixedInlet = Input(FixedStream.InletTemperature);
        double controlledInlet = Input(ControlledStream.InletTemperature);
        Take(new(
            Pattern, fixedInlet, Rate(Side.Fixed), controlledInlet, Rate(Side.Controlled), Layout.Size.Of(Values),
            duty, resistance, fixedInlet >= controlledInlet));
    }

    public override double Inlet(Side side) => side == Side.Fixed ? exchange.FixedInlet : exchange.ControlledInlet;

    public override double Outlet(Side side) => side == Side.Fixed ? exchange.FixedOutlet : exchange.ControlledOutlet;

    public override double CapacityRate(Side side) => side == Side.Fixed ? exchange.FixedRate : exchange.ControlledRate;

    public override double TemperatureAfter(Side side, double heat) =>
        heat == 0 ? Inlet(side) : Inlet(side) + ((side == Side.Fixed == exchange.FixedIsHot ? -heat : heat) / CapacityRate(side));

    public override double DutyAt(double conductance) => Exchange.Rate(
        exchange.Pattern, exchange.FixedInlet, exchange.FixedRate, exchange.ControlledInlet, exchange.ControlledRate,
        conductance).Duty;

    public override (double Conductance, double Entropy) SizedFor(double duty)
    {
        Exchange sized = Exchange.SizedFor(
            duty, exchange.Pattern, exchange.FixedInlet, exchange.FixedRate, exchange.ControlledInlet, exchange.ControlledRate);
        return (sized.Conductance, sized.EntropyGeneration);
    }

    protected override (double Wall, double Mixing) SplitEntropy() => exchange.SplitEntropy();

    protected override double FindStructureBound() => Bounds.Structure(exchange);

    protected override double FindWallBound() => Bounds.Wall(exchange);

    protected override EntropyPeak FindPeak() => SecondLaw.EntropyPeak.Of(exchange);

    private double Rate(Side side) => Layout.Of(side).Rate.Of(Values);

    private bool Take(in Exchange rated)
    {
        exchange = rated;
        ForgetResults();
        return double.IsFinite(rated.Duty);
    }
}
