namespace HxOptimize.Recuperators;

/// <summary>How near a measured core is to a lower bound on its loss.</summary>
/// <param name="Score">The bound over the actual loss, above 0 and at most 1.</param>
/// <param name="Low">
/// The lower end of the score's 95 % interval. It is null for a datasheet, whose flows are assumed, and for the wall score in the
/// log of a core other than counterflow.
/// </param>
/// <param name="High">The upper end of that interval.</param>
/// <param name="Bound">In W/K, or K/W for entransy; null without a flow.</param>
/// <param name="Distance">The dimensionless gap between the loss and the bound.</param>
public readonly record struct PerfectnessEstimate(double Score, double? Low, double? High, double? Bound, double Distance);
