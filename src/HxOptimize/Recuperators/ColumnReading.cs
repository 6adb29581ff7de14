namespace HxOptimize.Recuperators;

/// <summary>Where the values of one column of a rating came from.</summary>
/// <param name="Name">The column's own name.</param>
/// <param name="Header">The table's header for it; null when one value was set for all rows.</param>
/// <param name="Unit">The unit that bare numbers were read in, if any.</param>
/// <param name="Value">The value that was set, as typed.</param>
internal sealed record ColumnReading(string Name, string? Header, string? Unit, string? Value);
