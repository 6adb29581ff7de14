using HxOptimize.Measures;
using HxOptimize.Recuperators;

namespace HxOptimize.Formats.Recuperators;

/// <summary>
/// The figures of a whole rating, of its units and of their periods. The JSON and the schema come from these lists.
/// </summary>
internal static class SummaryFields
{
    public static IReadOnlyList<Field<RatingResult>> Result { get; } =
    [
        new CountField<RatingResult>("version", _ => 1, "The version of this format."),
        new CountField<RatingResult>("summary.rows", r => r.Rows, "All rows: the rated and the excluded."),
        new CountField<RatingResult>("summary.rated", r => r.Rated, "The rows that were rated."),
    ];

    public static IReadOnlyList<Field<RatingOptions>> Settings { get; } =
    [
        .. RatingSetting.All.Select(s => new NumberField<RatingOptions>(s.Name, s.Dimension, o => s.Get(o), s.Description)),
        new TextField<RatingOptions>(
            "period", o => o.Period == SummaryPeriod.Automatic ? null : Names.Of(o.Period),
            "The span by which a log is summed up.", Names.All<SummaryPeriod>().Skip(1)),
    ];

    public static IReadOnlyList<Field<ColumnReading>> Column { get; } =
    [
        new TextField<ColumnReading>("name", c => c.Name, "The column's own name."),
        new TextField<ColumnReading>("header", c => c.Header, "The header that was read as it."),
        new TextField<ColumnReading>("unit", c => c.Unit, "The unit of its bare numbers."),
        new TextField<ColumnReading>("value", c => c.Value, "The value set for all rows, as typed."),
    ];

    public static IReadOnlyList<Field<UnitRating>> Unit { get; } =
    [
        new TextField<UnitRating>("name", u => u.Name, "The unit's name."),
        new CountField<UnitRating>("rank", u => u.Rank,
            "From 1, by rising exergy loss per volume, but see the warnings no-fan-power and possible-heater; null if unrated."),
        new CountField<UnitRating>("best_rank", u => u.BestRank, "The best rank among the units that it cannot be told from."),
        new CountField<UnitRating>("worst_rank", u => u.WorstRank, "The worst rank among the units that it cannot be told from."),
        new TextField<UnitRating>(
            "efficiency_basis", u => u.EfficiencyBasis is { } basis ? Names.Of(basis) : null,
            "The basis of its datasheet; null for a measured unit.", Names.All<EfficiencyBasis>()),
        .. Means<UnitRating>(),
        new FlagField<UnitRating>(
            "meets_passive_house.efficiency", u => u.MeetsPassiveHouseEfficiency, "Whether that efficiency is at least 75 %."),
        new FlagField<UnitRating>(
            "meets_passive_house.fan_power", u => u.MeetsPassiveHouseFanPower, "Whether the fans draw at most 0.45 Wh/m³."),
    ];

    public static IReadOnlyList<Field<PeriodRating>> Period { get; } =
    [
        new TimeField<PeriodRating>("start", p => p.Start, "When the period starts."),
        .. Means<PeriodRating>(),
        new NumberField<PeriodRating>(
            "recovered_heat", Dimension.Energy, p => p.RecoveredHeat, "The heat through the core during the rated rows."),
        new NumberField<PeriodRating>(
            "exergy_destroyed", Dimension.Energy, p => p.ExergyDestroyed, "The exergy destroyed in the core during them."),
    ];

    private static Field<T>[] Means<T>()
        where T : PointSummary
    {
        static NumberField<T> Mean(string name, Dimension dimension, Func<T, double?> read, string description) =>
            new(name, dimension, read, description);
        Dimension perVolume = Dimension.EnergyPerVolume;
        return
        [
            new CountField<T>("rows", s => s.Rows, "All its rows."),
            new CountField<T>("rated", s => s.Rated, "Its rated rows, over which the other figures are means."),
            Mean("exergy_loss_per_volume", perVolume, s => s.ExergyLossPerVolume,
                "The extract air's exergy plus electricity, less the supply air's gain, at the common climate."),
            Mean("exergy_loss_uncertainty", perVolume, s => s.ExergyLossUncertainty, "Half the 95 % interval of that loss."),
            Mean("exergy_loss_split.core", perVolume, s => s.CoreLossPerVolume, "The part destroyed in the core."),
            Mean("exergy_loss_split.exhaust", perVolume, s =>
                s.ExhaustLossPerVolume, "The part that the exhaust air carries off."),
            Mean("exergy_loss_split.fans", perVolume, s => s.FanLossPerVolume, "The part destroyed in the fans."),
            Mean("recovered_heat_per_volume", perVolume, s => s.RecoveredHeatPerVolume,
                "The heat through the core at the common climate."),
            Mean("specific_fan_power", perVolume, s => s.SpecificFanPower, "Both fans' electricity."),
            Mean("heat_per_electricity", Dimension.Number, s => s.HeatPerElectricity, "The recovered heat over the electricity."),
            Mean("passive_house_efficiency", Dimension.Fraction, s => s.PassiveHouseEfficiency,
                "The efficiency on the Passive House basis."),
            Mean("supply_temperature_ratio", Dimension.Fraction, s => s.SupplyTemperatureRatio,
                "(supply − outdoor) / (extract − outdoor)."),
            Mean("exhaust_temperature_ratio", Dimension.Fraction, s => s.ExhaustTemperatureRatio,
                "(extract − exhaust) / (extract − outdoor)."),
            Mean("flow_ratio", Dimension.Number, s => s.FlowRatio, "The supply air's capacity rate over the extract air's."),
            Mean("outdoor_temperature", Dimension.Temperature, s => s.OutdoorTemperature, "The outdoor air, as read."),
            Mean("conductance", Dimension.PowerPerKelvin, s => s.Conductance, "The conductance that the temperatures imply."),
            Mean("ntu", Dimension.Number, s => s.Ntu, "The conductance over the smaller capacity rate."),
            Mean(
                "perfectness.universal.score", Dimension.Fraction, s => s.Score, "The least entropy generation over the actual."),
            Mean("perfectness.universal.low", Dimension.Fraction, s => s.ScoreLow, "The lower end of the score's 95 % interval."),
            Mean("perfectness.universal.high", Dimension.Fraction, s =>
                s.ScoreHigh, "The upper end of the score's 95 % interval."),
        ];
    }
}
