using System.Text;

namespace HxOptimize.Recuperators;

/// <summary>The names that choices have in tables, options and results: <c>AfterCore</c> is <c>after-core</c>.</summary>
internal static class Names
{
    public static string Of<T>(T choice)
        where T : struct, Enum => Cache<T>.ByChoice[choice];

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Of);

    private static string Hyphenated(string name)
    {
        StringBuilder text = new();
        foreach (char c in name)
        {
            text.Append(char.IsUpper(c) && text.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(c));
        }

        return text.ToString();
    }

    private static class Cache<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByChoice =
            Enum.GetValues<T>().ToDictionary(c => c, c => Hyphenated(c.ToString()));
    }
}
