using HxOptimize.Cli.Solving;
using HxOptimize.Measures;
using HxOptimize.Reports.Charts;
using HxOptimize.Reports.Pages;
using HxOptimize.Selection;

namespace HxOptimize.Cli.Selecting;

/// <summary>The HTML report of a selection. It is built here because the reports library must not depend on OR-Tools.</summary>
internal sealed class SelectionReport(SelectionResult result, UnitSystem units)
{
    private const int MostDropped = 5;
    private const int MostDots = 400;
    private const int MostChanges = 6;

    private readonly SelectionProblem selection = result.Selection;
    private readonly SelectionWords words = new(result, units);
    private readonly Page page = new(result.Selection.Name ?? "Catalogue selection", "Catalogue units for several duties", units);

    private ChartAxis PriceAxis => new(selection.Currency is null ? "Price" : $"Price [{selection.Currency}]", Dimension.Number);

    private static ChartAxis LossAxis => new("Exergy loss a year", Dimension.Energy);

    public string ToHtml()
    {
        foreach (FormattableString cause in result.Causes)
        {
            page.Failure(words.Failure, page.Say(cause));
        }

        if (result.Purchase is { } purchase)
        {
            AddPurchase(purchase);
        }

        page.Warnings(words.Warnings);
        if (result.Front is { } front)
        {
            AddFront(front);
        }

        foreach (DutyResult duty in result.Duties)
        {
            AddDuty(duty);
        }

        return page.ToHtml();
    }

    private static string? Limit(string? limit) => limit is null or "" ? null : $"of at most {limit}";

    private static Series Mark(string name, Candidate? units, int colour) =>
        new(name, units is null ? [] : [(units.Price, units.Loss)], SeriesStyle.Mark) { Colour = colour };

    private void AddPurchase(Purchase purchase)
    {
        string[]? limits = words.Limits();
        KeyFigure?[] figures =
        [
            new("Exergy loss a year", words.Energy(purchase.AnnualExergyLoss), Limit(limits?[4])),
            new("Price", words.Price(purchase.Price), Limit(limits?[2])),
            purchase.Area is null ? null : new("Area", words.Area(purchase.Area), Limit(limits?[3])),
            purchase.AnnualCost is { } cost ? new("Annual cost", words.Price(cost), words.CostParts(purchase)) : null,
        ];
        Table table = result.Duties.Aggregate(
            new Table("Duty", "Units", "Price", "Area", "Loss a year") { Caption = "What to buy" },
            (rows, duty) => rows.Row(words.Row(duty)));
        BarChart losses = new("Exergy loss by duty", LossAxis);
        losses.Bars.AddRange(result.Duties.Select(duty => new Bar(duty.Duty.Name, [duty.Choice!.Loss])));
        page.KeyFigures(figures.OfType<KeyFigure>())
            .Paragraph($"The objective is the least {words.Objective}. {words.Proof}.")
            .Tables(table.Row(marked: true, words.Total(purchase)))
            .Charts(result.Duties.Count > 1 ? losses : null);
    }

    private void AddFront(IReadOnlyList<Purchase> front)
    {
        LineChart chart = new("The least loss for each price", PriceAxis, LossAxis)
        {
            Caption = "Each dot is a purchase within the limits that no other beats in both price and loss. "
                + "Between two dots, the line keeps the loss of the cheaper.",
        };
        (double, double)[] points = [.. front.Select(point => (point.Price, point.AnnualExergyLoss)).Order()];
        chart.Series.Add(Series.Steps("", points) with { Colour = Palette.Sky });
        chart.Series.Add(new("Front", points, SeriesStyle.Dots) { Colour = Palette.Blue });
        chart.Series.Add(Series.Mark("The choice", result.Purchase!.Price, result.Purchase.AnnualExergyLoss));
        Table table = new(
            "Price", "Loss a year", selection.ExergyPrice is null ? "" : "Payback of the step", "Units that change");
        foreach ((int index, Purchase point) in front.Index())
        {
            table.Row(words.IsChosen(point), words.Step(index, MostChanges));
        }

        page.Section("Price against exergy loss").Charts(chart).Tables(table);
    }

    private void AddDuty(DutyResult duty)
    {
        Table design = new() { Caption = "Design" };
        Table scores = new() { Caption = "Perfectness: 1 is perfect at this duty and size" };
        if (duty.Solution is { } solution)
        {
            design = words.Design(duty).Aggregate(design, (table, line) => table.Row(line.Name, line.Value));
            scores = SelectionWords.Scores.Aggregate(
                scores, (table, score) => table.Row(score.Name, Figures.Score(solution[score.Score])));
        }

        Table dropped = duty.Dropped.Take(MostDropped).Aggregate(
            new Table("Units", "Reason") { Caption = "The dropped candidates that came nearest" },
            (table, units) => table.Row($"{units}", words.Reason(units)));
        string runnerUp = duty.Choice is null ? "" : $" Runner-up: {words.RunnerUp(duty)}.";
        page.Section(duty.Choice is null ? duty.Duty.Name : $"{duty.Duty.Name}: {duty.Choice}")
            .Paragraph($"Candidates: {SelectionWords.Candidates(duty)}." + runnerUp)
            .Tables(design, scores)
            .Charts(Candidates(duty))
            .Tables(dropped);
    }

    private LineChart Candidates(DutyResult duty)
    {
        int stride = 1 + ((duty.Feasible - 1) / MostDots);
        IEnumerable<Candidate> shown = duty.Candidates.Where(units => units.AnnualExergyLoss is not null)
            .Where((_, index) => index % stride == 0);
        LineChart chart = new("The candidates that serve this duty", PriceAxis, LossAxis)
        {
            Caption = stride > 1 ? FormattableString.Invariant($"One candidate in {stride} is drawn.") : null,
        };
        chart.Series.Add(new("Candidates", [.. shown.Select(units => (units.Price, units.Loss))], SeriesStyle.Dots));
        chart.Series.Add(Mark("The choice", duty.Choice, Palette.Black));
        chart.Series.Add(Mark("Runner-up", duty.RunnerUp, 1));
        return chart;
    }
}
