using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace HxOptimize.Cli.Tests.Sweeps;

/// <summary>A row of a sweep's CSV, read by a parser that is not ours. Columns go by their names, without units.</summary>
internal sealed class SweepRow(string[] names, string[] cells)
{
    public double this[string name] => double.Parse(Text(name), CultureInfo.InvariantCulture);

    public static SweepRow[] Parse(string csv)
    {
        using TextFieldParser parser = new(new StringReader(csv)) { Delimiters = [","] };
        string[] names = Array.ConvertAll(parser.ReadFields()!, header => header.Split(" [")[0]);
        List<SweepRow> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(names.Length, cells.Length);
            rows.Add(new(names, cells));
        }

        return [.. rows];
    }

    /// <summary>The rows of an example's sweep.</summary>
    public static SweepRow[] Of(string example, params string[] options) =>
        Parse(ToolRun.Of(["sweep", Repository.PathOf($"examples/{example}.yaml"), .. options]).Exits(0).Out);

    public string Text(string name) => cells[Array.IndexOf(names, name)];
}
