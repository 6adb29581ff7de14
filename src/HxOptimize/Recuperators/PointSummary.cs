namespace HxOptimize.Recuperators;

/// <summary>Means over the rated points of a unit or a period, in SI. Each is null when no point gives it.</summary>
public abstract class PointSummary
{
    private const int Loss = 0, Spread = 1, Core = 2, Exhaust = 3, Fans = 4, Recovered = 5, Electricity = 6, PassiveHouse = 7;
    private const int SupplyRatio = 8, ExhaustRatio = 9, Flows = 10, Units = 11, Outdoor = 12, Universal = 13;
    private const int Low = 14, High = 15, Size = 16, Count = 17;

    private readonly (double Sum, long Points)[] sums = new (double, long)[Count];

    private protected PointSummary()
    {
    }

    /// <summary>All its rows.</summary>
    public long Rows { get; private set; }

    /// <summary>The rows that were rated.</summary>
    public long Rated => sums[Loss].Points;

    /// <summary>The extract air's exergy plus electricity, less the supply air's gain, at the common climate, in J/m³.</summary>
    public double? ExergyLossPerVolume => Mean(Loss);

    /// <summary>Half the 95 % interval of that loss. All points share their sensors, so more points do not narrow it.</summary>
    public double? ExergyLossUncertainty => Mean(Spread);

    /// <summary>The part of the loss that heat transfer in the core destroys, in J/m³.</summary>
    public double? CoreLossPerVolume => Mean(Core);

    /// <summary>The part that leaves with the exhaust air, in J/m³.</summary>
    public double? ExhaustLossPerVolume => Mean(Exhaust);

    /// <summary>The part that the fans destroy, in J/m³; null when their power is not known.</summary>
    public double? FanLossPerVolume => SpecificFanPower is null ? null : Mean(Fans);

    /// <summary>The heat through the core at the common climate, in J/m³.</summary>
    public double? RecoveredHeatPerVolume => Mean(Recovered);

    /// <summary>Both fans' electricity, in J/m³.</summary>
    public double? SpecificFanPower => Mean(Electricity);

    /// <summary>The recovered heat over the electricity.</summary>
    public double? HeatPerElectricity => SpecificFanPower > 0 ? RecoveredHeatPerVolume / SpecificFanPower : null;

    /// <summary>The efficiency on the Passive House basis.</summary>
    public double? PassiveHouseEfficiency => Mean(PassiveHouse);

    /// <summary>(supply − outdoor) / (extract − outdoor).</summary>
    public double? SupplyTemperatureRatio => Mean(SupplyRatio);

    /// <summary>(extract − exhaust) / (extract − outdoor).</summary>
    public double? ExhaustTemperatureRatio => Mean(ExhaustRatio);

    /// <summary>The supply air's capacity rate over the extract air's.</summary>
    public double? FlowRatio => Mean(Flows);

    /// <summary>The conductance over the smaller capacity rate.</summary>
    public double? Ntu => Mean(Units);

    /// <summary>The conductance that the temperatures imply, in W/K.</summary>
    public double? Conductance => Mean(Size);

    /// <summary>The outdoor temperature of the rated points, in K.</summary>
    public double? OutdoorTemperature => Mean(Outdoor);

    /// <summary>The universal perfectness score.</summary>
    public double? Score => Mean(Universal);

    /// <summary>The lower end of the score's 95 % interval.</summary>
    public double? ScoreLow => Mean(Low);

    /// <summary>The upper end of the score's 95 % interval.</summary>
    public double? ScoreHigh => Mean(High);

    internal void Add(PointRating point)
    {
        Rows++;
        if (point.UniversalPerfectness is not { } universal)
        {
            return;
        }

        ExergyAccount account = point.Account;
        Add(Loss, account.Loss);
        Add(Spread, point.LossUncertainty);
        Add(Core, account.Core);
        Add(Exhaust, account.Exhaust);
        Add(Fans, account.Fans);
        Add(Recovered, account.RecoveredHeat);
        Add(Electricity, point.SpecificFanPower);
        Add(PassiveHouse, point.PassiveHouseEfficiency);
        Add(SupplyRatio, point.SupplyTemperatureRatio);
        Add(ExhaustRatio, point.ExhaustTemperatureRatio);
        Add(Flows, point.FlowRatio);
        Add(Units, point.Ntu);
        Add(Size, point.Conductance);
        Add(Outdoor, point.Point.OutdoorTemperature);
        Add(Universal, universal.Score);
        Add(Low, universal.Low);
        Add(High, universal.High);
    }

    private protected void Absorb(PointSummary other)
    {
        Rows += other.Rows;
        for (int i = 0; i < Count; i++)
        {
            sums[i] = (sums[i].Sum + other.sums[i].Sum, sums[i].Points + other.sums[i].Points);
        }
    }

    private void Add(int figure, double? value)
    {
        if (value is { } known)
        {
            sums[figure].Sum += known;
            sums[figure].Points++;
        }
    }

    private double? Mean(int figure) => sums[figure].Points > 0 ? sums[figure].Sum / sums[figure].Points : null;
}
