using System.Text;
using HxOptimize.Measures;
using HxOptimize.Reports.Charts;
using static HxOptimize.Reports.Pages.Markup;

namespace HxOptimize.Reports.Pages;

/// <summary>A printable HTML page that loads nothing, built from top to bottom. Every string given to it is plain text.</summary>
internal sealed class Page(string title, string subtitle, UnitSystem units)
{
    private readonly StringBuilder body = new();
    private int plots;

    public UnitSystem Units => units;

    /// <summary>A value with its unit, or a dash if it is undefined.</summary>
    public string Show(double? value, Dimension dimension, int digits = 5) =>
        value is { } known && !double.IsNaN(known) ? dimension.Of(known).ToString(units, digits) : "–";

    /// <summary>A message whose measures follow the page's units.</summary>
    public string Say(FormattableString message) => Wording.Render(message, units);

    public Page Section(string heading) => Add($"<h2>{Escape(heading)}</h2>");

    public Page Paragraph(string text) => Add($"<p>{Escape(text)}</p>");

    /// <summary>Small print.</summary>
    public Page Note(string text) => Add($"<p class=\"note\">{Escape(text)}</p>");

    /// <summary>Says why there is no result.</summary>
    public Page Failure(string label, string text) => Callout("failure", label, text);

    public Page Warning(string code, string text) => Callout("warning", code, text);

    public Page Warnings(IEnumerable<Warning> warnings) =>
        warnings.Aggregate(this, (page, warning) => page.Warning(warning.Code, warning.MessageIn(units)));

    public Page Warnings(IEnumerable<(string Code, string Text)> warnings) =>
        warnings.Aggregate(this, (page, warning) => page.Warning(warning.Code, warning.Text));

    public Page KeyFigures(params IEnumerable<KeyFigure> figures)
    {
        Add("<dl class=\"figures\">");
        foreach ((string label, string value, string? detail) in figures)
        {
            string context = detail is null ? "" : $"<dd class=\"note\">{Escape(detail)}</dd>";
            Add($"<div><dt>{Escape(label)}</dt><dd>{Escape(value)}</dd>{context}</div>");
        }

        return Add("</dl>");
    }

    /// <summary>Tables side by side where there is room. One with no rows is left out.</summary>
    public Page Tables(params IEnumerable<Table> tables)
    {
        Add("<div class=\"grid\">");
        foreach (Table table in tables.Where(table => table.Rows.Count > 0))
        {
            Add(new TableMarkup(table).ToHtml());
        }

        return Add("</div>");
    }

    /// <summary>Plots side by side where there is room. One that is null or has nothing to draw is left out.</summary>
    public Page Charts(params IEnumerable<Chart?> charts)
    {
        Add("<div class=\"grid\">");
        foreach (Chart chart in charts.OfType<Chart>().Where(chart => chart.HasData))
        {
            string svg = chart.ToSvg(units, FormattableString.Invariant($"plot{++plots}"));
            string caption = chart.Caption is null ? "" : $"<p class=\"note\">{Escape(chart.Caption)}</p>";
            Add($"<figure><figcaption>{Escape(chart.Title)}</figcaption>\n{svg}{caption}</figure>");
        }

        return Add("</div>");
    }

    public string ToHtml() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        <title>{Escape(title)}</title>
        <style>
        {Styles()}</style>
        </head>
        <body>
        <header><h1>{Escape(title)}</h1><p>{Escape(subtitle)}</p></header>
        <main>
        {body}</main>
        <footer>Made by HxOptimize {typeof(Page).Assembly.GetName().Version?.ToString(3)}</footer>
        </body>
        </html>

        """;

    private static string Styles()
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream("page.css")!);
        return reader.ReadToEnd();
    }

    private Page Callout(string kind, string label, string text) =>
        Add($"<p class=\"callout {kind}\"><strong>{Escape(label)}</strong> {Escape(text)}</p>");

    private Page Add(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }
}
