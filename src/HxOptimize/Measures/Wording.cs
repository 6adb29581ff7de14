using System.Globalization;

namespace HxOptimize.Measures;

/// <summary>
/// Writes out a message whose <see cref="Measure"/> arguments follow the reader's units. Two that differ get enough digits to
/// look different.
/// </summary>
internal sealed class Wording : IFormatProvider, ICustomFormatter
{
    // Beyond this, a difference is the noise of converting units.
    private const int MostDigits = 12;

    private readonly UnitSystem units;
    private readonly List<Number> written = [], lookAlikes = [];
    private int leastDigits;

    private Wording(UnitSystem units) => this.units = units;

    public static string Render(FormattableString message, UnitSystem units = UnitSystem.SI)
    {
        Wording wording = new(units);
        string text = message.ToString(wording);
        while (wording.FindLookAlikes() && wording.leastDigits++ < MostDigits)
        {
            text = message.ToString(wording);
        }

        return text;
    }

    public static UnitSystem UnitsOf(IFormatProvider? provider) => (provider as Wording)?.units ?? UnitSystem.SI;

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>One or more messages, with "and" between them.</summary>
    public static FormattableString Join(IEnumerable<FormattableString> parts) =>
        parts.Aggregate((joined, part) => $"{joined} and {part}");

    /// <summary>A part of a message whose numbers need not be told apart from those around it.</summary>
    public static IFormattable Apart(FormattableString part) => new SeparatePart(part);

    public object? GetFormat(Type? formatType) =>
        formatType == typeof(ICustomFormatter) ? this : CultureInfo.InvariantCulture.GetFormat(formatType);

    public string Format(string? format, object? arg, IFormatProvider? formatProvider)
    {
        if (arg is Measure close && lookAlikes.Exists(number => number.Measure == close))
        {
            format = Math.Max(Measure.DigitsOf(format), leastDigits).ToString(CultureInfo.InvariantCulture);
        }

        string text = (arg is IFormattable value ? value.ToString(format, this) : arg?.ToString()) ?? "";
        if (arg is Measure or double or int)
        {
            written.Add(new(arg as Measure? ?? Dimension.Number.Of(Convert.ToDouble(arg, this)), text));
        }

        return text;
    }

    /// <summary>Notes the numbers that were just written alike though they differ, and returns whether there are any.</summary>
    private bool FindLookAlikes()
    {
        int before = lookAlikes.Count;
        lookAlikes.AddRange(written.FindAll(one => written.Exists(other => other.Text == one.Text
            && other.Measure != one.Measure && other.Measure.Dimension == one.Measure.Dimension
            && other.Measure.ToString(units, MostDigits) != one.Measure.ToString(units, MostDigits))));
        written.Clear();
        return lookAlikes.Count > before;
    }

    private sealed record Number(Measure Measure, string Text);

    private sealed class SeparatePart(FormattableString part) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) => Render(part, UnitsOf(formatProvider));
    }
}
