using HxOptimize.Measures;

namespace HxOptimize.Formats.Recuperators;

/// <summary>One figure of a rating result: its dotted name in JSON and CSV, its meaning, and how to read it.</summary>
internal abstract record Field<T>(string Name, string Description)
{
    /// <summary>Whether a CSV of a million rows is worth this column.</summary>
    public bool InCsv { get; init; } = true;
}

internal sealed record NumberField<T>(string Name, Dimension Dimension, Func<T, double?> Read, string Description)
    : Field<T>(Name, Description);

internal sealed record CountField<T>(string Name, Func<T, long?> Read, string Description) : Field<T>(Name, Description);

internal sealed record TextField<T>(string Name, Func<T, string?> Read, string Description, IEnumerable<string>? Choices = null)
    : Field<T>(Name, Description);

internal sealed record FlagField<T>(string Name, Func<T, bool?> Read, string Description) : Field<T>(Name, Description);

internal sealed record TimeField<T>(string Name, Func<T, DateTime?> Read, string Description) : Field<T>(Name, Description);
