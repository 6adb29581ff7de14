using System.Runtime.CompilerServices;
using HxOptimize.Numerics;

namespace HxOptimize.Exchangers;

/// <summary>
/// The entropy that a stream of constant capacity rate takes up with heat, <c>C ln(T_out/T_in) = q / T_logmean</c>.
/// </summary>
/// <param name="overMean">The reciprocal of its arithmetic mean temperature.</param>
/// <param name="curvature">The reciprocal of its logarithmic mean temperature, less that.</param>
internal readonly struct StreamEntropy<T>(T overMean, T curvature)
    where T : struct, IReal<T>
{
    private readonly T overMean = overMean;
    private readonly T curvature = curvature;

    /// <summary>The stream's entropy change per unit of heat.</summary>
    public T PerHeat => overMean + curvature;

    /// <param name="inlet">The inlet temperature.</param>
    /// <param name="rise">The outlet temperature less that.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StreamEntropy<T> Of(T inlet, T rise)
    {
        T half = 0.5 * rise;
        T overMean = 1 / (inlet + half);
        return new(overMean, Stable.AtanhExcess(half * overMean) * overMean);
    }

    /// <summary>
    /// The sum of two streams' entropy changes, <c>q (1/T_cold − 1/T_hot)</c>. The terms nearly cancel, so the difference of the
    /// arithmetic means, which is exactly <c>q R</c>, is split off.
    /// </summary>
    /// <param name="duty">The heat that passes from the first stream to the second: negative if it goes the other way.</param>
    /// <param name="resistance">R.</param>
    /// <param name="first">One stream.</param>
    /// <param name="second">The other.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Generation(T duty, T resistance, StreamEntropy<T> first, StreamEntropy<T> second) =>
        duty * T.MultiplyAdd(duty * resistance, first.overMean * second.overMean, second.curvature - first.curvature);
}
