namespace HxOptimize.Cli.Tests.Sweeps;

/// <summary>The figures and trends that the papers publish, on the sweeps that draw their charts.</summary>
public class PaperChartTests
{
    private const string Arrangement = "exchanger.arrangement";
    private const string Rate = "controlled_stream.capacity_rate";
    private const string Inlet = "controlled_stream.inlet_temperature";
    private const string Relative = "relative_entropy_generation";
    private const string Entropy = "entropy_generation";
    private const string Resistance = "entransy_resistance";

    private static readonly string[] Losses = [Entropy, "entransy_dissipation"];

    [Theory]
    [InlineData("parallel", 2000, 0.6109, 0.4041, 0.400, 0.2282, 0.220)]
    [InlineData("parallel", 1000, 0.8047, 0.2213, 0.215, 0.1657, 0.165)]
    [InlineData("crossflow", 2000, 0.5886, 0.4169, 0.415, 0.2364, 0.230)]
    [InlineData("crossflow", 1000, 0.7050, 0.2499, 0.245, 0.1874, 0.185)]
    [InlineData("counterflow", 2000, 0.5754, 0.4290, 0.420, 0.2423, 0.235)]
    [InlineData("counterflow", 1000, 0.6667, 0.2671, 0.265, 0.2000, 0.195)]
    [InlineData("counterflow", double.PositiveInfinity, 0.5108, 0.7429, 0.735, 0.2818, 0.275)]
    public void RelativeEntropyAtFortyPercentIsTheTablesValue(
        string arrangement, double rate, double ntu, double cold, double coldPrinted, double hot, double hotPrinted)
    {
        SweepRow[] rows = SweepRow.Of(
            double.IsFinite(rate) ? "papers/recuperator-entropy" : "papers/condenser-entropy",
            "--set", "exchanger.conductance=free", "--set", "constraints.effectiveness=0.4", "--set",
            $"{Arrangement}={arrangement}",
            "--columns", $"ntu,{Rate},{Relative}");
        foreach ((double inlet, double exact, double printed) in new[] { (60.0, cold, coldPrinted), (3000, hot, hotPrinted) })
        {
            SweepRow row = rows.Single(row => row[Rate] == rate && row[Inlet] == inlet);
            Near.Absolute(ntu, row["ntu"], 1e-4);
            Near.Absolute(exact, row[Relative], 1e-4);
            Near.Absolute(printed, row[Relative], 0.01);
        }
    }

    [Fact]
    public void RelativeEntropyFallsFromOneToZeroAsEffectivenessRisesToItsLimit()
    {
        foreach (SweepRow[] curve in Curves("recuperator-entropy", Arrangement, Rate, Inlet))
        {
            Falls(curve, Relative);
            Near.Absolute(1, curve[0][Relative], 0.02);
            Near.Absolute(0, curve[^1][Relative], 0.02);
            if (curve[0].Text(Arrangement) == "parallel")
            {
                Near.Relative(1 / (1 + (1000 / curve[0][Rate])), curve[^1]["effectiveness"], 1e-12);
            }
        }
    }

    [Fact]
    public void AtOneEffectivenessCounterflowLeadsCrossflowAndParallelFlow()
    {
        SweepRow[] rows =
            SweepRow.Of(
                "papers/arrangement-entropy", "--set", "exchanger.conductance=free", "--set", "constraints.effectiveness=0.4");
        Rises(rows[..7], Relative);
        Assert.All(rows[6..], row => Near.Relative(rows[6][Relative], row[Relative], 1e-8));
    }

    [Fact]
    public void TheBoundaryCurvesAreThoseOfTheTable() => Assert.All(SweepRow.Of("papers/boundary-curves"), row =>
    {
        // The conductance equals the fixed capacity rate.
        double q = row["constraints.duty"] / 1e6, log = Math.Log(1 - q);
        double expected = row.Text("fixed_stream.hydrodynamics") == "stirred" ? (q / (1 - (2 * q))) - (q / (1 - q))
            : row.Text(Arrangement) == "parallel" ? (q * (1 - Math.E) / (1 - (Math.E * (1 - q)))) + log
            : log * log / (1 + log);
        Near.Relative(expected, row["wall_entropy_generation"] / 1000, 1e-8);
    });

    [Fact]
    public void ParallelFlowSitsOnTheRateLimitAndCounterflowStopsAtItsOptimum()
    {
        SweepRow[][] curves = Curves("capacity-rate-limit", Arrangement);
        double ratio = 1 + Math.Log(0.8);
        Assert.All(curves[0], row => Near.Relative(Math.Min(row[Rate + ".max"], 1000 / ratio), row[Rate], 1e-6));
        Near.Relative(ratio * 800, curves[0][^1][Inlet], 1e-6);
        Assert.All(curves[2], row => Near.Relative(row[Rate + ".max"], row[Rate], 1e-9));
        Falls(curves[2], Entropy);
        Assert.InRange(curves[1][^1][Rate], 1000 / ratio, 40_000);
    }

    [Fact]
    public void ResistanceDoesNotDependOnTheInletTemperature() => Assert.All(Curves("entransy-temperature", Arrangement), curve =>
    {
        Rises(curve, ["duty", .. Losses]);
        Assert.All(curve, row => Near.Relative(curve[0][Resistance], row[Resistance], 1e-12));
    });

