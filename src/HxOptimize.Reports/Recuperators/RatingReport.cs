using HxOptimize.Measures;
using HxOptimize.Recuperators;
using HxOptimize.Reports.Pages;

namespace HxOptimize.Reports.Recuperators;

/// <summary>The HTML report of a rating.</summary>
internal static class RatingReport
{
    private const int MostUnitsPlotted = 12;

    public static string ToHtml(RatingResult result, string title, UnitSystem units)
    {
        RatingTables tables = new(result, units);
        Page page = new(title, $"Recuperator rating: {tables.Tally}", units);
        UnitRating best = result.Units[0];
        page.KeyFigures(
            new(result.Units.Count > 1 ? "Least exergy loss" : "Exergy loss",
                page.Show(best.ExergyLossPerVolume, Dimension.EnergyPerVolume, 3), best.Name),
            new("Recovered heat", page.Show(best.RecoveredHeatPerVolume, Dimension.EnergyPerVolume, 3), $"at {tables.Climate}"),
            new("Universal score", page.Show(best.Score, Dimension.Number, 3), "1 is perfect"));
        foreach ((string code, string text) in tables.Warnings)
        {
            page.Warning(code, text);
        }

        page.Section("Ranking").Tables(tables.Ranking()).Note(tables.RankingKey)
            .Charts(RatingCharts.LossSplit(result, tables.Climate));

        // Measured units come first: a datasheet's point lies on the boundary by assumption.
        UnitRating[] plotted = [.. result.Units.Where(unit => unit.Rated > 0).OrderBy(unit => unit.EfficiencyBasis is not null)];
        page.Section("Perfectness").Paragraph(RatingTables.ScoreMeaning).Tables(tables.Points());
        page.Charts(plotted.Take(MostUnitsPlotted).Select(RatingCharts.Boundary));
        if (plotted.Length > MostUnitsPlotted)
        {
            page.Note($"Only {MostUnitsPlotted} of the {plotted.Length} units are plotted.");
        }

        UnitRating[] logs = [.. plotted.Where(unit => unit.Periods.Count > 1).Take(MostUnitsPlotted)];
        if (logs.Length > 0)
        {
            page.Section("Over time").Charts(logs.SelectMany(unit => RatingCharts.Trends(unit, result.Options.Period)))
                .Tables(tables.Periods());
        }

        page.Section("Input").Tables(tables.Excluded(), tables.Columns());
        return result.Assumptions.Aggregate(page, (so, assumption) => so.Note(assumption.MessageIn(units))).ToHtml();
    }
}
