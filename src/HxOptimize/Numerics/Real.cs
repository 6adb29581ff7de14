namespace HxOptimize.Numerics;

/// <summary>One number.</summary>
internal readonly struct Real(double value) : IReal<Real>
{
    public readonly double Value = value;

    public static int Width => 1;

    public static implicit operator Real(double value) => new(value);

    public static Real operator +(Real left, Real right) => new(left.Value + right.Value);

    public static Real operator -(Real left, Real right) => new(left.Value - right.Value);

    public static Real operator *(Real left, Real right) => new(left.Value * right.Value);

    public static Real operator /(Real left, Real right) => new(left.Value / right.Value);

    public static Real MultiplyAdd(Real left, Real right, Real addend) => new((left.Value * right.Value) + addend.Value);

    public static Real Abs(Real value) => new(Math.Abs(value.Value));

    public static Real Sqrt(Real value) => new(Math.Sqrt(value.Value));

    public static Real Exp(Real value) => new(Math.Exp(value.Value));

    public static Real Log(Real value) => new(Math.Log(value.Value));

    public static bool AllBelow(Real value, Real limit) => value.Value < limit.Value;

    public static Real IfBelow(Real value, Real limit, Real below, Real otherwise) =>
        value.Value < limit.Value ? below : otherwise;

    public static Real Load(ReadOnlySpan<double> source) => new(source[0]);

    public void Store(Span<double> target) => target[0] = Value;
}
