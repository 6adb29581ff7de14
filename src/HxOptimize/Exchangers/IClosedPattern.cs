using HxOptimize.Numerics;

namespace HxOptimize.Exchangers;

/// <summary>A flow pattern whose resistance is one formula, so that a batch can compute it on vectors.</summary>
internal interface IClosedPattern
{
    T Resistance<T>(T k, T a, T b)
        where T : struct, IReal<T>;
}
