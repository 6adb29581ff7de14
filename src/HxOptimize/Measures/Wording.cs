using System.Globalization;

namespace HxOptimize.Measures;

/// <summary>Writes out a message whose <see cref="Measure"/> arguments follow the reader's units.</summary>
internal sealed class Wording : IFormatProvider
{
    private static readonly Wording SI = new();
    private static readonly Wording US = new();

    public static string Render(FormattableString message, UnitSystem units = UnitSystem.SI) =>
        message.ToString(units == UnitSystem.US ? US : SI);

    public static UnitSystem UnitsOf(IFormatProvider? provider) => provider == US ? UnitSystem.US : UnitSystem.SI;

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>One or more messages, with "and" between them.</summary>
    public static FormattableString Join(IEnumerable<FormattableString> parts) =>
        parts.Aggregate((joined, part) => $"{joined} and {part}");

    public object? GetFormat(Type? formatType) => CultureInfo.InvariantCulture.GetFormat(formatType);
}
