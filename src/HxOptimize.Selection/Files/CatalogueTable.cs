using HxOptimize.Exchangers;
using HxOptimize.Formats.ProblemFiles;
using HxOptimize.Formats.Tables;
using HxOptimize.Formats.Text;
using HxOptimize.Formats.Units;
using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>A catalogue read from a table, one model a row.</summary>
internal sealed class CatalogueTable
{
    private const int MostFaults = 100;

    private static readonly string[] Currencies = ["EUR", "USD", "GBP", "CHF"];

    private static readonly TableColumn Model = new(
        "model")
    { Required = true, Aliases = ["name", "product", "model name", "modell", "typ"] };
    private static readonly TableColumn Arrangement = new("arrangement") { Aliases = ["flow arrangement"] };
    private static readonly TableColumn Shells = new("shells", Dimension.Number);
    private static readonly TableColumn Conductance = new("conductance", Dimension.PowerPerKelvin) { Aliases = ["UA", "kA"] };
    private static readonly TableColumn Area = new(
        "area", Dimension.Area)
    { Aliases = ["heat transfer area", "surface", "Fläche"] };
    private static readonly TableColumn Coefficient = new(
        "heat_transfer_coefficient", Dimension.HeatTransferCoefficient)
    { Aliases = ["U"] };

    // These two have no dimension, so that any label may follow in brackets: a currency, or "pcs".
    private static readonly TableColumn Stock = new("stock") { Aliases = ["in stock", "available", "Bestand"] };
    private static readonly TableColumn Price = new("price")
    {
        Required = true,
        Aliases = ["unit price", "cost", "Preis", .. Currencies.Select(code => $"price {code}"),
            .. Currencies.Select(code => $"price in {code}")],
    };

    private readonly TableReader table;
    private readonly HashSet<string> names = [];
    private readonly List<InputFault> faults = [];

    private CatalogueTable(TableReader table) => (this.table, Currency) = (table, CurrencyOf(table.Find(Price.Name)!.Header));

    public List<CatalogueModel> Models { get; } = [];

    /// <summary>The currency that the price's header or cells name.</summary>
    public string? Currency { get; private set; }

    public List<Warning> Notes { get; } = [];

    /// <exception cref="InputException">The table is faulty.</exception>
    public static CatalogueTable Read(string path)
    {
        using TableReader table = TableReader.Open(
            path, [Model, Arrangement, Shells, Conductance, Area, Coefficient, Price, Stock]);
        CatalogueTable catalogue = new(table);
        if (!catalogue.Has(Conductance) && !(catalogue.Has(Area) && catalogue.Has(Coefficient)))
        {
            string cause =
                $"the column is missing, and so is area with heat_transfer_coefficient: the headers are {table.ListedHeaders}";
            throw new InputException(table.Fault(null, cause) with { Name = Conductance.Name });
        }

        while (catalogue.faults.Count < MostFaults && table.Read())
        {
            if (catalogue.Models.Count == SelectionRules.MostModels)
            {
                throw InputFile.Fault(
                    path, Wording.Render($"a catalogue can have at most {SelectionRules.MostModels} models"), table.Line);
            }

            catalogue.ReadRow();
        }

        catalogue.TakeNotes();
        return catalogue.faults.Count > 0 ? throw new InputException(catalogue.faults)
            : catalogue.Models.Count == 0 ? throw InputFile.Fault(path, "the catalogue has no model under its header")
            : catalogue;
    }

    private static string? CurrencyOf(string header)
    {
        string[] words = header.Split([' ', '_', '[', ']', '(', ')', '/', ','], StringSplitOptions.RemoveEmptyEntries);
        return words.Skip(1).Select(
            word => word is ['k' or 'M', .. var rest] && Money.Split(rest).Currency == rest ? word : Money.Split(word).Currency)
            .FirstOrDefault(label => label is not null);
    }

    private bool Has(TableColumn column) => table.Find(column.Name) is not null;

    private string Text(TableColumn column) => table.Find(column.Name) is { } mapped ? table.Text(mapped).ToString() : "";

