using HxOptimize.Problems;
using HxOptimize.Reports.Charts;
using HxOptimize.Reports.Pages;

namespace HxOptimize.Reports;

/// <summary>The names of quantities as words.</summary>
internal static class Labels
{
    /// <summary><c>fixed_stream.inlet_temperature</c> gives "Fixed stream inlet temperature".</summary>
    public static string Of(string name)
    {
        string words = name.Split('.') switch
        {
            ["ntu"] => "NTU",
            ["perfectness" or "exchanger", _, ..] and var parts => string.Join(' ', parts[1..]),
            ["constraints", .. var rest, "min" or "max"] and [.., var end] => $"{end} {InSentence(string.Join('.', rest))}",
            ["constraints", _, ..] and var parts => $"{InSentence(string.Join('.', parts[1..]))} constraint",
            var parts => string.Join(' ', parts),
        };
        return char.ToUpperInvariant(words[0]) + words[1..].Replace('_', ' ');
    }

    public static string InSentence(string name) => Of(name) is var label && name == "ntu" ? label : label.ToLowerInvariant();

    public static string Range(Limit limit, Page page)
    {
        (string min, string max) =
            (page.Show(limit.Min, limit.Quantity.Dimension), page.Show(limit.Max, limit.Quantity.Dimension));
        return limit.IsEquality ? min
            : limit.HasMin ? (limit.HasMax ? $"{min} to {max}" : $"≥ {min}")
            : limit.HasMax ? $"≤ {max}" : "free";
    }

    public static ChartAxis Axis(Quantity quantity) => new(Of(quantity.Name), quantity.Dimension);
}
