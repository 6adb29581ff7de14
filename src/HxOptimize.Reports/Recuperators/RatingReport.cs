using HxOptimize.Measures;
using HxOptimize.Recuperators;
using HxOptimize.Reports.Pages;

namespace HxOptimize.Reports.Recuperators;

/// <summary>The HTML report of a rating.</summary>
internal static class RatingReport
{
    private const int MostUnitsPlotted = 12;
    private const int MostWarningsFirst = 8;

    public static string ToHtml(RatingResult result, string title, UnitSystem units)
    {
        RatingTables tables = new(result, units);
        Page page = new(title, $"Recuperator rating: {tables.Tally}", units);
        UnitRating best = result.Units[0];
        page.KeyFigures(
            new(result.Units.Count > 1 ? "Least exergy loss" : "Exergy loss",
                page.Show(best.ExergyLossPerVolume, Dimension.EnergyPerVolume, 3), best.Name),
            new("Recovered heat", page.Show(best.RecoveredHeatPerVolume, Dimension.EnergyPerVolume, 3), $"at {tables.Climate}"),
            best.EfficiencyBasis is null
                ? new("Universal score", page.Show(best.Score, Dimension.Number, 3), "1 means matched flows, at any size")
                : new("Efficiency", page.Show(best.PassiveHouseEfficiency, Dimension.Fraction, 3), "on the Passive House basis"));
        (string, string)[] warnings = [.. tables.Warnings];
        page.Warnings(warnings.Take(MostWarningsFirst));
        if (warnings.Length > MostWarningsFirst)
        {
            page.Note("More warnings follow the plots.");
        }

        bool longList = result.Units.Count(unit => unit.Rank is not null) > RatingCharts.MostBars;
        page.Section("Ranking")
            .Charts(RatingCharts.EfficiencyAgainstFanPower(result), RatingCharts.LossAgainstRank(result, tables.Climate),
                RatingCharts.LossSplit(result, tables.Climate));
        if (!longList)
        {
            page.Tables(tables.Ranking()).Note(tables.RankingKey);
        }

        // A datasheet's point would show only what was assumed about it.
        UnitRating[] plotted = [.. result.Units.Where(unit => unit.Rated > 0 && unit.EfficiencyBasis is null)];
        if (plotted.Length > 0)
        {
            page.Section("Perfectness").Paragraph(RatingTables.ScoreMeaning)
                .Charts(plotted.Take(MostUnitsPlotted).Select(RatingCharts.Boundary)).Tables(tables.Points());
        }

        if (plotted.Length > MostUnitsPlotted)
        {
            page.Note($"Only {MostUnitsPlotted} of the {plotted.Length} measured units are plotted.");
        }

        UnitRating[] logs = [.. plotted.Where(unit => unit.Periods.Count > 1).Take(MostUnitsPlotted)];
        if (logs.Length > 0)
        {
            page.Section("Over time").Charts(logs.SelectMany(unit => RatingCharts.Trends(unit, result.Options.Period)))
                .Tables(tables.Periods());
        }

        if (warnings.Length > MostWarningsFirst)
        {
            page.Section("More warnings").Warnings(warnings.Skip(MostWarningsFirst));
        }

        page.Section("Input").Tables(tables.Excluded(), tables.Columns());
        foreach (Warning assumption in result.Assumptions)
        {
            page.Note(assumption.MessageIn(units));
        }

        return (longList ? page.Section("All units").Note(tables.RankingKey).Tables(tables.Ranking()) : page).ToHtml();
    }
}
