namespace HxOptimize.Formats.Units;

/// <summary>A value read from text, or why it could not be read.</summary>
/// <param name="Value">The value, when there is no failure.</param>
/// <param name="Failure">The cause, worded for an <see cref="InputFault"/>.</param>
internal readonly record struct Parsed<T>(T Value, string? Failure = null)
    where T : struct
{
    public static implicit operator Parsed<T>(T value) => new(value);

    public static Parsed<T> Fail(string cause) => new(default, cause);
}
