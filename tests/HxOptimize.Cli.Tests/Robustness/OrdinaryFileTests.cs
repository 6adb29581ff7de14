using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace HxOptimize.Cli.Tests.Robustness;

/// <summary>The same input gives the same result, however it was saved and wherever it is read.</summary>
public sealed class OrdinaryFileTests : IDisposable
{
    private readonly Inputs inputs = new();

    public void Dispose() => inputs.Dispose();

    [Theory]
    [MemberData(nameof(Inputs.Kinds), MemberType = typeof(Inputs))]
    public void AFileSavedOnWindowsOrAbroadGivesTheSameResult(string name)
    {
        string text = inputs.Read(name).Replace("degC", "°C").ReplaceLineEndings("\r\n");
        string Abroad(string separator, string date, string thousands) => name.EndsWith(".yaml", StringComparison.Ordinal)
            ? Regex.Replace(text, @"(\d)\.(\d)", "$1,$2")
            : Regex.Replace(
                Regex.Replace(Regex.Replace(text, "\"[^\"]*\"|,", cell => cell.Length > 1 ? cell.Value : separator),
                    @"(\d)\.(\d)", "$1,$2"),
                @"(\d{4})-(\d\d)-(\d\d)|\b(\d)(\d{3})\b",
                found => found.Result(found.Groups[1].Success ? date : $"$4{thousands}$5"));

        (string Text, Encoding Encoding)[] saved =
        [
            (text, Encoding.UTF8), (text, Encoding.Unicode), (text, Encoding.Latin1),
            (Abroad(";", "$3.$2.$1", "."), Encoding.Latin1), (Abroad("\t", "$3/$2/$1", "\u202F"), Encoding.Unicode),
        ];
        string expected = Figures(inputs.Run(name, "--json"));
        foreach ((string form, Encoding encoding) in saved)
        {
            // A log of ten days cannot show which number is the day, so its header says it.
            File.WriteAllText(inputs.Folder.PathOf(name), form.Replace("time\t", "time [dd/mm/yyyy]\t"), encoding);
            Assert.Equal(expected, Figures(inputs.Run(name, "--json")));
        }
    }

    [Fact]
    public void ARowOfUnitsMayHoldOnlyACurrency()
    {
        string expected = Figures(inputs.Run("catalogue.csv", "--json"));
        inputs.Folder.Write("catalogue.csv", inputs.Read("catalogue.csv").Replace("P-15,", ",,-,-,€,-\nP-15,"));
        Assert.Equal(expected, Figures(inputs.Run("catalogue.csv", "--json")));
    }

    [Fact]
    public void ANameInAnotherCodePageIsNotGuessedAt()
    {
        // This is Котел in Windows-1251.
        string text = inputs.Read("economiser.yaml"), path = inputs.Folder.PathOf("economiser.yaml");
        File.WriteAllText(path, text.Replace("name: Flue-gas", "name: Êîòåë"), Encoding.Latin1);
        Assert.Contains("save it as UTF-8", ToolRun.Of("solve", path).Exits(2).Error);
        File.WriteAllText(path, text.Replace("name: Flue-gas economiser", "name: Größe # Êîòåë"), Encoding.Latin1);
        Assert.StartsWith("Größe\n", ToolRun.Of("solve", path).Exits(0).Out.ReplaceLineEndings("\n"));
    }

    [Theory]
    [MemberData(nameof(Inputs.Kinds), MemberType = typeof(Inputs))]
    public void TheCultureOfTheCallerChangesNothing(string name)
    {
        ToolRun[] In(string culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                return
                [
                    inputs.Run(name, "--units", "US").Exits(0), inputs.Run(name, "--json"), inputs.Run(name, "--report", "-"),
                    inputs.Run(name, "--set", "VERSION=-1234.5"),
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        // Turkish has a decimal comma and its own I. Persian has its own minus, decimal mark and calendar.
        ToolRun[] expected = In("");
        foreach ((ToolRun plain, ToolRun foreign) in expected.Zip(In("tr-TR")).Concat(expected.Zip(In("fa-IR"))))
        {
            Assert.Equal(plain.Out + plain.Error, foreign.Out + foreign.Error);
        }
    }

    [Fact]
    public void TheLocaleAndTimeZoneOfTheMachineChangeNothing()
    {
        // New York's clocks skip the third of these times.
        File.AppendAllLines(
            inputs.Folder.PathOf("log.csv"),
            "1738332000 2025-02-01T14:00Z 2025-03-09T02:30".Split(' ').Select(time => $"{time},-2.8,17.5,20.9,1.4,150,42"));
        Assert.Equal(
            inputs.Run("log.csv", "--json").Out,
            ToolProcess.Run(inputs.Folder, "TZ=America/New_York LANG=de_DE.ISO-8859-1 hxopt rate log.csv --json").Exits(0).Out);
    }

    // A note may tell of the encoding, so only the numbers and times are compared.
    private static string Figures(ToolRun run) =>
        string.Join('\n', Regex.Matches(run.Exits(0).Out, @"""\w+"": ?(-?\d[\d.eE+-]*|""\d[^""]*"")").Select(pair => pair.Value));
}
