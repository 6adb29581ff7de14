namespace HxOptimize.Reports.Charts;

/// <summary>How a series is drawn.</summary>
internal enum SeriesStyle
{
    Line,
    Dashed,
    Dotted,

    /// <summary>A line with a dot at each point.</summary>
    LineAndDots,

    /// <summary>Small dots alone, for many readings.</summary>
    Dots,

    /// <summary>A large symbol at each point, for the few that matter. Each such series has its own shape.</summary>
    Mark,
}

/// <summary>
/// Points in SI. An infinite or undefined one leaves a gap. A series with an empty name stays out of the legend.
/// </summary>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points, SeriesStyle Style = SeriesStyle.Line)
{
    /// <summary>One of <see cref="Palette"/>'s numbers. By default each series takes the next.</summary>
    public int? Colour { get; init; }

    /// <summary>A line that holds each point's value until the next point, for values between which there is nothing.</summary>
    public static Series Steps(string name, IReadOnlyList<(double X, double Y)> points) =>
        new(name, [.. points.SelectMany((point, i) => i == 0 ? [point] : new[] { (point.X, points[i - 1].Y), point })]);

    public static Series Mark(string name, double x, double y, int colour = Palette.Black) =>
        new(name, [(x, y)], SeriesStyle.Mark) { Colour = colour };
}
