using System.Runtime.CompilerServices;

namespace HxOptimize.Recuperators;

/// <summary>
/// The uncertain inputs of a point as a vector, NaN where one is absent. It also serves for their uncertainties, and for
/// gradients and directions among them.
/// </summary>
[InlineArray(Count)]
internal struct Readings
{
    public const int Outdoor = 0, Supply = 1, Extract = 2, Exhaust = 3;
    public const int Flow = 4, SupplyFlow = 5, FanPower = 6, SpecificFanPower = 7, Humidity = 8, Efficiency = 9;
    public const int Count = 10;

    private double first;

    public static Readings Of(OperatingPoint point)
    {
        bool datasheet = point.IsDatasheet;
        Climate test = datasheet ? Datasheet.TestClimate(point.EfficiencyBasis!.Value) : new(double.NaN, double.NaN);
        bool hasPower = point.FanPower is not null && (point.Flow ?? point.SupplyFlow) is not null;
        Readings readings = default;
        readings[Outdoor] = point.OutdoorTemperature ?? test.Outdoor;
        readings[Supply] = point.SupplyTemperature ?? double.NaN;
        readings[Extract] = point.ExtractTemperature ?? test.Extract;
        readings[Exhaust] = point.ExhaustTemperature ?? double.NaN;
        readings[Flow] = point.Flow ?? (datasheet ? point.SupplyFlow : null) ?? double.NaN;
        readings[SupplyFlow] = point.SupplyFlow ?? double.NaN;
        readings[FanPower] = (hasPower ? point.FanPower : null) ?? double.NaN;
        readings[SpecificFanPower] = (hasPower ? null : point.SpecificFanPower) ?? double.NaN;
        readings[Humidity] = (datasheet ? null : point.ExtractHumidity) ?? double.NaN;
        readings[Efficiency] = (datasheet ? point.Efficiency : null) ?? double.NaN;
        return readings;
    }

    /// <summary>
    /// The standard uncertainty of each reading: zero for one that is absent, or is a datasheet's nominal condition.
    /// </summary>
    public readonly Readings Uncertainties(RatingOptions options)
    {
        bool measured = double.IsNaN(this[Efficiency]);
        Readings sigma = default;
        for (int i = 0; i < Count; i++)
        {
            sigma[i] = double.IsNaN(this[i]) ? 0 : i switch
            {
                <= Exhaust => measured ? options.TemperatureUncertainty : 0,
                Flow or SupplyFlow => measured ? options.FlowUncertainty * this[i] : 0,
                FanPower or SpecificFanPower => options.FanPowerUncertainty * this[i],
                Humidity => options.HumidityUncertainty,
                _ => options.EfficiencyUncertainty,
            };
        }

        return sigma;
    }

    public readonly Readings Times(double factor)
    {
        Readings scaled = this;
        for (int i = 0; i < Count; i++)
        {
            scaled[i] *= factor;
        }

        return scaled;
    }

    public readonly double Dot(in Readings other)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            sum += this[i] * other[i];
        }

        return sum;
    }

    /// <summary>These readings moved by a distance along a direction, both counted in standard uncertainties.</summary>
    public readonly Readings Moved(double distance, in Readings direction, in Readings sigma)
    {
        Readings moved = this;
        for (int i = 0; i < Count; i++)
        {
            moved[i] += distance * direction[i] * sigma[i];
        }

        return moved;
    }

    /// <summary>
    /// Takes out the part along a unit vector, scales the rest to length 1, and returns the length that it had.
    /// </summary>
    public double NormaliseAcross(in Readings normal)
    {
        double along = Dot(normal);
        for (int i = 0; i < Count; i++)
        {
            this[i] -= along * normal[i];
        }

        double length = Math.Sqrt(Dot(this));
        double scale = length > 0 ? 1 / length : 0;
        for (int i = 0; i < Count; i++)
        {
            this[i] *= scale;
        }

        return length;
    }
}
