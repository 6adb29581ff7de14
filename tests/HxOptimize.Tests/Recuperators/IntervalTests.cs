using HxOptimize.Exchangers;
using HxOptimize.Recuperators;
using static HxOptimize.Tests.Recuperators.Points;

namespace HxOptimize.Tests.Recuperators;

public class IntervalTests
{
    private static readonly Dictionary<string, OperatingPoint> Cases = new()
    {
        ["published"] = Of(-3, 19.9, 21.1, 4.4),
        ["near the second law"] = Of(10, 20.7, 21.1, 13.3),
        ["balanced"] = Of(0, 18, 21, 3),
        ["nearly balanced"] = Of(0, 18, 21, 4),
        ["summer"] = Of(35, 26, 24, 31.5),
        ["both flows"] = Of(0, 19, 21, 5.5, 150) with { SupplyFlow = 122 / Hour, FanPower = 40 },
        ["nameplate"] = Of(0, 16, 21, 5, 150) with { Conductance = 300 },
        ["wet"] = Of(-3, 17, 21, 6) with { ExtractHumidity = 0.5 },
        ["crossflow"] = Of(0, 12, 21, 8.5) with { Arrangement = Arrangement.CrossflowFixedMixed },
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void IntervalsAgreeWithMonteCarlo(string name)
    {
        OperatingPoint point = Cases[name];
        RatingOptions options = new();

        // A draw needs no interval of its own, and only two flows need the weights.
        RatingOptions exact = new() { TemperatureUncertainty = 0, FlowUncertainty = 0, HumidityUncertainty = 0 };
        Random random = new(3);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        PointRating[] draws = [.. Enumerable.Range(0, 2000).Select(_ => Recuperator.Rate(point with
        {
            OutdoorTemperature = point.OutdoorTemperature + (options.TemperatureUncertainty * Normal()),
            SupplyTemperature = point.SupplyTemperature + (options.TemperatureUncertainty * Normal()),
            ExtractTemperature = point.ExtractTemperature + (options.TemperatureUncertainty * Normal()),
            ExhaustTemperature = point.ExhaustTemperature + (options.TemperatureUncertainty * Normal()),
            Flow = point.Flow * (1 + (options.FlowUncertainty * Normal())),
            SupplyFlow = point.SupplyFlow * (1 + (options.FlowUncertainty * Normal())),
            FanPower = point.FanPower * (1 + (options.FanPowerUncertainty * Normal())),
            ExtractHumidity = point.ExtractHumidity + (options.HumidityUncertainty * Normal()),
        }, point.SupplyFlow is null ? exact : options))];

        PointRating stated = Recuperator.Rate(point);
        Func<PointRating, PerfectnessEstimate?>[] scores =
            [p => p.UniversalPerfectness, p => p.StructurePerfectness, p => p.WallPerfectness, p => p.EntransyPerfectness];
        foreach (Func<PointRating, PerfectnessEstimate?> score in scores)
        {
            (double low, double high) = (score(stated)!.Value.Low!.Value, score(stated)!.Value.High!.Value);
            double[] drawn = [.. draws.Select(draw => score(draw)?.Score ?? 0).Order()];
            Assert.InRange(drawn.Count(value => value >= low && value <= high) / 2000.0, 0.925, 0.985);

            // At a peak the interval reaches up to it and leaves all 5 % below.
            bool atPeak = drawn[^1] - high < 0.01 * (high - low);
            Near.Absolute(drawn[^50], high, 0.08 * (high - low));
            Assert.InRange(low, drawn[50] - (0.08 * (high - low)), drawn[atPeak ? 100 : 50] + (0.08 * (high - low)));
        }

        double[] losses = [.. draws.Select(draw => draw.ExergyLossPerVolume).OfType<double>().Order()];
        Near.Relative(0.5 * (losses[^50] - losses[50]), stated.LossUncertainty, 0.08);
    }

    [Fact]
    public void ACrossflowLogLacksOnlyTheWallInterval()
    {
        (PointRating tested, PointRating logged) =
            (Recuperator.Rate(Cases["crossflow"]), Recuperator.Rate(Cases["crossflow"] with { Time = new(2025, 1, 1) }));
        Assert.Equal(tested.WallPerfectness!.Value with { Low = null, High = null }, logged.WallPerfectness);
        Near.Absolute(tested.StructurePerfectness!.Value.Low!.Value, logged.StructurePerfectness?.Low, 1e-3);
    }

    [Fact]
    public void PerfectSensorsLeaveNoInterval()
    {
        PerfectnessEstimate score =
            Recuperator.Rate(Cases["published"], new() { TemperatureUncertainty = 0 }).UniversalPerfectness!.Value;
        Assert.Equal((score.Score, score.Score), (score.Low, score.High));
    }
}
