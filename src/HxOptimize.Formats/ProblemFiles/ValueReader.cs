using System.Text;
using HxOptimize.Fluids;
using HxOptimize.Formats.Text;
using HxOptimize.Formats.Units;
using HxOptimize.Formats.Yaml;
using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Formats.ProblemFiles;

/// <summary>
/// Reads one value of a quantity: a number in SI, or the code of a choice or a fluid. After a fault it gives NaN.
/// </summary>
/// <param name="folder">What the file's paths are relative to.</param>
/// <param name="faults">Where to report.</param>
internal sealed class ValueReader(string folder, YamlFaults faults)
{
    public const int MostListed = 10_000;
    public const string Gas = "gas";
    private const int MostTables = 100;
    private const int MostFaults = 200;
    private const string KnownFluids = "water (which includes steam), air, another name that hxopt fluid lists, "
        + "{ethylene_glycol: 30 %}, {propylene_glycol: 30 %}, {sea_water: 3.5 %}, {gas: {n2: 79 %, o2: 21 %}} or {table: FILE}";

    private readonly Dictionary<string, IFluid?> tables = [];
    private readonly OrderedDictionary<IFluid, int> codes = [];

    /// <summary>The keys that make a fluid from a share of something in water.</summary>
    public static IReadOnlyList<string> Solutions => ["ethylene_glycol", "propylene_glycol", "sea_water"];

    /// <summary>The fluids met so far. A fluid's code is its place here.</summary>
    public IReadOnlyList<IFluid> Fluids => codes.Keys;

    public PriceReader Prices { get; } = new(faults);

    /// <summary>The paths of the tables that were read.</summary>
    public IEnumerable<string> Files => tables.Keys;

    /// <summary>The inputs that make a fluid from a share of glycol or salt.</summary>
    public static IEnumerable<Quantity> SharesOf(Quantity fluid) =>
        Quantities.All.Where(other => Keys.Parent(other.Name) == fluid.Name);

    /// <summary>The code of a choice in any letter case and with any separators, or −1.</summary>
    public static int CodeOf(Quantity choice, string text)
    {
        string letters = Spelling.Letters(Typography.Plain(text));
        int code = choice.Choices.Select(Spelling.Letters).ToList().IndexOf(letters);
        return code >= 0 ? code : choice.ChoiceAliases
            .FirstOrDefault(alias => Spelling.Letters(alias.Spelling) == letters, (Spelling: "", Index: -1)).Index;
    }

    public double Read(Quantity quantity, YamlNode node, string name) => quantity switch
    {
        { Dimension.IsMoney: true } => Prices.Read(node, name, quantity.Dimension) ?? double.NaN,
        _ when quantity == Quantities.Exchanger.Overdesign => faults.Number(node, name, Margin) ?? double.NaN,
        { IsNumber: true } => faults.Quantity(node, name, quantity.Dimension) ?? double.NaN,
        Choice<IFluid> => ReadFluid(node, name) is { } fluid ? CodeOf(fluid) : double.NaN,
        _ when node is YamlScalar scalar && CodeOf(quantity, scalar.Text) is >= 0 and var code => code,
        _ => faults.Word(node, name, quantity.Choices) ?? double.NaN,
    };

    /// <summary>Reads a list, and reports each value that is out of range where it stands.</summary>
    public double[] ReadAll(Quantity quantity, YamlNode node, string name, Func<double, string?> rule)
    {
        IReadOnlyList<YamlNode>? items = faults.List(node, name);
        if (items is { Count: 0 or > MostListed })
        {
            faults.Add(node, name, items.Count == 0 ? "the list is empty" : $"a list can have at most {MostListed} values");
        }

        double ReadItem(YamlNode item) => faults.Count < MostFaults ? ReadChecked(quantity, item, name, rule) : double.NaN;
        return items is null or { Count: 0 or > MostListed } ? [double.NaN] : [.. items.Select(ReadItem)];
    }

