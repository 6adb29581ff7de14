namespace HxOptimize.Recuperators;

/// <summary>What a table of points comes to: the ranked units, and the rows that were left out.</summary>
public sealed record RatingResult
{
    internal RatingResult(RatingOptions options) => Options = options;

    /// <summary>The options that it was rated with. For a log, the period is the one that was used.</summary>
    public RatingOptions Options { get; }

    /// <summary>All rows: the rated and the excluded.</summary>
    public long Rows { get; internal init; }

    /// <summary>The rows that were rated.</summary>
    public long Rated => Rows - Excluded.Values.Sum();

    /// <summary>How many rows were left out for each reason that occurs.</summary>
    public IReadOnlyDictionary<PointStatus, long> Excluded { get; internal init; } = new Dictionary<PointStatus, long>();

    /// <summary>The units, best first. Those with no rated row come last.</summary>
    public IReadOnlyList<UnitRating> Units { get; internal init; } = [];

    /// <summary>What to know before trusting the ranking.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>What was assumed where the input is silent.</summary>
    public IReadOnlyList<Warning> Assumptions { get; internal init; } = [];

    /// <summary>The first row that was left out for each reason.</summary>
    internal IReadOnlyList<PointRating> FirstExcluded { get; init; } = [];

    /// <summary>For a table: which header was read as what.</summary>
    internal IReadOnlyList<ColumnReading> Columns { get; init; } = [];

    internal IReadOnlyList<string> UnreadHeaders { get; init; } = [];

    /// <summary>See <see cref="SwapDetector.LikelyOrder"/>.</summary>
    internal int[]? LikelyOrder { get; init; }
}
