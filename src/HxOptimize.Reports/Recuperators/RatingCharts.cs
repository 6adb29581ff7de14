using HxOptimize.Measures;
using HxOptimize.Recuperators;
using HxOptimize.Reports.Charts;
using HxOptimize.SecondLaw;

namespace HxOptimize.Reports.Recuperators;

/// <summary>The plots of a rating.</summary>
internal static class RatingCharts
{
    private const int MostBars = 20;
    private const int CurvePoints = 60;

    public static Chart LossSplit(RatingResult result, string climate)
    {
        UnitRating[] ranked = [.. result.Units.Where(unit => unit.Rank is not null)];
        bool fans = ranked.Any(unit => unit.FanLossPerVolume is not null);
        BarChart chart = new("Where the exergy goes", new("exergy loss", Dimension.EnergyPerVolume), fans
            ? ["core", "exhaust", "fans"]
            : ["core", "exhaust"])
        {
            Caption = $"Per volume of extract air, at {climate}. Shorter is better."
                + (ranked.Length > MostBars ? $" These are the best {MostBars} of {ranked.Length}." : ""),
        };
        foreach (UnitRating unit in ranked.Take(MostBars))
        {
            double[] parts = [unit.CoreLossPerVolume ?? 0, unit.ExhaustLossPerVolume ?? 0, unit.FanLossPerVolume ?? 0];
            chart.Bars.Add(new($"{unit.Rank}. {unit.Name}", parts[..(fans ? 3 : 2)]));
        }

        return chart;
    }

    /// <summary>
    /// The load is taken at the extract air's mean temperature, where it equals <c>−Δs/K</c>. One curve then bounds all points,
    /// whatever their flows and humidity.
    /// </summary>
    public static Chart Boundary(UnitRating unit)
    {
        static double Load(PointRating point) => -point.Rating.ExtractEntropyChange / point.Rating.ScoredConductance;
        (double, double)[] Plotted(Func<PointRating, double> entropy) =>
            [.. unit.Samples.Select(point => (Load(point), entropy(point) / point.Rating.ScoredConductance))];

        (double least, double most) = (1.15 * Math.Min(0, unit.Samples.Min(Load)), 1.15 * Math.Max(0, unit.Samples.Max(Load)));
        IEnumerable<double> loads =
            Enumerable.Range(0, CurvePoints + 1).Select(step => least + ((most - least) * step / CurvePoints));
        LineChart chart = new(
            "Points over the minimal-entropy boundary",
            new("load: duty / (conductance × extract temperature)", Dimension.Number),
            new("entropy generation / conductance", Dimension.Number) { Min = 0 })
        {
            Subject = unit.Name,
            Caption = "No exchanger lies below the curve. A point's score is the curve's height over its own."
                + (least < 0 ? " Loads below zero cool the supply air." : "")
                + (unit.Samples.Count < unit.Rated ? $" These are {unit.Samples.Count} points, spread evenly over the log." : ""),
        };
        SeriesStyle style = unit.Samples.Count > 12 ? SeriesStyle.Dots : SeriesStyle.Mark;
        chart.Series.Add(new("least for any exchanger", [.. loads.Select(load => (load, Bounds.Universal(-load, 1)))]));
        chart.Series.Add(new("rated points", Plotted(point => point.Rating.EntropyGeneration), style) { Colour = Palette.Red });
        if (unit.Samples.Any(
            point => point.Point.Arrangement != Exchangers.Arrangement.Counterflow && point.StructurePerfectness is not null))
        {
            chart.Series.Add(new(
                "least for the arrangement", Plotted(point => point.Rating.Structure.Bound), style)
            { Colour = Palette.Green });
        }

        return chart;
    }

    public static IEnumerable<Chart> Trends(UnitRating unit, SummaryPeriod summed)
    {
        // Days show a fault's start better than the table's weeks or months, until there are too many to draw.
        Timeline timeline = unit.Timeline!;
        double days = (timeline.Latest - timeline.Earliest).TotalDays;
        SummaryPeriod period =
            summed == SummaryPeriod.Hour && days <= 31 ? summed : days <= 1100 ? SummaryPeriod.Day : SummaryPeriod.Month;
        List<PeriodRating> steps = timeline.By(period);
        LineChart Trend(string title, ChartAxis axis, string caption,
            params (string Name, Func<PeriodRating, double?> Read, SeriesStyle Style, int Colour)[] lines)
        {
            LineChart chart = new(title, ChartAxis.Time(Names.Of(period)), axis) { Subject = unit.Name, Caption = caption };
            chart.Series.AddRange(lines.Select(line =>
                new Series(line.Name, [.. steps.Select(step => (ChartAxis.ValueOf(step.Start), line.Read(step) ?? double.NaN))],
                    line.Style)
                {
                    Colour = line.Colour,
                }));
            return chart;
        }

        yield return Trend(
            "Exergy loss over time",
            new("exergy loss", Dimension.EnergyPerVolume),
            "Each row is carried to the common climate, so the weather does not show here. Gaps have no rated rows.",
            ("", step => step.ExergyLossPerVolume, SeriesStyle.Line, Palette.Blue));
        yield return Trend(
            "Score over time",
            new("universal score", Dimension.Fraction) { Max = 1 },
            "A falling score means that the flows drift apart, or that the core falls behind its nameplate.",
            ("score", step => step.Score, SeriesStyle.Line, Palette.Blue),
            ("95 % interval", step => step.ScoreLow, SeriesStyle.Dotted, Palette.Grey),
            ("", step => step.ScoreHigh, SeriesStyle.Dotted, Palette.Grey));
        yield return Trend(
            "Temperature ratios over time",
            new("temperature ratio", Dimension.Fraction),
            "With equal flows the two differ only by the fans' heat. A clogging outdoor filter lifts the supply ratio.",
            ("supply", step => step.SupplyTemperatureRatio, SeriesStyle.Line, Palette.Red),
            ("exhaust", step => step.ExhaustTemperatureRatio, SeriesStyle.Line, Palette.Blue));
    }
}
