using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HxOptimize.Numerics;

/// <summary>Eight numbers, for processors with 512-bit vectors, which <see cref="Lanes"/> does not use.</summary>
internal readonly struct WideLanes(Vector512<double> lanes) : IReal<WideLanes>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Width => Vector512<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes left, WideLanes right, WideLanes addend) =>
        new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Abs(WideLanes value) => new(Vector512.Abs(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Sqrt(WideLanes value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Exp(WideLanes value) => new(Vector512.Exp(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Log(WideLanes value) => new(Vector512.Log(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllBelow(WideLanes value, WideLanes limit) => Vector512.LessThanAll(value.lanes, limit.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes IfBelow(WideLanes value, WideLanes limit, WideLanes below, WideLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(value.lanes, limit.lanes), below.lanes, otherwise.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Load(ReadOnlySpan<double> source) => new(Vector512.Create(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> target) => lanes.CopyTo(target);
}