    private void ReadRow()
    {
        if (Models.Count == SelectionRules.MostModels)
        {
            throw new InputException(
                table.Fault(null, Wording.Render($"a catalogue can have at most {SelectionRules.MostModels} models")));
        }

        if (table.Overflows)
        {
            faults.Add(table.Fault(null, table.OverflowCause()));
            return;
        }

        // A row of units may name nothing but the currency.
        if (Models.Count == 0 && Text(Model) is "" or "-" && Money.Split(Text(Price)) is ("", { } label))
        {
            Currency ??= label;
            return;
        }

        int before = faults.Count;
        double? area = Number(Area);
        double? conductance = Number(Conductance) ?? (area * Number(Coefficient));
        if (conductance is null && faults.Count == before)
        {
            Fail(Conductance, "the cell is empty: give it, or area with heat_transfer_coefficient");
        }

        CatalogueModel model = new(Text(Model), conductance ?? 1, ReadPrice())
        {
            Arrangement = ReadArrangement(),
            Shells = WholeNumber(Shells) ?? 1,
            Area = area,
            Stock = Text(Stock).ToLowerInvariant() is "unlimited" or "infinite" or "inf" or "∞" ? null : WholeNumber(Stock),
        };
        faults.AddRange(
            SelectionRules.OfModel(model, names).Select(fault => fault with { File = table.Path, Line = table.Line }));
        Models.Add(model);
    }

    private Arrangement ReadArrangement()
    {
        (string text, Quantity choice) = (Text(Arrangement), Quantities.Exchanger.Arrangement);
        int code = Has(Arrangement) ? ValueReader.CodeOf(choice, text) : 0;
        if (code < 0)
        {
            string what = text.Length == 0 ? "the cell is empty: expected" : $"{Quote.Of(text)} is not";
            Fail(Arrangement, $"{what} {Wording.List(choice.Choices, "or")}{Spelling.DidYouMean(text, choice.Choices)}");
        }

        return (Arrangement)Math.Max(code, 0);
    }

    private double ReadPrice()
    {
        (string number, string? currency) = Money.Split(Text(Price));
        if (!Money.Agree(currency, Currency))
        {
            Fail(Price, $"{Quote.Of(Text(Price))} is not in {Currency}, as the catalogue's other prices are: convert it");
        }

        Currency ??= currency;
        return Take(Price, number.Length > 0 && NumberParser.Parse(number, DecimalMark.Point).Failure is { } failure
            ? Parsed<double>.Fail(failure)
            : table.Number(table.Find(Price.Name)!, number)) ?? 0;
    }

    /// <summary>Null for an empty cell or a dash. A dash for the stock could mean none or no limit, so it is refused.</summary>
    private double? Number(TableColumn column) => Text(column) is "" || (Text(column) is "-" or "–" && column != Stock)
        ? null
        : Take(column, table.Number(table.Find(column.Name)!));

    private int? WholeNumber(TableColumn column)
    {
        double? value = Number(column);
        return value is { } number && !(double.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
            ? (int?)Take(column, Parsed<double>.Fail($"{Quote.Of(Text(column))} is not a whole number"))
            : (int?)value;
    }

    private double? Take(TableColumn column, Parsed<double> parsed)
    {
        if (parsed.Failure is not null)
        {
            Fail(column, parsed.Failure);
        }

        return parsed.Failure is null ? parsed.Value : null;
    }

    private void Fail(TableColumn column, string cause) => faults.Add(table.Fault(null, cause) with { Name = column.Name });

    private void TakeNotes()
    {
        IEnumerable<string> notes = table.Notes;
        if (!Has(Arrangement))
        {
            notes = notes.Append("There is no arrangement column, so every model is taken to be counterflow.");
        }

        // A misspelt optional column would otherwise go unseen, and its limit with it.
        foreach (TableColumn column in new[] { Arrangement, Shells, Area, Stock }.Where(column => !Has(column)))
        {
            if (table.UnreadHeaders.FirstOrDefault(
                header => Spelling.Nearest(header.Split('[', '(')[0], [column.Name]) is not null) is { } near)
            {
                notes = notes.Append($"The column {Quote.Of(near)} was not read; if it is the {column.Name}, call it so.");
            }
        }

        Notes.AddRange(notes.Select(note => new Warning("catalogue", $"{note}")));
    }
}
