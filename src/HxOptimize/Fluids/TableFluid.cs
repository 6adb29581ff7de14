using HxOptimize.Measures;

namespace HxOptimize.Fluids;

/// <summary>A fluid from the user's table of enthalpy or specific heat, with one region between each two rows.</summary>
internal sealed class TableFluid : IFluid
{
    public const int MostPoints = 10_000;
    private const int MostFaults = 20;
    private const double DensestGas = 200;

    private readonly List<FluidRegion> regions = [];

    public TableFluid(string name, FluidPoint[] points, bool isEnthalpy)
    {
        Name = name;
        bool isFalling = points.Length > 1 && points[^1].Temperature < points[0].Temperature;
        InputFault[] faults = [.. Faults(points, isEnthalpy, isFalling ? -1 : 1).Take(MostFaults)];
        if (faults.Length > 0)
        {
            throw new InputException(faults);
        }

        if (isFalling)
        {
            Array.Reverse(points);
        }

        double enthalpy = 0;
        foreach ((FluidPoint low, FluidPoint high) in points.Zip(points.Skip(1)))
        {
            double span = high.Temperature - low.Temperature;
            if (span > 0)
            {
                Interval interval = isEnthalpy
                    ? new(low, high, low.Value, (high.Value - low.Value) / span, 0)
                    : new(low, high, enthalpy, low.Value, (high.Value - low.Value) / span);
                enthalpy = interval.SpecificEnthalpy(high.Temperature);
                regions.Add(interval);
            }
        }

        if (isEnthalpy)
        {
            // A table may begin or end with a phase change: the saturated state is then a region of one temperature.
            if (points[0].Temperature == points[1].Temperature)
            {
                regions.Insert(0, new Interval(points[0], points[0], points[0].Value, 0, 0));
            }

            if (points[^1].Temperature == points[^2].Temperature)
            {
                regions.Add(new Interval(points[^1], points[^1], points[^1].Value, 0, 0));
            }
        }
    }

    public string Name { get; }

    public IReadOnlyList<FluidRegion> RegionsAt(double pressure) => regions;

    private static IEnumerable<InputFault> Faults(FluidPoint[] points, bool isEnthalpy, int order)
    {
        if (points.Length is < 2 or > MostPoints)
        {
            yield return new(
                null, Wording.Render($"a fluid's table needs 2 to {MostPoints} points, and this has {points.Length}"));
            yield break;
        }

        if (points.All(point => point.Temperature == points[0].Temperature))
        {
            yield return new("temperature", "a fluid's table needs at least two different temperatures");
        }

        for (int i = 0; i < points.Length; i++)
        {
            IEnumerable<(string Name, FormattableString Cause)> faults = ValueFaults(points[i], isEnthalpy);
            foreach ((string name, FormattableString cause) in
                i == 0 ? faults : faults.Concat(OrderFaults(points[i - 1], points[i], isEnthalpy, order)))
            {
                yield return new(name, Wording.Render(cause)) { Line = i + 1 };
            }
        }
    }

    private static IEnumerable<(string, FormattableString)> ValueFaults(FluidPoint point, bool isEnthalpy)
    {
        if (!(point.Temperature is > 0 and <= Isobar.HighestTemperature))
        {
            Measure given = Dimension.Temperature.Of(point.Temperature);
            Measure highest = Dimension.Temperature.Of(Isobar.HighestTemperature);
            yield return ("temperature", $"{given} must be above absolute zero and at most {highest}");
        }

        if (isEnthalpy && !double.IsFinite(point.Value))
        {
            yield return ("specific_enthalpy", $"must be a finite number");
        }

        (string, double?, Dimension)[] positives =
        [
            ("specific_heat", isEnthalpy ? null : point.Value, Dimension.SpecificHeat),
            ("density", point.Density, Dimension.Density),
            ("viscosity", point.Viscosity, Dimension.Viscosity),
            ("conductivity", point.Conductivity, Dimension.Conductivity),
        ];
        foreach ((string name, double? given, Dimension dimension) in positives)
        {
            if (given is { } value && !(value > 0 && double.IsFinite(value)))
            {
                yield return (name, $"{dimension.Of(value)} must be positive and finite");
            }
        }
    }

    private static IEnumerable<(string, FormattableString)> OrderFaults(
        FluidPoint before, FluidPoint point, bool isEnthalpy, int order)
    {
        string trend = order > 0 ? "rise" : "fall";
        double step = order * (point.Temperature - before.Temperature);
        double gain = order * (point.Value - before.Value);
        if (step < 0)
        {
            (Measure now, Measure then) =
                (Dimension.Temperature.Of(point.Temperature), Dimension.Temperature.Of(before.Temperature));
            yield return ("temperature", $"{now} follows {then}, but this table's temperatures {trend}: sort the rows");
        }
        else if (isEnthalpy && (gain < 0 || (gain == 0 && step > 0)))
        {
            (Measure now, Measure then) =
                (Dimension.SpecificEnthalpy.Of(point.Value), Dimension.SpecificEnthalpy.Of(before.Value));
            yield return ("specific_enthalpy", $"{now} follows {then}, but enthalpy must {trend} with the temperature");
        }
    }

    private sealed class Interval(FluidPoint low, FluidPoint high, double enthalpy, double specificHeat, double specificHeatSlope)
        : FluidRegion(low.Temperature, high.Temperature)
    {
        public override bool IsGas => low.Density < DensestGas;

        public override double SpecificEnthalpy(double temperature)
        {
            double rise = temperature - low.Temperature;
            return enthalpy + (rise * (specificHeat + (0.5 * specificHeatSlope * rise)));
        }

        public override double? Density(double temperature) => low.Density + (Share(temperature) * (high.Density - low.Density));

        // A liquid's viscosity falls about exponentially with its temperature.
        public override double? Viscosity(double temperature) =>
            high.Viscosity / low.Viscosity is { } ratio ? low.Viscosity * Math.Pow(ratio, Share(temperature)) : null;

        public override double? Conductivity(double temperature) =>
            low.Conductivity + (Share(temperature) * (high.Conductivity - low.Conductivity));

        private double Share(double temperature) =>
            high.Temperature > low.Temperature ? (temperature - low.Temperature) / (high.Temperature - low.Temperature) : 0;
    }
}
