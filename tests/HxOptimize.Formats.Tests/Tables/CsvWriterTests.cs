using System.Globalization;
using System.Text;
using HxOptimize.Formats.Tables;
using HxOptimize.Measures;

namespace HxOptimize.Formats.Tests.Tables;

public class CsvWriterTests
{
    [Fact]
    public void TextStaysTextAndSpecialNumbersAreSpelledOut()
    {
        string written = Write(rounded: false, csv =>
        {
            csv.Header("duty", Dimension.Power);
            csv.Header("ntu", Dimension.Number);
            csv.EndRow();
            Array.ForEach(["=1+1", " @x", "a,\"b\"", "Süd"], text => csv.Text(text));
            Array.ForEach<double?>([-0.1, 1.0 / 3, -0.0, double.PositiveInfinity, double.NaN, null], csv.Number);
            csv.Time(new DateTime(2025, 1, 14, 8, 0, 0));
            csv.EndRow();
        });
        Assert.Equal(
            "duty [W],ntu\n'=1+1,' @x,\"a,\"\"b\"\"\",Süd,-0.1,0.3333333333333333,0,Infinity,,,2025-01-14T08:00:00\n", written);
    }

    [Fact]
    public void RoundedNumbersAgreeWithTheFramework()
    {
        Random random = new(1);
        double[] values =
        [
            0, 1, -1, 100, 0.1, 1e-6, 0.99999999999, 999999999.99, 9.9999999999e-6, 293.15, 1e300,
            .. Enumerable.Range(0, 20_000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-9, 13))),
        ];
        string[] cells = Write(rounded: true, csv => Array.ForEach(values, value => csv.Number(value))).Split(',');
        Assert.Equal(["0", "1", "-1", "100", "0.1", "0.000001", "1", "1000000000", "0.00001", "293.15"], cells[..10]);
        Assert.Equal(
            values.Select(
                value => double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)));
    }

    private static string Write(bool rounded, Action<CsvWriter> write)
    {
        using MemoryStream stream = new();
        CsvWriter csv = new(stream, rounded);
        write(csv);
        csv.Flush();
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
