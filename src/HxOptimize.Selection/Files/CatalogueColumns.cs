using HxOptimize.Formats.Tables;
using HxOptimize.Measures;

namespace HxOptimize.Selection;

/// <summary>The columns of a catalogue, and the words in them, in English and German.</summary>
internal static class CatalogueColumns
{
    public static readonly TableColumn Model =
        new("model") { Required = true, Aliases = Split("name|product|model name|modell|typ|bezeichnung") };

    public static readonly TableColumn Arrangement =
        new("arrangement") { Aliases = Split("flow arrangement|flow pattern|bauart|stromführung|strömungsführung") };

    public static readonly TableColumn Shells = new("shells", Dimension.Number);
    public static readonly TableColumn Conductance = new("conductance", Dimension.PowerPerKelvin) { Aliases = ["UA", "kA"] };
    public static readonly TableColumn Area =
        new("area", Dimension.Area) { Aliases = Split("heat transfer area|surface|fläche") };

    public static readonly TableColumn Coefficient =
        new("heat_transfer_coefficient", Dimension.HeatTransferCoefficient) { Aliases = ["U"] };

    // These two have no dimension, so that a label may follow in brackets: a currency, or "pcs".
    public static readonly TableColumn Stock = new("stock")
    {
        Aliases = Split(
            "in stock|available|on hand|qty available|quantity available|available qty|qty on hand|quantity on hand|stock qty"
            + "|units in stock|inventory|bestand|lagerbestand|auf lager|verfügbar"),
        RefusesLabel = label => label.AsSpan().ContainsAny("€$£%") || label.Contains("EUR") || label.Contains("USD"),
    };

    public static readonly TableColumn Price = new("price")
    {
        Required = true,
        Aliases =
        [
            .. from name in Split("price|unit price|list price|net price|cost|preis|listenpreis|stückpreis|nettopreis")
               from currency in Split("|EUR|USD|GBP|CHF|in EUR|in USD|in GBP|in CHF")
               select name + currency,
        ],

        // A price per m² or per kW is not that of a unit.
        RefusesLabel = label => label.Replace(" per ", "/").Split('/') is [_, .., var per]
            && HeaderMatcher.Key(per) is not ("pc" or "pcs" or "piece" or "unit" or "ea" or "each" or "st" or "stk" or "stueck"),
    };

    public static IReadOnlyList<TableColumn> All { get; } =
        [Model, Arrangement, Shells, Conductance, Area, Coefficient, Price, Stock];

    public static bool IsPlate(string arrangement) =>
        HeaderMatcher.Key(arrangement) is "plate" or "platte" or "plattenwaermetauscher";

    public static string InEnglish(string arrangement) => HeaderMatcher.Key(arrangement) switch
    {
        "gegenstrom" => "counterflow",
        "gleichstrom" => "parallel",
        "kreuzstrom" => "crossflow",
        "rohrbuendel" => "shell-and-tube",
        _ => IsPlate(arrangement) ? "counterflow" : arrangement,
    };

    private static string[] Split(string names) => names.Split('|');
}
