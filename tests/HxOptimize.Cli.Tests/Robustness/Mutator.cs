using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using HxOptimize.Problems;

namespace HxOptimize.Cli.Tests.Robustness;

/// <summary>Damages a valid input, mostly in ways that still read, so that the fault reaches the model.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "-1", "2", "0.5", "100", "1e-320", "1e-300", "1e-30", "1e-15", "1e-9", "1e9", "1e15", "1e29", "1e300",
        "1.7e308", "-1e308", "1e999", "infinite", "-inf", "2147483647", "2147483648", "9999", "-273.15", "273.15", "373.946",
        "0.9999999999999999", "1,5", "1,250", "1.234,5",
    ];

    // "nan" is in lower case, so that a NaN in the output is never an echo of the input.
    private static readonly string[] Pieces =
    [
        .. "nan free null ~ { } [ ] : , ; \" ' # &a *a << !!x --- | > ? - % / \\ ( ) ^ ^99 ² ° · − µ = . e K C F kW barg <b>"
            .Split(' '),
        "", " ", "\n", "\r", "\t", "\0", "\u001B", "\u00A0", "\uFEFF", "\u202E", "\U0001F525", "٣", "{0}", "[%]", "{}", "[]",
        "9999-12-31 23:59", "0001-01-01", "2025-02-30", "31/12/99", "24:00", "total",
    ];

    private static readonly Quantity[] Settable = [.. Quantities.All.Where(quantity => quantity.IsInput)];

    private static readonly string[] FluidNames = ["water", "air", "{ethylene_glycol: 60 %}", "{one_of: [water, air]}"];

    private readonly Random random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public bool OneIn(int count) => random.Next(count) == 0;

    public string Number() =>
        OneIn(2) ? Pick(Numbers) : Math.Pow(10, (8 * random.NextDouble()) - 3).ToString("G4", CultureInfo.InvariantCulture);

    public string Text(string text)
    {
        do
        {
            int at = random.Next(text.Length + 1), length = Math.Min(random.Next(12), text.Length - at);
            string[] lines = text.Split('\n');
            text = random.Next(12) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(at, Pick(Pieces)),
                2 => ReplaceOne(Word(), text, Pick(Pieces)),
                3 => ReplaceOne(Word(), text, Word().Match(Pick(lines)).Value),
                4 => ReplaceOne(Line(), text, OneIn(2) ? "" : Pick(lines)),
                5 => ReplaceOne(Figure(), text, Figure().Match(text, at).Value),
                _ => ReplaceOne(Figure(), text, Number()),
            };
        }
        while (OneIn(2));
        return text;
    }

    /// <summary>A well-formed <c>--set</c>: a value, a control, a constraint, a condition or an objective.</summary>
    public string Setting(string problem)
    {
        Quantity[] named = [.. Settable.Where(input => input.Name.Split('.').All(problem.Contains))];
        Quantity input = Pick(named.Length == 0 || OneIn(5) ? Settable : named), result = Pick(Quantities.All);
        return random.Next(10) switch
        {
            0 => $"{input}=free",
            1 => $"{input}={Limits(input)}",
            2 => $"{input}={{one_of: [{Value(input)}, {Value(input)}]}}",
            3 => $"constraints.{result}={(OneIn(3) ? Value(result) : Limits(result))}",
            4 => $"{(OneIn(2) ? "minimize" : "maximize")}={result}",
            5 => $"envelope.{input}={{min: 1 {input.Unit}, max: {Value(input)}}}",
            6 when Pick([.. Settable.Where(choice => choice.Choices.Count > 0)]) is var choice => $"{choice}={Value(choice)}",
            _ => $"{input}={Value(input)}",
        };
    }

    public byte[] Bytes(byte[] bytes)
    {
        bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return OneIn(3) ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    /// <summary>Damages the XML of one part of a workbook.</summary>
    public void Workbook(string path)
    {
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Update);
        using Stream part = (OneIn(3) ? Pick(archive.Entries) : archive.Entries[^1]).Open();
        using StreamReader reader = new(part, leaveOpen: true);
        string xml = reader.ReadToEnd();
        part.SetLength(0);
        part.Write(Encoding.UTF8.GetBytes(random.Next(4) switch
        {
            0 => ReplaceOne(RowTag(), xml, $"<row r='{Number()}'>"),
            1 => ReplaceOne(RowTag(), xml, $"<row><c r='{new string('Z', random.Next(8))}2' s='2'><v>{Number()}</v></c>"),
            _ => Text(xml),
        }));
    }

    [GeneratedRegex(@"(?<![\w.])-?\d+(\.\d+)?")]
    private static partial Regex Figure();

    [GeneratedRegex(@"[\w./%°-]+")]
    private static partial Regex Word();

    [GeneratedRegex(".+")]
    private static partial Regex Line();

    [GeneratedRegex("<row>")]
    private static partial Regex RowTag();

    private string Value(Quantity quantity) =>
        quantity.Choices.Count > 0 ? Pick(quantity.Choices)
        : quantity.IsNumber ? $"{Number()} {quantity.Unit}"
        : Pick(FluidNames);

    private string Limits(Quantity quantity) => random.Next(3) switch
    {
        0 => $"{{min: {Value(quantity)}}}",
        1 => $"{{max: {Value(quantity)}}}",
        _ => $"{{min: {Value(quantity)}, max: {Value(quantity)}}}",
    };

    private string ReplaceOne(Regex pattern, string text, string replacement) =>
        pattern.Matches(text) is { Count: > 0 } all && Pick(all) is var found
            ? text.Remove(found.Index, found.Length).Insert(found.Index, replacement)
            : text;
}
