using HxOptimize.Numerics;

namespace HxOptimize.Exchangers;

/// <summary>A stream's outlet, where strands of different temperature mix.</summary>
/// <param name="Rate">The stream's capacity rate.</param>
/// <param name="MeanShare">How far the mixed outlet has moved towards the other inlet, from 0 to 1.</param>
/// <param name="RelativeSpan">The other inlet's temperature less this one's, over the mixed outlet temperature.</param>
internal readonly record struct Outlet(double Rate, double MeanShare, double RelativeSpan)
{
    /// <summary>The entropy made if the whole stream, having moved this share of the way, is mixed to the mean.</summary>
    public double MixingEntropy(double share) => Rate * Stable.Log1PDeficit((share - MeanShare) * RelativeSpan);
}
