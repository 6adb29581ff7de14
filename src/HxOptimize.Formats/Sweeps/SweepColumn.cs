using HxOptimize.Problems;

namespace HxOptimize.Formats.Sweeps;

/// <summary>Where a column's cells come from.</summary>
internal enum SweepSource
{
    Label,
    Parameter,
    Quantity,
    Status,
    Message,
    Proof,
    Warnings,
    ModelWarnings,
    ActiveConstraints,
}

/// <summary>A column of a sweep's output.</summary>
/// <param name="Name">Its header, without a unit.</param>
/// <param name="Source">Where its cells come from.</param>
/// <param name="Quantity">What its values are, unless it holds free text.</param>
/// <param name="Index">Its place among the labels, the parameters or the computed quantities.</param>
internal sealed record SweepColumn(string Name, SweepSource Source, Quantity? Quantity = null, int Index = 0)
{
    public bool IsNumber => Quantity is { IsNumber: true };
}
