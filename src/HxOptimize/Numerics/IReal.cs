namespace HxOptimize.Numerics;

/// <summary>One number, or a vector of them. A formula written against this serves both single ratings and batches.</summary>
internal interface IReal<T>
    where T : struct, IReal<T>
{
    /// <summary>How many numbers it holds.</summary>
    static abstract int Width { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    /// <summary><c>left × right + addend</c>, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    static abstract T Abs(T value);

    static abstract T Sqrt(T value);

    static abstract T Exp(T value);

    static abstract T Log(T value);

    static abstract bool AllBelow(T value, T limit);

    /// <summary>Number by number: <c>value &lt; limit ? below : otherwise</c>.</summary>
    static abstract T IfBelow(T value, T limit, T below, T otherwise);

    static abstract T Load(ReadOnlySpan<double> source);

    void Store(Span<double> target);
}