    [Fact]
    public void LossesPeakInConductanceInCounterflowAlone()
    {
        SweepRow[][] curves = Curves("entransy-conductance", Arrangement);
        Assert.All(curves, curve => Rises(curve, "duty"));
        Assert.All(curves, curve => Falls(curve, Resistance));
        Rises(curves[0], Losses);
        Assert.All(Losses, loss => Peak(curves[1], loss));
    }

    [Fact]
    public void DutyAndLossesRiseWithTheHotCapacityRate()
    {
        SweepRow[][] curves = Curves("entransy-capacity-rate", Arrangement);
        Assert.All(curves, curve => Rises(curve, ["duty", .. Losses]));
        Falls(curves[0], Resistance);
        Near.Relative(3000, curves[1].MinBy(row => row[Resistance])!["fixed_stream.capacity_rate"], 1e-9);
    }

    [Fact]
    public void ParallelFlowEntropyRisesToItsAsymptote()
    {
        const string Number = "strong_stream_entropy_number";
        SweepRow[][] curves = Curves("parallel-flow-entropy", Rate, Inlet);
        Assert.All(curves, curve => Rises(curve, Number));
        Assert.All(curves, curve => Falls(curve, "entropy_per_effectiveness"));

        // At a capacity ratio of 0.5 and a temperature ratio of 0.2.
        Near.Absolute(0.466228, curves[0][^1][Number], 1e-5);
    }

    [Theory]
    [InlineData(2000, 3)]
    [InlineData(1000, 2.5)]
    public void ParallelFlowGainsLittleFromMoreArea(double rate, double ntu)
    {
        SweepRow[] rows = SweepRow.Of("papers/parallel-flow-entropy", "--set", $"{Inlet}=600 K", "--columns", "warnings,duty");
        SweepRow[] curve = Array.FindAll(rows, row => row[Rate] == rate), beyond = Array.FindAll(curve, row => row["ntu"] >= ntu);
        Assert.All(beyond, row => Assert.Contains("diminishing-area", row.Text("warnings"), StringComparison.Ordinal));
        Assert.InRange(beyond[0]["duty"] / beyond[^1]["duty"], 0.985, 1);
        Assert.DoesNotContain(
            curve, row => row["ntu"] < 2 && row.Text("warnings").Contains("diminishing", StringComparison.Ordinal));
    }

    [Fact]
    public void ACondensersEntropyOnlyRisesWithSize() => Assert.All(Curves("phase-change-entropy", Inlet), curve =>
    {
        Rises(curve, "entropy_number");
        Falls(curve, "entropy_per_effectiveness");
    });

    [Fact]
    public void EntropyVanishesAtATemperatureRatioOfOne()
    {
        SweepRow[] rows = SweepRow.Of("papers/temperature-ratio-entropy");
        int equal = Array.FindIndex(rows, row => row[Inlet] == 300);
        Assert.Equal(0, rows[equal]["entropy_number"]);
        Falls(rows[..(equal + 1)], "entropy_number");
        Rises(rows[equal..], "entropy_number");
    }

    [Theory]
    [InlineData("hot stream weaker", 6.688, 0.63840)]
    [InlineData("cold stream weaker", 4.937, 0.61300)]
    public void TheDoublePipePeaksAtThePublishedLength(string name, double length, double entropy)
    {
        SweepRow[] rows =
            SweepRow.Of("papers/maximum-entropy", "--cases", Repository.PathOf("examples/papers/maximum-entropy.csv"));
        SweepRow[] curve = Array.FindAll(rows, row => row.Text("case") == name);
        Rises(curve, "duty", "effectiveness");
        Falls(curve, "entropy_index", "revised_entropy_number");
        Near.Absolute(length, Peak(curve, Entropy)["exchanger.double_pipe.length"], 0.06);
        Near.Relative(entropy, Peak(curve, Entropy)[Entropy], 1e-3);
        Near.Relative(290.15 * entropy, Peak(curve, "exergy_loss")["exergy_loss"], 1e-3);
    }

    [Fact]
    public void TheTradeOffFollowsTheUniversalBound()
    {
        double change = 2000 * Math.Log((573.15 - 125) / 573.15);
        Assert.All(SweepRow.Of("trade-off").Where(row => row.Text(Arrangement) == "counterflow"), row =>
            Near.Relative(change * change / ((50 * row["constraints.exchanger.area"]) + change), row[Entropy], 1e-8));
    }

    private static SweepRow[][] Curves(string example, params string[] by) =>
        [.. SweepRow.Of("papers/" + example).GroupBy(row => string.Join(',', by.Select(row.Text)))
            .Select(curve => curve.ToArray())];

    private static void Rises(SweepRow[] curve, params string[] names) => Assert.All(names, name =>
    {
        Assert.True(curve.Length > 2);
        Assert.All(curve.Zip(curve.Skip(1)), pair => Assert.True(pair.First[name] < pair.Second[name], name));
    });

    private static void Falls(SweepRow[] curve, params string[] names) => Rises([.. Enumerable.Reverse(curve)], names);

    private static SweepRow Peak(SweepRow[] curve, string name)
    {
        int top = Array.IndexOf(curve, curve.MaxBy(row => row[name]));
        Rises(curve[..(top + 1)], name);
        Falls(curve[top..], name);
        return curve[top];
    }
}