    public double ReadChecked(Quantity quantity, YamlNode node, string name, Func<double, string?> rule)
    {
        double value = Read(quantity, node, name);
        if (!double.IsNaN(value) && rule(value) is { } cause)
        {
            faults.Add(node, name, cause);
            return double.NaN;
        }

        return value;
    }

    /// <summary>No range catches a margin whose per cent sign was forgotten.</summary>
    private static Parsed<double> Margin(string text) =>
        NumberParser.Parse(text) is { Failure: null, Value: > 1 and < double.PositiveInfinity }
            ? Parsed<double>.Fail($"{Quote.Of(text)} is ambiguous: write it with %, as in \"15 %\"")
            : QuantityParser.Parse(text, Dimension.Fraction);

    private int CodeOf(IFluid fluid)
    {
        codes.TryAdd(fluid, codes.Count);
        return codes[fluid];
    }

    /// <summary>Null after a fault.</summary>
    public IFluid? ReadFluid(YamlNode node, string name)
    {
        switch (node)
        {
            case YamlScalar word when Fluid.Find(Typography.Plain(word.Text).Normalize(NormalizationForm.FormKC)) is { } named:
                return named;
            case YamlMap { Entries: [{ Name: Keys.Table } table] }:
                return ReadTable(table.Value, name);
            case YamlMap { Entries: [{ Name: Gas } gas] }:
                return ReadGas(gas.Value, $"{name}.{Gas}");
            case YamlMap { Entries: [var entry] } when SolutionOf(entry.Name) is { } solution:
                return faults.Quantity(entry.Value, name, Dimension.Fraction) is { } share
                    ? Made(() => solution(share), entry.Value, name)
                    : null;
            case YamlMap { Entries: [var entry] }:
                faults.UnknownKey(entry.Key, name, [.. Solutions, Gas, Keys.Table, "one_of"]);
                return null;
            default:
                faults.Add(node, name, $"expected {KnownFluids}, not {node.Shown}{Guess(node as YamlScalar)}");
                return null;
        }
    }

    private static Func<double, IFluid>? SolutionOf(string key) => key switch
    {
        "ethylene_glycol" => Fluid.EthyleneGlycol,
        "propylene_glycol" => Fluid.PropyleneGlycol,
        "sea_water" => Fluid.SeaWater,
        _ => null,
    };

    /// <summary>One refrigerant's number is a letter away from another's, and that is no misspelling.</summary>
    private static string Guess(YamlScalar? typed) => Spelling.Letters(typed?.Text ?? "") switch
    {
        ['r', >= '0' and <= '9', ..] => "; another refrigerant needs a table",
        "seawater" or "ethyleneglycol" or "propyleneglycol" or "gas" or "fluegas" => "; that one needs its composition",
        "humidair" or "moistair" => "; write air, and give its humidity",
        var letters => Spelling.DidYouMean(letters, Fluid.Names),
    };

    private IFluid? ReadGas(YamlNode node, string name)
    {
        int before = faults.Count;
        Dictionary<string, double> shares = [];
        foreach (YamlEntry entry in faults.Map(node, name, [.. GasMixture.Formulas])?.Entries ?? [])
        {
            shares[entry.Name] = faults.Quantity(entry.Value, $"{name}.{entry.Name}", Dimension.Fraction) ?? 0;
        }

        return faults.Count > before ? null : Made(() => Fluid.Gas(shares), node, name);
    }

    private IFluid? Made(Func<IFluid> make, YamlNode node, string name)
    {
        try
        {
            return make();
        }
        catch (InputException error)
        {
            faults.Add(node, name, error.Faults[0].Cause);
            return null;
        }
    }

    /// <summary>Reads each table once, so that a faulty one is reported once.</summary>
    private IFluid? ReadTable(YamlNode node, string name) => faults.FromFile(node, name, folder, path =>
    {
        if (tables.Count >= MostTables && !tables.ContainsKey(path))
        {
            faults.Add(node, name, $"a problem can name at most {MostTables} tables");
        }
        else if (tables.TryAdd(path, null))
        {
            tables[path] = FluidTable.Read(path, ((YamlScalar)node).Text, faults.Notes);
        }

        return tables.GetValueOrDefault(path);
    });
}
