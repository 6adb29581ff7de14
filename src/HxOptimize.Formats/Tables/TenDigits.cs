namespace HxOptimize.Formats.Tables;

/// <summary>
/// Formats numbers of ordinary size to ten significant digits, with integer arithmetic alone after one scaling.
/// </summary>
internal static class TenDigits
{
    private const int Digits = 10;
    private const int LeastExponent = -6;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Writes the number with no exponent or trailing zeros, unless its size is outside 1e-6 to 1e9.</summary>
    public static bool TryFormat(double value, Span<byte> text, out int length)
    {
        length = 0;
        double size = Math.Abs(value);
        if (!(size is >= 1e-6 and < 1e9))
        {
            return false;
        }

        // 1233/4096 is log10(2), so the binary exponent gives the decimal one or one less.
        int exponent = (((int)(BitConverter.DoubleToInt64Bits(size) >> 52) - 1023) * 1233) >> 12;
        exponent += size >= PowersOfTen[exponent + 1 - LeastExponent] ? 1 : 0;
        int decimals = Digits - 1 - exponent;
        ulong digits = (ulong)(long)((size * PowersOfTen[decimals - LeastExponent]) + 0.5);
        int count = digits >= 10_000_000_000 ? Digits + 1 : Digits;
        while (decimals > 0 && digits % 10 == 0)
        {
            (digits, decimals, count) = (digits / 10, decimals - 1, count - 1);
        }

        int sign = value < 0 ? 1 : 0;
        length = sign + Math.Max(count, decimals + 1) + (decimals > 0 ? 1 : 0);
        text[0] = (byte)'-';
        int point = decimals > 0 ? length - 1 - decimals : -1;
        for (int at = length - 1; at >= sign; at--)
        {
            if (at == point)
            {
                text[at--] = (byte)'.';
            }

            (digits, ulong digit) = Math.DivRem(digits, 10);
            text[at] = (byte)('0' + digit);
        }

        return true;
    }
}
