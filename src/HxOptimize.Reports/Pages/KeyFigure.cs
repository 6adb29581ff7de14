namespace HxOptimize.Reports.Pages;

/// <summary>A headline number with its unit, and a line of context under it.</summary>
internal readonly record struct KeyFigure(string Label, string Value, string? Detail = null);
