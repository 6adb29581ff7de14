using System.Buffers;
using System.Globalization;
using System.Text;
using HxOptimize.Measures;

namespace HxOptimize.Formats.Tables;

/// <summary>Writes CSV in UTF-8 and SI, cell by cell, without allocating. Call <see cref="Flush"/> at the end.</summary>
/// <param name="stream">Where to write. It stays open.</param>
/// <param name="rounded">Whether to round numbers to ten digits, which is several times faster than writing every digit.</param>
internal sealed class CsvWriter(Stream stream, bool rounded = false)
{
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t\"\r\n");

    private byte[] buffer = new byte[256 * 1024];
    private int used;
    private bool rowStarted;

    /// <summary>Writes <c>name [unit]</c>, or the name alone for text and pure numbers.</summary>
    public void Header(string name, Dimension? dimension = null) =>
        Text(dimension is { SISymbol.Length: > 0 } ? $"{name} [{dimension.SISymbol}]" : name);

    /// <summary>Writes text. Any that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
    public void Text(ReadOnlySpan<char> text)
    {
        StartCell((3 * text.Length) + 3);
        bool quoted = text.ContainsAny(NeedsQuotes);
        if (quoted)
        {
            buffer[used++] = (byte)'"';
        }

        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            buffer[used++] = (byte)'\'';
        }

        while (quoted && text.IndexOf('"') is var quote and >= 0)
        {
            used += Encoding.UTF8.GetBytes(text[..(quote + 1)], buffer.AsSpan(used));
            buffer[used++] = (byte)'"';
            text = text[(quote + 1)..];
        }

        used += Encoding.UTF8.GetBytes(text, buffer.AsSpan(used));
        if (quoted)
        {
            buffer[used++] = (byte)'"';
        }
    }

    /// <summary>Writes a number: <c>Infinity</c> if it is infinite, and nothing if it is null or NaN.</summary>
    public void Number(double? value)
    {
        StartCell(LongestNumber);
        if (value is not { } number || double.IsNaN(number))
        {
            return;
        }

        Span<byte> free = buffer.AsSpan(used, LongestNumber);
        if (!(rounded && TenDigits.TryFormat(number, free, out int length)))
        {
            (number == 0 ? 0 : number).TryFormat(free, out length, rounded ? "G10" : null, CultureInfo.InvariantCulture);
        }

        used += length;
    }

    /// <summary>Writes a time in ISO 8601, or nothing.</summary>
    public void Time(DateTime? value)
    {
        StartCell(LongestNumber);
        if (value is { } time && time.TryFormat(buffer.AsSpan(used), out int length, "s", CultureInfo.InvariantCulture))
        {
            used += length;
        }
    }

    public void EndRow()
    {
        rowStarted = false;
        StartCell(0);
        buffer[used++] = (byte)'\n';
        rowStarted = false;
    }

    public void Flush()
    {
        stream.Write(buffer, 0, used);
        used = 0;
    }

    private void StartCell(int room)
    {
        if (used + room + 1 > buffer.Length)
        {
            Flush();
            buffer = room + 1 > buffer.Length ? new byte[room + 1] : buffer;
        }

        if (rowStarted)
        {
            buffer[used++] = (byte)',';
        }

        rowStarted = true;
    }
}
