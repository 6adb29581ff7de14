namespace HxOptimize.Recuperators;

/// <summary>
/// Means over the rated points of a unit or a period, in SI. Each is null when no point gives it. Where only some points have
/// a fan power, the figures per volume are means over those.
/// </summary>
public abstract class PointSummary
{
    private const int Loss = 0, Spread = 1, Core = 2, Exhaust = 3, Fans = 4, Recovered = 5, Doubt = 6;

    // Points with no fan power have those figures a second time, this far on: their fans must not count as 0 W.
    private const int Fanless = 7;

    private const int Electricity = 14, PassiveHouse = 15, SupplyRatio = 16, ExhaustRatio = 17, Flows = 18, Units = 19;
    private const int Outdoor = 20, Universal = 21, Low = 22, High = 23, Size = 24, Count = 25;

    private readonly (double Sum, long Points)[] sums = new (double, long)[Count];

    private protected PointSummary()
    {
    }

    /// <summary>All its rows.</summary>
    public long Rows { get; private set; }

    /// <summary>The rows that were rated.</summary>
    public long Rated => sums[Universal].Points;

    /// <summary>The extract air's exergy plus electricity, less the supply air's gain, at the common climate, in J/m³.</summary>
    public double? ExergyLossPerVolume => PerVolume(Loss);

    /// <summary>Half the 95 % interval of that loss. All points share their sensors, so more points do not narrow it.</summary>
    public double? ExergyLossUncertainty => PerVolume(Spread);

    /// <summary>The part of the loss that heat transfer in the core destroys, in J/m³.</summary>
    public double? CoreLossPerVolume => PerVolume(Core);

    /// <summary>The part that leaves with the exhaust air, in J/m³.</summary>
    public double? ExhaustLossPerVolume => PerVolume(Exhaust);

    /// <summary>The part that the fans destroy, in J/m³; null when their power is not known.</summary>
    public double? FanLossPerVolume => Mean(Fans);

    /// <summary>The heat through the core at the common climate, in J/m³.</summary>
    public double? RecoveredHeatPerVolume => PerVolume(Recovered);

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

    /// <summary>The mean of <see cref="PointRating.LossDoubt"/>.</summary>
    internal double LossDoubt => PerVolume(Doubt) ?? 0;

    internal long RatedWithFanPower => sums[Electricity].Points;

    internal long RatedWithFlow => sums[Size].Points;

    internal void Add(PointRating point)
    {
        Rows++;
        if (point.UniversalPerfectness is not { } universal)
        {
            return;
        }

        ExergyAccount account = point.Account;
        int group = point.SpecificFanPower is null ? Fanless : 0;
        Add(group + Loss, account.Loss);
        Add(group + Spread, point.LossUncertainty);
        Add(group + Core, account.Core);
        Add(group + Exhaust, account.Exhaust);
        Add(group + Fans, account.Fans);
        Add(group + Recovered, account.RecoveredHeat);
        Add(group + Doubt, point.LossDoubt);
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

    private double? PerVolume(int figure) => Mean(figure) ?? Mean(Fanless + figure);

    private double? Mean(int figure) => sums[figure].Points > 0 ? sums[figure].Sum / sums[figure].Points : null;
}
